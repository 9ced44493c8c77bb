package dev.quaff.lang.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a module gets into an interpreter. */
class LinkingTest {
  private static final String STRICT = " -Wall -Wextra -Werror " + TclBinding.INCLUDE + " ";
  private static final String FACT =
      """
      %module fact
      %inline %{
      int fact(int n) { return n < 2 ? 1 : n * fact(n - 1); }
      %}
      """;

  private Workspace workspace;

  @BeforeEach
  void write(@TempDir Path folder) {
    workspace =
        new Workspace(folder)
            .withEnvironment("DISPLAY", "")
            .write("fact.i", FACT)
            .write("use.tcl", "load ./fact.so\nputs [fact 4]\n");
  }

  private Outcome shell(String command) {
    return workspace.run("sh", "-c", command);
  }

  @Test
  void buildMakesAModuleThatLoads() {
    assertThat(workspace.quaff("-tcl", "-build", "fact.i").orFail().err()).isEmpty();
    assertThat(shell("tclsh use.tcl").orFail().out()).isEqualTo("24\n");
  }

  @Test
  void buildRefusesAModuleThatLacksASymbol() {
    workspace.write("fact.i", "%module fact\n%inline %{\nint fact(int n);\n%}\n");
    Outcome outcome = workspace.quaff("-tcl", "-build", "fact.i");
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err()).contains("undefined symbol: fact");
    assertThat(workspace.path("fact.so")).doesNotExist();
  }

  @Test
  void stubsBuildIsAPackage() {
    workspace.quaff("-tcl8", "-pkgversion", "1.5", "fact.i").orFail();
    String flags = "-DUSE_TCL_STUBS -shared -fPIC -Wl,--no-undefined";
    shell("gcc -O2" + STRICT + flags + " fact_wrap.c -o fact.so -ltclstub").orFail();
    workspace.write(
        "use.tcl",
        "pkg_mkIndex . fact.so\nlappend auto_path .\nputs \"[package require fact] [fact 3]\"\n");
    assertThat(shell("tclsh use.tcl").orFail().out()).isEqualTo("1.5 6\n");
  }

  @Test
  void badVersionIsAnError() {
    Outcome outcome = workspace.quaff("-tcl", "-pkgversion", "1.x", "fact.i");
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.err()).contains("-pkgversion needs a version");
  }

  @Test
  void tclshHasTheModuleBuiltIn() {
    workspace.write(
        "use.tcl", "load {} Fact [interp create child]\nputs [child eval fact [fact 3]]");
    workspace.quaff("-tcl", "-ltclsh.i", "fact.i").orFail();
    shell("gcc" + STRICT + "fact_wrap.c -o shell -ltcl").orFail();
    assertThat(shell("./shell use.tcl").orFail().out()).isEqualTo("720\n");
  }

  /** Without a display Tk reports that, and the shell goes on. */
  @Test
  void wishHasTheModuleBuiltIn() {
    String startup = "%{\n#define SWIG_RcFileName \"~/.mine\"\n%}\n%include <wish.i>\n";
    workspace.write("fact.i", FACT + startup);
    workspace.write("use.tcl", "puts \"[fact 4] $tcl_rcFileName\"\nexit\n");
    workspace.quaff("-tcl", "-c++", "fact.i").orFail();
    shell("g++" + STRICT + "fact_wrap.cxx -o shell -ltk -ltcl").orFail();
    Outcome outcome = shell("./shell use.tcl").orFail();
    assertThat(outcome.out()).isEqualTo("24 ~/.mine\n");
    assertThat(outcome.err()).contains("display");
  }

  @Test
  void hostProgramConvertsPointersInSeveralInterpreters() {
    workspace.copy(Path.of("src/test/callers")).copy(Path.of("src/test/interfaces"));
    workspace.quaff("-tcl", "-c++", "bases.i").orFail();
    workspace.quaff("-tcl", "-c++", "-external-runtime").orFail();
    shell("g++" + STRICT + "-fsanitize=address host.cxx bases_wrap.cxx -o host -ltcl").orFail();
    assertThat(shell("./host").orFail().out()).isEqualTo("11 7\n11 7\n");
  }
}
