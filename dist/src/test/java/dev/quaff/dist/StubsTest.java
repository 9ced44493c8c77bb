package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StubsTest {
  @TempDir private Path folder;
  private Workspace workspace;

  @BeforeEach
  void useDebiansPython() {
    workspace =
        new Workspace(folder)
            .withEnvironment("PYTHON", "/usr/bin/python3")
            .withEnvironment("CXXFLAGS", "-O0 -std=c++17")
            .withEnvironment("CFLAGS", "-O0");
  }

  /** The stub must be well typed, and must agree with the module that is beside it. */
  static void check(Workspace workspace, String module) {
    workspace.run("/usr/bin/python3", "-m", "mypy", "--strict", module + ".pyi").orFail();
    workspace.run("/usr/bin/python3", "-m", "mypy.stubtest", "--concise", module).orFail();
  }

  @ParameterizedTest
  @CsvSource({
    "zlib, zl, -lz, -Wall",
    "sqlite3, sq, -lsqlite3, -Wall",
    "tinyxml2, tinyxml2, -ltinyxml2, -c++"
  })
  void anExamplesStubIsTrue(String example, String module, String library, String flag) {
    workspace.copy(Path.of(System.getProperty("quaff.root"), "examples", example));
    workspace
        .quaff("-python", flag, "-pyi", "-build", "-I/usr/include", module + ".i", "--", library)
        .orFail();
    check(workspace, module);
  }

  @Test
  void rightCallsPassAndRunAndWrongOnesAreCaught() {
    workspace
        .copy(Path.of("src/test/interfaces"))
        .write("base.h", "struct Base { int tag() const { return 7; } };\n")
        .write("base.i", "%module base\n%{\n#include \"base.h\"\n%}\n%include \"base.h\"\n");
    workspace.quaff("-python", "-c++", "-pyi", "-build", "base.i").orFail();
    workspace.quaff("-python", "-c++", "-pyi", "-build", "typed.i").orFail();
    check(workspace, "m");
    workspace.write(
        "right.py",
        """
        import m
        point: m.Point = m.Point(y=2, x=1) + m.Point.origin()
        text: str = m.kind(1.5) + point.str()
        whole, rest = m.divide(7, 2)
        number: int = m.kind(1) + point.tag() + whole + rest + m.doubled([1])[0] + m.ages()["a"] + m.cvar.counter
        number += sum(each for each in m.Ints([1, 2])) + m.guess(None, b"ab") + m.helper()
        maybe: "float | None" = m.half(None)
        either: "int | str" = m.either(m.Mode_ON)
        inner: m.Point.Inner = point.inner
        assert m.ask(lambda n: n > 0) and m.share() and (text, number) == ("realpoint", 21), number
        """);
    workspace.run("/usr/bin/python3", "right.py").orFail();
    workspace.run("/usr/bin/python3", "-m", "mypy", "--strict", "right.py").orFail();
    List<String> wrong =
        List.of(
            "m.kind([])",
            "m.doubled(['a'])",
            "m.Point(z=1)",
            "m.Point().id = 2",
            "m.half(1) + 1",
            "m.ask(lambda: True)",
            "m.guess(1, 'a')",
            "m.Point() + 1",
            "m.Ints().append('a')");
    workspace.write("wrong.py", "import m\n" + String.join("\n", wrong) + "\n");
    assertThat(workspace.run("/usr/bin/python3", "-m", "mypy", "wrong.py").out())
        .contains(
            IntStream.range(0, wrong.size())
                .mapToObj(at -> "wrong.py:" + (at + 2) + ": error")
                .toList());
  }
}
