package dev.quaff.lang.go;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the scenarios that all languages share, and those of Go's own features. */
class ScenarioTest {
  private static final Path OWN = Path.of("src/test/interfaces");

  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario, @TempDir Path folder) throws IOException {
    new GoBinding(scenario.install(new Workspace(folder))).generate("m", "-c++").run(scenario.id());
  }

  @Test
  void typemapsAndSectionsWorkInC(@TempDir Path folder) throws IOException {
    new GoBinding(new Workspace(folder).copy(OWN)).generate("plain").run("plain");
  }

  @Test
  void pointersKeepTheirTypes(@TempDir Path folder) throws IOException {
    new GoBinding(new Workspace(folder).copy(OWN)).generate("pointers", "-c++").run("pointers");
  }

  @Test
  void whatSwigsUsersRelyOnWorks(@TempDir Path folder) throws IOException {
    new GoBinding(new Workspace(folder).copy(OWN)).generate("dropin", "-c++").run("dropin");
  }

  @Test
  void sharedLibraryFilesHaveSwigsNames(@TempDir Path folder) throws IOException {
    new GoBinding(new Workspace(folder).copy(OWN)).generate("library", "-c++").run("library");
  }

  /** When the go command runs the generator itself, it provides only these packages. */
  @Test
  void runtimeImportsOnlyWhatTheGoCommandProvides(@TempDir Path folder) throws IOException {
    new GoBinding(new Workspace(folder).copy(OWN)).generate("pointers", "-c++");
    assertThat(Files.readAllLines(folder.resolve("pointers/pointers.go")))
        .filteredOn(line -> line.startsWith("import "))
        .map(line -> line.substring(line.indexOf('"') + 1, line.length() - 1))
        .containsExactlyInAnyOrder("C", "runtime/cgo", "sync", "unsafe");
  }

  @Test
  void classesAreSharedBetweenPackages(@TempDir Path folder) throws IOException {
    new GoBinding(new Workspace(folder).copy(OWN))
        .generate("bases", "-c++")
        .generate("derived", "-c++")
        .run("packages");
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder)
      throws IOException {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new GoBinding(workspace).generate("m", flags).run(library.id());
  }
}
