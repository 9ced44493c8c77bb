package dev.quaff.lang.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.InstalledLibrary;
import dev.quaff.testkit.Scenario;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Builds each folder under {@code scenarios} and runs its {@code check.py}. The first line of each
 * interface there is a comment with its flags: Quaff's, then {@code --} and the compiler's.
 */
class ScenarioTest {
  private static final Path SCENARIOS = Path.of("src/test/scenarios");
  private static final String SANITIZE = "-fsanitize=address";

  static List<String> scenarios() throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("scenario", ".*"));
    try (Stream<Path> folders = Files.list(SCENARIOS)) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .filter(wanted.asMatchPredicate())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  void worksFromPython(String scenario, @TempDir Path folder) throws IOException {
    Workspace workspace = new Workspace(folder).copy(SCENARIOS.resolve(scenario));
    workspace.write("helpers.py", Files.readAllBytes(SCENARIOS.resolve("helpers.py")));
    PythonBinding python = new PythonBinding(workspace);
    List<String> interfaces;
    try (Stream<Path> files = Files.walk(folder)) {
      interfaces =
          files
              .map(file -> folder.relativize(file).toString())
              .filter(name -> name.endsWith(".i"))
              .sorted()
              .toList();
    }
    assertThat(interfaces).isNotEmpty();
    for (String name : interfaces) {
      String[] flags =
          (workspace.read(name).lines().findFirst().orElseThrow().replace("// flags:", "") + " -- ")
              .split(" -- ", -1);
      if (flags[1].contains(SANITIZE)) {
        python.sanitize();
      }
      python.build(name.substring(0, name.length() - 2), words(flags[0]), words(flags[1]));
    }
    assertThat(python.run("check.py").orFail().err()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorks(Scenario scenario, @TempDir Path folder) throws IOException {
    runShared(scenario, folder, List.of("-c++"));
  }

  @ParameterizedTest
  @EnumSource
  void sharedScenarioWorksWithThreads(Scenario scenario, @TempDir Path folder) throws IOException {
    runShared(scenario, folder, List.of("-c++", "-threads"));
  }

  private static void runShared(Scenario scenario, Path folder, List<String> flags)
      throws IOException {
    Workspace workspace = scenario.install(new Workspace(folder));
    workspace.write("helpers.py", Files.readAllBytes(SCENARIOS.resolve("helpers.py")));
    workspace.write(
        "check.py", Files.readAllBytes(Path.of("src/test/callers", scenario.id() + ".py")));
    PythonBinding python = new PythonBinding(workspace);
    python.build("m", flags, List.of("-pthread"));
    assertThat(python.run("check.py").orFail().err()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void autoWrapsAnInstalledLibrary(InstalledLibrary library, @TempDir Path folder)
      throws IOException {
    Workspace workspace = new Workspace(folder);
    workspace.write("check.py", Files.readAllBytes(Path.of("src/test/callers/libraries.py")));
    PythonBinding python = new PythonBinding(workspace);
    python.build("m", List.of(library.install(workspace)), List.of());
    assertThat(python.run("check.py", library.id()).orFail().err()).isEmpty();
  }

  private static List<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
