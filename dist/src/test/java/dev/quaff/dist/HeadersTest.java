package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers as people write and save them. */
class HeadersTest {
  private Workspace workspace;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private void wrapHeader(String text) {
    workspace
        .write("lib/api.h", text)
        .write("m.i", "%module m\n%{\n#include \"lib/api.h\"\n%}\n%include \"lib/api.h\"\n");
    String wrapper = workspace.generate("lua", "m", "", List.of("-c++"));
    workspace.compile(wrapper, "m.so", List.of("-I/usr/include/lua5.4")).orFail();
  }

  private String lua(String expression) {
    return workspace
        .run("lua5.4", "-e", "local m = require 'm'; print(" + expression + ")")
        .orFail()
        .out()
        .strip();
  }

  @Test
  void macrosOfAnIncludedHeaderAreRead() {
    workspace.write(
        "lib/config.h",
        "#define API(type) type\n#define BEGIN namespace lib {\n#define END }\ntypedef int count;\nint hidden();\n");
    wrapHeader(
        "#include <lib/config.h>\nBEGIN\ninline API(count) twice(count n) { return 2 * n; }\nEND\n");
    assertThat(lua("m.twice(4), m.hidden")).isEqualTo("8\tnil");
  }

  @Test
  void typeOfAnIncludedHeaderGetsItsNamespace() {
    workspace.write("lib/mode.h", "namespace lib { enum Mode { OFF, ON }; }\n");
    wrapHeader("#include \"mode.h\"\nnamespace lib { inline Mode mode() { return ON; } }\n");
    assertThat(lua("m.mode(), m.ON")).isEqualTo("1\tnil");
  }

  @Test
  void inputThatWorksAloneKeepsItsApi() {
    workspace.write("lib/types.h", "#define EXTRA\ntypedef int count;\n");
    wrapHeader(
        "#include \"types.h\"\nnamespace lib {\ninline count one() { return 1; }\n#ifdef EXTRA\nint extra();\n#endif\n}\n");
    assertThat(lua("type(m.one()), m.extra")).isEqualTo("userdata\tnil");
  }

  @Test
  void autoCountsAndListsWhatItSkips() {
    workspace
        .write("a.h", "#include <stdio.h>\n#include \"b.h\"\nint print(const char *, ...);\n")
        .write("b.h", "int one(FILE *);\n");
    assertThat(workspace.quaff("-python", "-auto", "a.h").orFail().out())
        .isEqualTo(
            "wrapped 0 classes, 1 function, 0 variables and 0 constants; skipped 1, which -auto-skips lists\n");
    assertThat(workspace.read("a.py")).contains("one").doesNotContain("fopen");
    assertThat(workspace.quaff("-python", "-auto", "-auto-skips", "a.h").orFail().out())
        .startsWith("a.h:3:5: 'print' is not wrapped, because it takes variable arguments");
  }

  @Test
  void autoTakesAnInterfaceFile() {
    workspace
        .write("a.h", "#include <vector>\ninline std::vector<int> three() { return {1, 2, 3}; }\n")
        .write("m.i", "%module m\n%rename(numbers) three;\n%include \"a.h\"\n");
    workspace
        .compile(
            workspace.generate("lua", "m", "", List.of("-c++", "-auto")),
            "m.so",
            List.of("-I/usr/include/lua5.4"))
        .orFail();
    assertThat(lua("m.numbers()[2], m.VectorInt():size()")).isEqualTo("3\t0");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,CRLF",
    "UTF-16LE,true,CRLF",
    "UTF-16BE,true,LF",
    "UTF-16LE,false,LF",
    "windows-1252,false,CR"
  })
  void howAFileIsSavedChangesNothing(String encoding, boolean mark, String lineEnd) {
    String text =
        "%module m\n// café\n#define PRICE \\\n \"5 €\"\n%inline %{\nint one(void) { return 1; }\n%}";
    workspace.write("m.i", text + "\n").quaff("-python", "m.i").orFail();
    String saved =
        (mark ? "\uFEFF" : "")
            + text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    workspace
        .write("my files/m.i", saved.getBytes(Charset.forName(encoding)))
        .quaff("-python", "my files/m.i")
        .orFail();
    assertThat(workspace.read("my files/m_wrap.c")).isEqualTo(workspace.read("m_wrap.c"));
  }
}
