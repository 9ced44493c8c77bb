package dev.quaff.lang.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the scenarios that all languages share, and those of Tcl's own features. */
class ScenarioTest {
  @TempDir private Path folder;

  private TclBinding binding() {
    return new TclBinding(new Workspace(folder));
  }

  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario) {
    new TclBinding(scenario.install(new Workspace(folder))).build("m", "-c++").run(scenario.id());
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library) {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new TclBinding(workspace).build("m", flags).run(library.id());
  }

  @Test
  void variablesConstantsAndTypemapsWorkInC() {
    binding().build("plain").run("plain");
  }

  @Test
  void objectsAreCommandsAndWhatIsDeletedIsDestroyedByExit() {
    assertThat(binding().build("classes", "-c++").output("classes")).isEqualTo("closed last\n");
  }

  @Test
  void overridersKeepTheirObjectsAndInterpreters() {
    binding().build("overriders", "-c++").run("overriders");
  }

  @Test
  void libraryWorks() {
    binding().build("library", "-c++").run("library");
  }

  @Test
  void modulesShareClassesAndFlagsChangeNames() {
    binding()
        .build("bases", "-c++", "-prefix", "Old", "-nosafe")
        .build("derived", "-c++", "-tcl8", "-namespace", "-pkgversion", "2.3")
        .run("modules");
  }

  @Test
  void aNewerReleaseHasListsOfBytes() {
    binding().build("newer", "-swig-version", "4.5").run("newer");
  }
}
