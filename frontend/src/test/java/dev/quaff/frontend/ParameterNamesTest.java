package dev.quaff.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.customize.Customizer;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rules change what callers call a parameter. */
class ParameterNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %rename("%(undercase)s") "";                         | max_size
          %rename(limit) maxSize;                              | limit
          %rename(limit) maxSize; %rename("") maxSize;         | maxSize
          %rename(limit) Box::maxSize;                         | maxSize
          %rename("%(undercase)s", match$kind="function") "";  | maxSize
          %rename("$ignore") maxSize;                          | maxSize
          """)
  void renames(String rules, String expected) {
    Stages stages = new Stages("test.i", "%module m\n" + rules);
    Dialect dialect = new Dialect(true, Set.of());
    Binder.Result bound = Binder.bind(stages.parse(), dialect, stages.diagnostics);
    Customizer.Result drafts = Customizer.customize(bound, dialect, stages.diagnostics);
    assertThat(drafts.lookup().parameterName("maxSize")).isEqualTo(expected);
  }
}
