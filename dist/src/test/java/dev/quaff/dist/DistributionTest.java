package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.cli.Quaff;
import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
  @TempDir private Path folder;
  private Workspace workspace;

  @BeforeEach
  void writeInput() {
    workspace = Installation.workspace(folder).write("m.i", "%module m\nint twice(int);\n");
  }

  @Test
  void runsThroughALinkWithOnlyARuntimeAndWritesNothingAtHome() throws IOException {
    String listing = "find . -printf '%p %T@\\n' | sort";
    String before = Installation.shell(folder, "cd \"$0\" && " + listing, Installation.home());
    workspace
        .run(
            System.getProperty("java.home") + "/bin/jlink",
            "--add-modules",
            "java.se,jdk.zipfs,jdk.charsets",
            "--output",
            "jre")
        .orFail();
    Files.createSymbolicLink(folder.resolve("link"), Path.of(Installation.quaff()));
    workspace
        .withEnvironment("JAVA_HOME", folder.resolve("jre").toString())
        .withEnvironment("QUAFF_CACHE", "/dev/null/cache");
    assertThat(workspace.run("./link", "-python", "m.i").orFail().err()).isEmpty();
    assertThat(workspace.read("m.py")).contains("twice");
    assertThat(Installation.shell(folder, "cd \"$0\" && " + listing, Installation.home()))
        .isEqualTo(before);
  }

  @Test
  void namesThePackageWhenJavaIsMissing() {
    Outcome outcome =
        Installation.quaff(workspace.withEnvironment("JAVA_HOME", folder.toString()), "-version");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("default-jre-headless");
  }

  @Test
  void anotherBuildElsewhereGivesTheSameBytes() {
    Path clone = folder.resolve("again");
    Installation.cloneTo(clone);
    Installation.maven(
            new Workspace(clone).withEnvironment("TZ", "Asia/Tokyo"),
            "-q",
            "-Dmaven.test.skip",
            "-pl",
            "dist",
            "-am",
            "package")
        .orFail();
    assertThat(clone.resolve(Installation.ARCHIVE))
        .hasSameBinaryContentAs(Installation.CLONE.resolve(Installation.ARCHIVE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-sources", "-javadoc"})
  void installsOrdinaryArtifacts(String classifier) {
    String version = Installation.VERSION;
    assertThat(
            Installation.REPOSITORY.resolve(
                "dev/quaff/quaff-spi/" + version + "/quaff-spi-" + version + classifier + ".jar"))
        .isNotEmptyFile();
  }

  @Test
  void completesALanguagesOwnFlags() {
    String script =
        "source \"$0/share/bash-completion/completions/quaff\"; COMP_WORDS=(\"$0/bin/quaff\" -csharp -dll); COMP_CWORD=2; _quaff; echo \"${COMPREPLY[@]}\"";
    assertThat(workspace.run("bash", "-c", script, Installation.home().toString()).out())
        .isEqualTo("-dllimport\n");
  }

  @Test
  void manPageNamesOnlyRealFlags() {
    String page = workspace.read(Installation.home() + "/share/man/man1/quaff.1");
    List<String> flags =
        Pattern.compile("(?m)^\\.B[IR]? \\\\(-[\\w+]+)")
            .matcher(page)
            .results()
            .map(match -> "  " + match.group(1))
            .toList();
    assertThat(flags).hasSizeGreaterThan(5);
    assertThat(Installation.quaff(workspace, "-help").out()).contains(flags);
  }

  @Test
  void xmlGoesBesideAnotherLanguage() {
    Installation.quaff(workspace, "-lua -xmlout m.xml m.i").orFail();
    assertThat(workspace.read("m_wrap.c")).contains("luaopen_m");
    assertThat(workspace.read("m.xml")).contains("name=\"decl\" value=\"f(int).\"");
  }

  @Test
  void runsInProcessOnSeveralThreads() {
    List<Quaff.Result> results =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(
                run ->
                    Quaff.run(
                        folder,
                        Map.of(),
                        List.of("-lua", "-o", run + ".c", run % 2 == 0 ? "m.i" : "absent.i")))
            .toList();
    assertThat(results.get(0).read()).containsExactly(folder.resolve("m.i"));
    assertThat(results.get(0).written()).containsExactly(folder.resolve("0.c"));
    assertThat(results.get(1).diagnostics())
        .singleElement()
        .matches(error -> error.message().contains("absent.i"));
    assertThat(results).filteredOn(Quaff.Result::succeeded).hasSize(4);
    assertThat(workspace.read("6.c")).isEqualTo(workspace.read("0.c"));
  }
}
