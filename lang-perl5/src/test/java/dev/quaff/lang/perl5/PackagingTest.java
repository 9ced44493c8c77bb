package dev.quaff.lang.perl5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a module is named, built, linked and documented. */
class PackagingTest {
  private Workspace workspace;
  private PerlBinding binding;

  @BeforeEach
  void start(@TempDir Path folder) {
    workspace = new Workspace(folder);
    binding = new PerlBinding(workspace);
  }

  @Test
  void moduleDerivesFromAClassInAnotherPackage() {
    workspace.write("Zoo/.keep", "");
    binding
        .compile(
            workspace.generate("perl5", "bases", "", List.of("-c++", "-outdir", "Zoo")), "Bases.so")
        .build("derived", "-c++")
        .run("modules");
  }

  @Test
  void noproxyLeavesOnlyFlatFunctions() {
    binding.build("flat", "-noproxy").run("noproxy");
  }

  @Test
  void nopmWritesOnlyTheWrapper() {
    workspace.quaff("-perl", "-nopm", "flat.i").orFail();
    assertThat(workspace.path("flat_wrap.c")).exists();
    assertThat(workspace.path("flat.pm")).doesNotExist();
  }

  @Test
  void nameThatIsNoPackageIsRefused() {
    assertThat(workspace.quaff("-perl", "-module", "a.b", "flat.i").err())
        .contains("'a.b' cannot name a Perl package");
  }

  @Test
  void anotherExtensionConvertsPointers() {
    workspace.quaff("-perl", "-external-runtime").orFail();
    binding.build("flat").compile("host.c", "host.so").run("host");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void perlmainLinksTheModuleIntoAnInterpreter(boolean byFlag) {
    List<String> flags = new ArrayList<>(List.of("-compat"));
    if (byFlag) {
      flags.addAll(List.of("-static", "-lperlmain.i"));
    } else {
      workspace.write("flat.i", workspace.read("flat.i") + "%include <perlmain.i>\n");
      flags.add("-c++");
    }
    String wrapper = workspace.generate("perl5", "flat", "", flags);
    List<String> command =
        new ArrayList<>(List.of(byFlag ? "gcc" : "g++", "-Wall", "-Wextra", "-Werror", wrapper));
    command.addAll(binding.options("ccopts"));
    command.addAll(binding.options("ldopts"));
    workspace.run(command.toArray(new String[0])).orFail();
    workspace.run("./a.out", "-I.", "call_compat.pl").orFail();
    assertThat(workspace.run("./a.out", "-e", "exit 3").status()).isEqualTo(3);
  }

  @Test
  void buildMakesThePlainExample() {
    workspace.copy(Path.of("../examples/reel"));
    workspace.quaff("-perl", "-Werror", "-build", "reel.i", "--", "reel.c").orFail();
    assertThat(workspace.run("perl", "-I.", "demo.pl").orFail().out())
        .isEqualTo("books, file 1, block 1: Dune, 1965\nbooks, file 1, block 2: Ubik, 1969\n");
  }

  @Test
  void buildReportsAMissingSymbol() {
    workspace.copy(Path.of("../examples/reel"));
    assertThat(workspace.quaff("-perl", "-build", "reel.i").err())
        .contains("undefined symbol: reel_");
    assertThat(workspace.path("reel.so")).doesNotExist();
  }

  @Test
  void autoHidesPerlsMacrosFromTheHeader() {
    workspace.write(
        "names.h",
        "template <class SP> SP same(SP x) { return x; }\ninline int Copy() { return same(7); }");
    workspace
        .quaff("-perl", "-c++", "-auto", "-module", "names", "-o", "w.cxx", "names.h")
        .orFail();
    binding.compile("w.cxx", "names.so").run("names");
  }

  @Test
  void doxygenBecomesPod() {
    workspace.generate("perl5", "documented", "", List.of("-c++", "-doxygen"));
    workspace.run("podchecker", "-warnings", "documented.pm").orFail();
    String page = workspace.run("pod2text", "--utf8", "documented.pm").orFail().out();
    assertThat(page)
        .containsSubsequence(
            "documented::divide($a, [$b])",
            "Divides, for \"a\" < b too. =head1 is no command here",
            "*   $a: the dividend",
            "*   $b: the divisor",
            "Returns: the quotient",
            "if (a < b)\n",
            "              divide(a, b);",
            "documented::Jar",
            "*   café",
            "$object->{grams}",
            "What it holds.",
            "$object->pour()",
            "Empties it.");
  }
}
