package dev.quaff.lang.java;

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

/** Calls the scenarios that all languages share, and those of Java's own features. */
class ScenarioTest {
  private static final Path OWN = Path.of("src/test/interfaces");

  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario, @TempDir Path folder) throws IOException {
    new JavaBinding(scenario.install(new Workspace(folder)))
        .build("m", "-c++")
        .run(scenario.name().charAt(0) + scenario.id().substring(1));
  }

  @Test
  void libraryWorksInC(@TempDir Path folder) throws IOException {
    new JavaBinding(new Workspace(folder).copy(OWN)).build("plain").run("PlainC");
  }

  @Test
  void proxiesWorkAcrossPackagesAndModules(@TempDir Path folder) throws IOException {
    Workspace workspace = new Workspace(folder).copy(OWN);
    Files.createDirectory(folder.resolve("zoo"));
    new JavaBinding(workspace)
        .build("animals", "-c++", "-package", "zoo", "-outdir", "zoo")
        .build("keepers", "-c++", "-package", "zoo", "-outdir", "zoo")
        .run("Proxies");
  }

  @Test
  void habitsOfRealInterfacesWork(@TempDir Path folder) throws IOException {
    new JavaBinding(new Workspace(folder).copy(OWN))
        .build("habits", "-c++", "-doxygen")
        .run("Habits");
  }

  @Test
  void additionsOfLaterReleasesWork(@TempDir Path folder) throws IOException {
    Workspace workspace = new Workspace(folder).copy(OWN);
    Files.createDirectory(folder.resolve("later"));
    new JavaBinding(workspace)
        .build(
            "newer",
            "-c++",
            "-swig-version",
            "4.5",
            "-DSWIGWORDSIZE64",
            "-package",
            "later",
            "-outdir",
            "later")
        .run("Newer");
  }

  @Test
  void collectionsKeepTheirContracts(@TempDir Path folder) throws IOException {
    new JavaBinding(new Workspace(folder).copy(OWN)).build("containers", "-c++").run("Containers");
  }

  @Test
  void flatFunctionsWorkWithoutProxies(@TempDir Path folder) throws IOException {
    new JavaBinding(Scenario.ERRORS.install(new Workspace(folder)))
        .build("m", "-c++", "-noproxy")
        .run("Flat");
  }

  @ParameterizedTest
  @MethodSource("dev.quaff.testkit.InstalledLibrary#common")
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder)
      throws IOException {
    Workspace workspace = new Workspace(folder);
    String[] flags = library.install(workspace);
    new JavaBinding(workspace)
        .build("m", flags)
        .run(library.name().charAt(0) + library.id().substring(1));
  }
}
