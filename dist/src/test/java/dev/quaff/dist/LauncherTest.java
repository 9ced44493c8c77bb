package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the examples, in a fresh clone. */
class LauncherTest {
  private static final String BUILDING = "quaff: building";

  @TempDir private static Path folder;
  private static Workspace workspace;
  private static List<Outcome> firstRuns;

  @BeforeAll
  static void startSeveralAtOnce() throws IOException {
    workspace = new Workspace(folder);
    Installation.cloneTo(folder.resolve("checkout"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("checkout/quaff"));
    List<CompletableFuture<Outcome>> runs =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        LauncherTest::version, task -> new Thread(task).start()))
            .limit(3)
            .toList();
    firstRuns = runs.stream().map(CompletableFuture::join).toList();
  }

  private static Outcome version() {
    return workspace.run("./link", "-version").orFail();
  }

  @Test
  void onlyOneOfSeveralBuilds() {
    assertThat(firstRuns).allMatch(run -> run.out().startsWith("Quaff "));
    assertThat(firstRuns).filteredOn(run -> run.err().contains(BUILDING)).hasSize(1);
  }

  @Test
  void buildsAgainOnlyAfterAChange() {
    assertThat(version().err()).isEmpty();
    workspace.write(
        "checkout/lang-python/src/main/resources/dev/quaff/lang/python/lib/added.i",
        "%constant int ADDED = 7;\n");
    workspace.write("m.i", "%module m\n%include <added.i>\n");
    assertThat(workspace.run("./link", "-python", "m.i").orFail().err()).contains(BUILDING);
    assertThat(workspace.read("m.py")).contains("ADDED");
    assertThat(version().err()).isEmpty();
  }

  @Test
  void classesComeFromTheArchive() {
    Workspace logging =
        new Workspace(folder).withEnvironment("QUAFF_JAVA_OPTS", "-Xlog:class+load");
    assertThat(logging.run("./link", "-version").orFail().out())
        .contains("dev.quaff.cli.Main source: shared objects file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zlib     | bytes came back | gzvprintf
          sqlite3  | Mars            | sqlite3_vmprintf
          tinyxml2 | Ubik            | XMLHandle
          """)
  void exampleRuns(String example, String printed, String warnedOf) {
    Outcome outcome = workspace.run("checkout/examples/build", example).orFail();
    assertThat(outcome.out()).contains(printed);
    assertThat(outcome.err()).contains(warnedOf);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-java", "-csharp", "-go", "-lua", "-perl5", "-tcl", "-ruby"})
  void exampleRunsInEachLanguage(String language) {
    assertThat(workspace.run("checkout/examples/build", language, "tinyxml2").orFail().out())
        .isEqualTo("Dune, 1965\nUbik, 1969\n");
  }

  @Test
  void exampleInPlainCStyleRunsInPerl() {
    assertThat(workspace.run("checkout/examples/build", "-perl5", "reel").orFail().out())
        .contains("Ubik, 1969");
  }
}
