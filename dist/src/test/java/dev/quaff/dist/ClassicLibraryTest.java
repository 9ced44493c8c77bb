package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library files of SWIG 1.1. Python's caller tries them in depth. */
class ClassicLibraryTest {
  private static final Path SOURCES = Path.of("src/test/classic");
  private static final String EXPECTED = "7 one 1 0 8\n";

  @TempDir private Path folder;

  private Workspace workspace() {
    return new Workspace(folder)
        .withEnvironment("PYTHON", "/usr/bin/python3")
        .withEnvironment("LUA", "lua5.4")
        .copy(SOURCES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -python      | /usr/bin/python3 use.py
          -python -c++ | /usr/bin/python3 use.py
          -lua         | lua5.4 use.lua
          -perl5       | perl -I. use.pl
          -tcl         | tclsh use.tcl
          -ruby        | ruby -I. use.rb
          -java        | javac -cp classic.jar Use.java && java -Djava.library.path=. -cp classic.jar:. Use
          -csharp -c++ | mcs -r:classic.dll Use.cs && mono Use.exe
          -go          | go run ./use
          """)
  void worksInEveryLanguage(String flags, String command) {
    Workspace workspace = workspace();
    assertThat(workspace.quaff((flags + " -build classic.i -- -lm").split(" ")).orFail().err())
        .isEmpty();
    assertThat(workspace.run("sh", "-c", command).orFail().out()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -python | use.py  | $(/usr/bin/python3-config --includes --ldflags --embed)
          -lua    | use.lua | -I/usr/include/lua5.4 -llua5.4
          """)
  void embedLinksTheModuleIntoAnInterpreter(String language, String caller, String libraries) {
    Workspace workspace = workspace();
    workspace.quaff(language, "-lembed.i", "classic.i").orFail();
    String link = "gcc -Wall -Wextra -Werror classic_wrap.c -o host " + libraries + " -lm";
    assertThat(workspace.run("sh", "-c", link + " && ./host " + caller).orFail().out())
        .isEqualTo(EXPECTED);
  }
}
