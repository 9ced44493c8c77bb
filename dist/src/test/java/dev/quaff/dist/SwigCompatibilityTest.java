package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What builds written for some release of SWIG expect of the command. */
class SwigCompatibilityTest {
  private Workspace workspace;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace = new Workspace(folder).write("m.i", "%module m\nint first(int);\n");
  }

  private String preprocessed(String text, String flags) {
    workspace.write("m.i", text);
    return workspace.quaff(("-python -E " + flags + " m.i").split(" +")).orFail().out().strip();
  }

  @Test
  void releaseComesFromTheFlagOrElseTheEnvironment() {
    assertThat(preprocessed("SWIG_VERSION", "")).isEqualTo("0x040100");
    workspace.withEnvironment("QUAFF_SWIG_VERSION", "4.3");
    assertThat(workspace.quaff("-version").out()).contains("SWIG Version 4.3.0");
    assertThat(preprocessed("SWIG_VERSION", "-swig-version 4.5.1")).isEqualTo("0x040501");
    workspace.write("m.i", "%module m\n").quaff("-java", "m.i").orFail();
    assertThat(workspace.read("m_wrap.c")).contains("#define SWIG_VERSION 0x040300");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0", "4.6", "four", "4.1.0.0"})
  void unknownReleaseIsRefused(String release) {
    assertThat(workspace.quaff("-python", "-swig-version", release, "m.i").err())
        .contains("from 4.1.0 to 4.5.0, not '" + release + "'");
  }

  @ParameterizedTest
  @CsvSource({
    "-c++, 199711L __STDC_VERSION__",
    "-c++ -std=c++17, 201703L __STDC_VERSION__",
    "-std=c11, __cplusplus 201112L"
  })
  void standardSetsItsMacro(String flags, String expected) {
    assertThat(preprocessed("__cplusplus __STDC_VERSION__", flags)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-make_default", "-noextern", "-noruntime", "-dump_tags", "-w"})
  void deprecatedFlagIsAccepted(String flag) {
    workspace.quaff("-python", flag, "m.i").orFail();
    assertThat(workspace.read("m.py")).contains("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../stdint.i", "python/typemaps.i", "std/std_common.i"})
  void libraryFileIsFoundByItsPathInSwigsLibrary(String path) {
    workspace.write("m.i", "%module m\n%include \"" + path + "\"\n");
    assertThat(workspace.quaff("-python", "-c++", "m.i").orFail().err()).isEmpty();
  }

  @Test
  void checkOutNeedsNoLanguageFlag() {
    workspace.quaff("-o", "shared.i", "-co", "carrays.i").orFail();
    assertThat(workspace.read("shared.i")).contains("%array_class");
    workspace.quaff("-o", "own.i", "-co", "python/pybuffer.i").orFail();
    assertThat(workspace.read("own.i")).contains("%pybuffer_string");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %{ int a = helper(); %}                         | true
          %typemap(check) int     { helper(); }           | true
          %exception { helper(); $action }                | true
          struct S { %extend { void f() { helper(); } } }; | true
          %{ /* helper() */ const char *a = "helper"; %}  | false
          %{ #include "own.h" %}                          | true
          %{ #include "absent.h" %}                       | false
          %{ int helper2; %}                              | false
          """)
  void fragmentComesWhenTheUsersCodeNamesWhatItProvides(String use, boolean emitted) {
    String fragment = "%fragment(\"f\", \"runtime\", provides=\"other, helper\") \"/* given */\"\n";
    workspace.write("own.h", "int a = helper();\n");
    workspace.write("m.i", "%module m\n" + fragment + use + "\n");
    for (String language : new String[] {"-lua", "-csharp"}) {
      workspace.quaff(language, "m.i").orFail();
      assertThat(workspace.read("m_wrap.c").contains("/* given */")).isEqualTo(emitted);
    }
  }
}
