package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The general flags and the form of messages. */
class CommandTest {
  private static final String GOOD = "%module m\n%include \"api.h\"\n";

  private Workspace workspace;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace =
        new Workspace(folder)
            .write("m.i", GOOD)
            .write(
                "api.h",
                "#include \"more.h\"\nint first(int);\n#ifdef EXTRA\nint extra();\n#endif\n")
            .write("more.h", "int more(void);\n");
  }

  private String proxy(String... arguments) {
    workspace.quaff(arguments).orFail();
    return workspace.read("m.py");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -pyhton m.i      | there is no flag -pyhton; did you mean '-python'?
          -python          | no input file is given
          -python -o       | -o needs a value: -o <file>
          -python absent.i | the input file 'absent.i' does not exist
          """)
  void usageMistakeGetsOneLine(String arguments, String message) {
    Outcome outcome = workspace.quaff(arguments.split(" ", -1));
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err()).isEqualTo("quaff: error: " + message + "\n");
  }

  @Test
  void errorShowsItsPlaceAndLeavesEarlierOutput() {
    String before = proxy("-python", "m.i") + workspace.read("m_wrap.c");
    Outcome outcome = workspace.write("m.i", "%module m\nint other(int;\n").quaff("-python", "m.i");
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err())
        .startsWith("m.i:2:14: error: ")
        .contains("  int other(int;\n" + " ".repeat(15) + "^\n");
    assertThat(workspace.read("m.py") + workspace.read("m_wrap.c")).isEqualTo(before);
  }

  @Test
  void warningsCanBeHiddenMadeFatalAndRestyled() {
    workspace.write("m.i", "%module m\nstruct A : Unknown {};\n");
    assertThat(workspace.quaff("-python", "-c++", "-Werror", "m.i").status()).isNotZero();
    assertThat(workspace.path("m.py")).doesNotExist();
    assertThat(workspace.quaff("-python", "-c++", "-Werror", "-w401", "m.i").orFail().err())
        .isEmpty();
    assertThat(workspace.quaff("-python", "-c++", "-Fmicrosoft", "m.i").err())
        .startsWith("m.i(2,12)")
        .contains("401");
  }

  @Test
  void macrosComeFromFlagsFilesAndTheEnvironment() {
    assertThat(proxy("-python", "m.i")).contains("first").doesNotContain("extra", "more");
    assertThat(proxy("-python", "-DEXTRA", "-UEXTRA", "m.i")).doesNotContain("extra");
    workspace.write("flags", "-python\n-DEXTRA");
    assertThat(proxy("@flags", "m.i")).contains("extra");
    workspace.withEnvironment("SWIG_FEATURES", "-includeall");
    assertThat(proxy("-python", "m.i")).contains("more");
  }

  @Test
  void importallReadsButDoesNotWrap() {
    assertThat(proxy("-python", "-importall", "-MD", "m.i")).doesNotContain("more");
    assertThat(workspace.read("m_wrap.d")).contains("more.h");
  }

  @Test
  void preprocessingAndDependenciesWriteNoWrapper() {
    assertThat(workspace.quaff("-python", "-E", "m.i").orFail().out()).contains("int first(int);");
    assertThat(workspace.quaff("-python", "-MM", "-MT", "all", "-MP", "m.i").orFail().out())
        .startsWith("all: \\\n  m.i \\\n  api.h\n")
        .contains("\napi.h:");
    assertThat(workspace.path("m_wrap.c")).doesNotExist();
  }

  @Test
  void outputGoesWhereItIsTold() {
    workspace
        .write("out/.keep", "")
        .quaff("-python", "-module", "n", "-o", "w.c", "-outdir", "out", "m.i")
        .orFail();
    assertThat(workspace.read("w.c")).contains("PyInit__n");
    assertThat(workspace.path("out/n.py")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-python", "-java", "-csharp", "-go", "-lua", "-perl5", "-tcl", "-ruby", "-xml"})
  void manualListsTheFlagsAsHelpDoes(String language) {
    assertThat(Path.of(System.getProperty("quaff.root"), "docs/flags.md"))
        .content()
        .contains(workspace.quaff(language, "-help").orFail().out().split("\n\n"));
  }

  @Test
  void typemapSearchGoesFromTheTypedefToTheGenericType() {
    workspace.write(
        "m.i", "%module m\ntypedef int Id;\n%typemap(check) int * \"\";\nvoid f(const Id *);\n");
    assertThat(workspace.quaff("-python", "-debug-tmsearch", "m.i").orFail().out())
        .containsSubsequence(
            "'in' typemap",
            "Id const *\n",
            "Id *\n",
            "int const *\n",
            "int *\n",
            "SWIGTYPE const *\n",
            "Using: %typemap(in) SWIGTYPE *",
            "Using: %typemap(check) int *");
    assertThat(workspace.quaff("-python", "-debug-tmused", "m.i").orFail().out())
        .contains("%typemap(check) int *")
        .doesNotContain("Looking for");
  }

  @Test
  void unchangedFileKeepsItsTimeOnlyIfAsked() throws IOException {
    FileTime past = FileTime.fromMillis(1_000_000_000_000L);
    proxy("-python", "m.i");
    Files.setLastModifiedTime(workspace.path("m_wrap.c"), past);
    Files.setLastModifiedTime(workspace.path("m.py"), past);
    workspace.write("m.i", GOOD + "%pythoncode %{\nextra = 1\n%}\n");
    assertThat(proxy("-python", "-keep-unchanged", "m.i")).contains("extra");
    assertThat(Files.getLastModifiedTime(workspace.path("m_wrap.c"))).isEqualTo(past);
    proxy("-python", "m.i");
    assertThat(Files.getLastModifiedTime(workspace.path("m_wrap.c"))).isNotEqualTo(past);
  }

  @Test
  void timingsListEveryStage() {
    assertThat(workspace.quaff("-python", "-timings", "m.i").orFail().out().lines())
        .allMatch(line -> line.matches("\\w+ +\\d+\\.\\d ms +\\d+%"))
        .extracting(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly(
            "preprocess", "parse", "bind", "customise", "assemble", "emit", "write", "total");
  }
}
