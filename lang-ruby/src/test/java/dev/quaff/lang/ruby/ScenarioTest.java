package dev.quaff.lang.ruby;

import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the scenarios that all languages share. */
class ScenarioTest {
  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario, @TempDir Path folder) {
    new RubyBinding(scenario.install(new Workspace(folder))).build("m", "-c++").run(scenario.id());
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder) {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new RubyBinding(workspace).build("m", flags).run(library.id());
  }
}
