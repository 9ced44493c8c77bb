package dev.quaff.lang.csharp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the scenarios that all languages share, and those of C#'s own features. */
class ScenarioTest {
  private static final Path OWN = Path.of("src/test/interfaces");

  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario, @TempDir Path folder) throws IOException {
    new CSharpBinding(scenario.install(new Workspace(folder)))
        .build("m", "-c++")
        .run(scenario.name().charAt(0) + scenario.id().substring(1));
  }

  @Test
  void libraryWorksInCFromOneFile(@TempDir Path folder) throws IOException {
    new CSharpBinding(new Workspace(folder).copy(OWN))
        .build("plain", "-outfile", "All.cs", "-namespace", "Acme.Tools", "-dllimport", "acme")
        .run("PlainC");
    assertThat(folder.resolve("plain.cs")).doesNotExist();
  }

  @Test
  void proxiesAndCollectionsWork(@TempDir Path folder) throws IOException {
    new CSharpBinding(new Workspace(folder).copy(OWN)).build("shapes", "-c++").run("Proxies");
  }

  @Test
  void additionsOfLaterReleasesWork(@TempDir Path folder) throws IOException {
    new CSharpBinding(new Workspace(folder).copy(OWN))
        .build("newer", "-c++", "-swig-version", "4.5", "-DSWIGWORDSIZE64")
        .run("Newer");
  }

  @Test
  void featuresSpellModifiersAndValues(@TempDir Path folder) throws IOException {
    new CSharpBinding(new Workspace(folder).copy(OWN)).build("spelling", "-c++").run("Spelling");
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder)
      throws IOException {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new CSharpBinding(workspace)
        .build("m", flags)
        .run(library.name().charAt(0) + library.id().substring(1));
  }
}
