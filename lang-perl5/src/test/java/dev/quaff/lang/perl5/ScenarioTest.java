package dev.quaff.lang.perl5;

import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the scenarios that all languages share, and those of Perl's own features. */
class ScenarioTest {
  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario, @TempDir Path folder) {
    new PerlBinding(scenario.install(new Workspace(folder))).build("m", "-c++").run(scenario.id());
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder) {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new PerlBinding(workspace).build("m", flags).run(library.id());
    workspace.run("podchecker", "m.pm").orFail();
  }

  @Test
  void variablesConstantsAndTypemapsWorkInC(@TempDir Path folder) {
    new PerlBinding(new Workspace(folder)).build("plain", "-const").run("plain");
  }

  @Test
  void proxiesHaveOperatorsAndOwnTheirObjects(@TempDir Path folder) {
    new PerlBinding(new Workspace(folder)).build("classes", "-c++").run("classes");
  }

  @Test
  void subclassesOverrideAndAreKeptAlive(@TempDir Path folder) {
    new PerlBinding(new Workspace(folder)).build("subclasses", "-c++").run("subclasses");
  }
}
