package dev.quaff.lang.ruby;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries Ruby's own directives, flags and library files. */
class FeatureTest {
  private Workspace workspace;
  private RubyBinding ruby;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace = new Workspace(folder);
    ruby = new RubyBinding(workspace);
  }

  @Test
  void typemapsAndSectionsWorkInCAndOtherFilesReachTheObjects() {
    ruby.build("plain").run("plain");
    workspace.quaff("-ruby", "-external-runtime").orFail();
    ruby.compile("host.c", "host").run("host");
  }

  @Test
  void classesFollowRubysRulesAndItsCollector() {
    ruby.build("classes", "-c++", "-autorename", "-utf8").run("classes");
  }

  @Test
  void aNewerReleaseKeepsANilResult() {
    ruby.build("newer", "-swig-version", "4.5").run("newer");
  }

  @Test
  void containersActAsRubysOwn() {
    ruby.build("containers", "-c++").run("containers");
  }

  @Test
  void modulesShareBasesAndFlagsChangeWhereNamesGo() {
    List<String> flags = List.of("-c++", "-minherit", "-globalmodule", "-initname", "renamed");
    ruby.build("bases", "-c++", "-minherit")
        .compile(workspace.generate("ruby", "derived", "", flags), "renamed")
        .run("modules");
  }

  @Test
  void whatRubyCannotExpressIsReported() {
    workspace.write("m.i", "%module m\nstruct a {};\nstruct B {};\nstruct C : a, B {};\n");
    assertThat(workspace.quaff("-ruby", "-c++", "m.i").orFail().err())
        .contains("m.i:2", "801", "'a' is wrapped as 'A'", "m.i:4", "802", "members of 'B'");
    Outcome refused = workspace.quaff("-ruby", "-c++", "-module", "_m", "m.i");
    assertThat(refused.status()).isNotZero();
    assertThat(refused.err()).contains("'_m' cannot name a Ruby module");
  }

  @Test
  void buildMakesAnExtensionThatLoads() {
    workspace.write("m.i", "%module m\n%inline %{\nint twice(int n) { return 2 * n; }\n%}\n");
    workspace.quaff("-ruby", "-build", "-prefix", "outer::", "m.i").orFail();
    assertThat(workspace.run("ruby", "-I.", "-rm", "-e", "print Outer::M.twice(4)").orFail().out())
        .isEqualTo("8");
    workspace.write("n.i", "%module n\n%{\nint absent(void);\n%}\nint absent(void);\n");
    assertThat(workspace.quaff("-ruby", "-build", "n.i").err()).contains("absent");
  }

  @Test
  void embedLinksTheModuleIntoAnInterpreter() {
    String wrapper = workspace.generate("ruby", "plain", "", List.of("-lembed.i"));
    List<String> command =
        new ArrayList<>(List.of("gcc", "-Wall", "-Werror", wrapper, "-o", "own"));
    command.addAll(ruby.includeFlags());
    command.addAll(ruby.configured("$(LIBRUBYARG)"));
    workspace.run(command.toArray(new String[0])).orFail();
    Outcome outcome = workspace.run("./own", "-e", "require 'plain'; print Plain.half(3); exit 4");
    assertThat(outcome.out() + outcome.err()).isEqualTo("1.5");
    assertThat(outcome.status()).isEqualTo(4);
  }

  @Test
  void rdocReadsTheComments() {
    String wrapper = workspace.generate("ruby", "documented", "", List.of("-c++", "-doxygen"));
    ruby.compile(wrapper, "documented");
    workspace.run("rdoc", "-q", "-E", "cxx=c", "--ri", "-o", "ri", wrapper).orFail();
    assertThat(ri("Documented")).contains("All about boxes.", "LIMIT", "The most that fits.");
    assertThat(ri("Documented::Box")).contains("Holds <b>things</b>.");
    assertThat(ri("Documented::Box.new")).contains("Makes an empty one.");
    assertThat(ri("Documented::Box#width")).contains("How wide it is.");
    assertThat(ri("Documented::Box#weight"))
        .contains("weight(unit) -> double", "Tells the weight.", "what to count in");
    assertThat(ri("Documented::Box#grow")).contains("grow(int by, Box like=nil)", "like - Box");
    assertThat(ri("Documented.corner")).contains("corner -> [x, y]", "Ends a comment");
  }

  private String ri(String name) {
    return workspace
        .run("ri", "--no-standard-docs", "-d", "ri", "-T", "-f", "rdoc", name)
        .orFail()
        .out();
  }
}
