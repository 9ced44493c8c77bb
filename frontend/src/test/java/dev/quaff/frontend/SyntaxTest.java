package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.quaff.ir.diag.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Valid declarations of every kind parse, and the passes take them without an error. */
class SyntaxTest {
  @ParameterizedTest
  @ValueSource(strings = {"cplusplus.h", "c.h"})
  void eachLineIsUnderstood(String file) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/syntax", file));
    List<String> faults = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      Stages stages = new Stages(file, line, !file.equals("c.h"));
      String tree = stages.parse().toString();
      assertThatCode(stages::ir).as(line).doesNotThrowAnyException();
      boolean skipped =
          tree.contains(Warning.DECLARATION_SKIPPED.name())
              || tree.contains(Warning.LANG_RETURN_TYPE.name());
      if (skipped
          || stages.diagnostics.hasErrors()
          || !(tree.contains("name=ok") || tree.contains("::ok"))) {
        faults.add(
            line
                + "\n    "
                + stages.diagnostics.messages().stream().map(each -> each.message()).toList()
                + "\n");
      }
    }
    assertThat(faults).isEmpty();
  }
}
