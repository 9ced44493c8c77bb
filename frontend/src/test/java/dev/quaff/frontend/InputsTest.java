package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.SwigRelease;
import dev.quaff.ir.diag.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases in {@code src/test/resources/inputs}. Each is a title, an input and a result:
 *
 * <pre>
 * === What the case shows [c, header, 4.5]
 * input
 * ---
 * the messages, then the dump of the model
 * </pre>
 *
 * <p>The words in brackets are optional. Without them the input is a C++ interface file for 4.1.
 */
class InputsTest {
  private static final Pattern CASE =
      Pattern.compile(
          "^=== ([^\\n]*?)(?: \\[([^\\n]*)])?\\n(.*?)^---\\n(.*?)(?=^=== |\\z)",
          Pattern.MULTILINE | Pattern.DOTALL);

  record Case(String title, List<String> options, String input, String expected) {
    @Override
    public String toString() {
      return title;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/inputs"))) {
      for (Path file : files.sorted().toList()) {
        Matcher found = CASE.matcher(Files.readString(file));
        while (found.find()) {
          String options = found.group(2) == null ? "" : found.group(2);
          cases.add(
              new Case(
                  file.getFileName() + ": " + found.group(1),
                  List.of(options.split(", ", -1)),
                  found.group(3),
                  found.group(4).strip()));
        }
      }
    }
    return cases;
  }

  static String resultOf(Case each) {
    SwigRelease release = SwigRelease.DEFAULT;
    for (String option : each.options()) {
      release = SwigRelease.parse(option).orElse(release);
    }
    Stages stages =
        new Stages(
            each.options().contains("header") ? "test.h" : "test.i",
            each.input(),
            new Dialect(!each.options().contains("c"), Set.of(), release));
    String dump = stages.ir();
    List<String> lines = new ArrayList<>();
    for (Diagnostic message : stages.diagnostics.messages()) {
      String kind = message.number() == 0 ? "error" : "warning " + message.number();
      lines.add(kind + " on line " + message.location().line());
    }
    // The first line names the module, and the rest are indented under it.
    dump.lines().skip(1).forEach(line -> lines.add(line.substring(2)));
    return String.join("\n", lines);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheRecordedResult(Case each) {
    assertThat(resultOf(each)).as(each.title()).isEqualTo(each.expected());
  }
}
