package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a message comes from, and what it suggests. */
class DiagnosticsTest {
  private Workspace workspace;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private String messages(String text, String flag) {
    return workspace
        .write("m.i", "%module m\n" + text.replace("\\n", "\n") + "\n")
        .quaff("-python", "-c++", flag, "m.i")
        .err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          %renam(a) b;                                                  | did you mean '%rename'?
          %include <std_vectr.i>                                        | did you mean 'std_vector.i'?
          %feature("autodco");                                          | did you mean 'autodoc'?
          template <class> struct Buffer {}; %template(B) Bufer<int>;   | did you mean 'Buffer'?
          %ignore erly; int early();                                    | matches nothing; did you mean 'early'?
          int early(); %rename(late) early;                             | %rename for 'early' comes too late
          int early(); %feature("new") early;                           | for 'early' comes too late
          int early(); %typemap(out) int early "";                      | the typemap for 'int early' comes too late
          %typemap(in) Missing * "";                                    | the typemap for 'Missing *' matches nothing
          """)
  void hints(String text, String expected) {
    assertThat(messages(text, "-Wextra")).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "%implicitconv, -java, -python",
    "%nspace, -python, -lua",
    "%nspace, -go, -csharp",
    "%initstack, -ruby,"
  })
  void directiveSaysWhereItHasNoEffect(String directive, String ignoring, String honouring) {
    workspace.write("m.i", "%module m\n" + directive + " N::A;\nnamespace N { struct A {}; }\n");
    assertThat(workspace.quaff(ignoring, "-c++", "m.i").orFail().err()).isEmpty();
    assertThat(workspace.quaff(ignoring, "-c++", "-Wextra", "m.i").orFail().err())
        .contains("m.i:2:", "warning 580: " + directive + " has no effect");
    if (honouring != null) {
      assertThat(workspace.quaff(honouring, "-c++", "-Wextra", "m.i").orFail().err()).isEmpty();
    }
  }

  @Test
  void rulesThatMatchOrAreNotAskedAboutGetNoWarning() {
    assertThat(messages("%rename(g) f; %typemap(check) int x \"\"; void f(int x);", "-Wextra"))
        .isEmpty();
    assertThat(messages("%ignore nothing;", "-Werror")).isEmpty();
  }

  @Test
  void oneRunReportsEveryError() {
    assertThat(
            messages("int f(int;\nint good();\nint g(int x y);", "-Wall")
                .lines()
                .filter(line -> line.contains("error")))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("m.i:2:"),
            second -> assertThat(second).startsWith("m.i:4:"));
  }

  @Test
  void messageShowsTheChainThatLedToIt() {
    workspace.write(
        "a.h",
        "#define ASSIGN(T) void operator=(T);\ntemplate <class T> struct Box { ASSIGN(T) };\n");
    assertThat(messages("%include \"a.h\"\n%template(IntBox) Box<int>;", "-Wall"))
        .containsSubsequence(
            "a.h:2:33: warning 362",
            "a.h:1:1: note: in the macro 'ASSIGN'",
            "m.i:3:1: note: in 'Box< int >', which is instantiated here",
            "m.i:2:1: note: in the file that is included here");
  }

  @Test
  void colourIsForTerminalsThatWantIt() {
    assertThat(messages("int f(;", "-Wall")).doesNotContain("\033");
    workspace.withEnvironment("QUAFF_TERMINAL", "1");
    assertThat(messages("int f(;", "-Wall")).contains("\033[1;31merror:");
    workspace.withEnvironment("NO_COLOR", "1");
    assertThat(messages("int f(;", "-Wall")).doesNotContain("\033");
  }
}
