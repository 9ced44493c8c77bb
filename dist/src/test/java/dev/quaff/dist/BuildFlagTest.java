package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.cli.Quaff;
import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildFlagTest {
  private static final String BUILD = " -c++ -auto -build -module sums sums.h -- src/sums.cxx -lz";

  @TempDir private Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeLibrary() {
    workspace =
        Installation.workspace(folder)
            .write("sums.h", "int checksum(const char *text);\n")
            .write(
                "src/sums.cxx",
                """
                #include <string.h>
                #include <zlib.h>
                int checksum(const char *text) { return adler32(1, (const Bytef *)text, strlen(text)); }
                """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -python | use.py   | import sums; print(sums.checksum("a")) | /usr/bin/python3 use.py
          -lua    | use.lua  | print(require("sums").checksum("a"))   | lua5.4 use.lua
          -perl5  | use.pl   | use sums; print sums::checksum("a"), $/;  | perl -I. use.pl
          -tcl    | use.tcl  | load ./sums.so; puts [checksum a]      | tclsh use.tcl
          -ruby   | use.rb   | require "sums"; puts Sums.checksum("a") | ruby -I. use.rb
          -java   | Use.java | class Use { public static void main(String[] a) { System.loadLibrary("sums"); System.out.println(sums.checksum("a")); } } | rm sums*.java && javac -cp sums.jar Use.java && java -Djava.library.path=. -cp sums.jar:. Use
          -csharp | Use.cs   | class Use { static void Main() { System.Console.WriteLine(sums.checksum("a")); } } | mcs -r:sums.dll Use.cs && mono Use.exe
          -go     | use/use.go | package main; import ("fmt"; "sums"); func main() { fmt.Println(sums.Checksum("a")) } | go run ./use
          """)
  void leavesAModuleThatLoads(String language, String file, String program, String command) {
    assertThat(
            Installation.quaff(workspace.withEnvironment("LUA", "lua5.4"), language + BUILD)
                .orFail()
                .err())
        .isEmpty();
    assertThat(workspace.write(file, program).run("sh", "-c", command).orFail().out())
        .isEqualTo("6422626\n");
    assertThat(folder).isDirectoryNotContaining("glob:**/.quaff-build*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-python", "-lua", "-csharp", "-perl5", "-tcl", "-ruby"})
  void aMissingLibraryFailsAndLeavesEarlierOutput(String language) {
    workspace
        .write("m.i", "%module m\n%inline %{\nint absent(void);\n%}\n")
        .write("m_wrap.c", "earlier");
    Outcome outcome = Installation.quaff(workspace, language + " -build m.i");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("absent", "after '--'");
    assertThat(workspace.read("m_wrap.c")).isEqualTo("earlier");
    assertThat(folder).isDirectoryNotContaining("glob:**.{so,py,cs,pm}");
  }

  @Test
  void honoursTheCompilerAndShowsProgressOnATerminal() {
    workspace
        .write("m.i", "%module m\n%constant int N = FROM_CC;\n")
        .withEnvironment("CC", "gcc -DFROM_CC=5");
    String shown =
        workspace
            .run("script", "-qec", "'" + Installation.quaff() + "' -python -build m.i", "/dev/null")
            .orFail()
            .out();
    assertThat(shown).contains("[1/2] compiling m_wrap.c");
    assertThat(workspace.run("/usr/bin/python3", "-c", "import m; print(m.N)").out())
        .isEqualTo("5\n");
  }

  @ParameterizedTest
  @CsvSource({
    "-python, python3-dev",
    "-java, default-jdk-headless",
    "-csharp, mono-mcs",
    "-go, golang-go",
    "-lua, lua5.4",
    "-perl5, perl",
    "-tcl, tcl",
    "-ruby, ruby"
  })
  void namesThePackageToInstall(String language, String debianPackage) {
    workspace.write("m.i", "%module m\n");
    Quaff.Result result =
        Quaff.run(
            folder,
            Map.of("PATH", "/nonexistent", "JAVA_HOME", "", "PYTHON", "", "LUA", ""),
            List.of(language, "-build", "m.i"));
    assertThat(result.messages()).contains("install the package " + debianPackage);
    assertThat(workspace.path("m_wrap.c")).doesNotExist();
  }
}
