package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order and scope of typemap code, and variables of unknown types, in every language. */
class WrapperStepsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -python | 6 | /usr/bin/python3 use.py
          -lua    | 6 | lua5.4 use.lua
          -perl5  | 6 | perl -I. use.pl
          -tcl    | 6 | tclsh use.tcl
          -ruby   | 6 | ruby -I. use.rb
          -java   | 4 | javac -cp steps.jar Use.java && java -Djava.library.path=. -cp steps.jar:. Use
          -csharp | 4 | mcs -r:steps.dll Use.cs && mono Use.exe
          -go     | 4 | go run ./use
          """)
  void everyCleanupRunsAndSeesItsVariables(String language, int count, String command) {
    Workspace workspace =
        new Workspace(folder)
            .withEnvironment("PYTHON", "/usr/bin/python3")
            .withEnvironment("LUA", "lua5.4")
            .withEnvironment("CXXFLAGS", "-O0 -std=c++17")
            .copy(Path.of("src/test/steps"));
    workspace.quaff(language, "-c++", "-Werror", "-build", "steps.i").orFail();
    assertThat(workspace.run("sh", "-c", command).orFail().out())
        .isEqualTo(count + " taken, " + count + " freed, 0 wrong\n");
  }
}
