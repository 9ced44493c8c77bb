package dev.quaff.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.cli.Quaff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the directives make of declarations. Each {@code NAME.i} in {@code src/test/rules} starts
 * with a comment that has its flags. {@code NAME.expected} lists the model, the warnings, and the
 * opaque classes that are written.
 */
class RulesTest {
  private static final Path CASES = Path.of("src/test/rules").toAbsolutePath();
  private static final String FLAGS = "// flags: ";
  private static final Pattern WARNING = Pattern.compile(":(\\d+):\\d+: warning (\\d+)");

  @TempDir Path folder;

  static List<String> cases() throws IOException {
    return namesIn(CASES).stream().filter(name -> name.endsWith(".i")).toList();
  }

  private static List<String> namesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesWhatIsExpected(String name) throws IOException {
    Path input = Files.copy(CASES.resolve(name), folder.resolve(name));
    String flags = Files.readAllLines(input).get(0).substring(FLAGS.length());
    List<String> arguments = new ArrayList<>(List.of(flags.split(" ", -1)));
    arguments.addAll(List.of("-module", "m", "-debug-classes", name));

    Quaff.Result result = Quaff.run(folder, Map.of(), arguments);

    assertThat(result.succeeded()).as(result.messages()).isTrue();
    assertThat(summary(result))
        .isEqualTo(Files.readString(CASES.resolve(name.replaceFirst("i$", "expected"))));
  }

  private String summary(Quaff.Result result) throws IOException {
    // The lists of features are left out, since each language's library adds its own.
    StringBuilder summary = new StringBuilder(result.output().replaceAll("(?m) \\[[a-z].*]$", ""));
    Matcher warning = WARNING.matcher(result.messages());
    while (warning.find()) {
      summary.append("warning " + warning.group(2) + " at line " + warning.group(1) + "\n");
    }
    for (String file : namesIn(folder)) {
      if (file.startsWith("SWIGTYPE")) {
        summary.append(file).append('\n');
      }
    }
    return summary.toString();
  }
}
