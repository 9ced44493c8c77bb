package dev.quaff.lang.csharp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
  void featuresSpellModifiersAndValues(@TempDir Path folder) throws IOException {
    new CSharpBinding(new Workspace(folder).copy(OWN)).build("spelling", "-c++").run("Spelling");
  }
}
