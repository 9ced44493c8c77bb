package dev.quaff.ir.diag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private List<Integer> shownOf(Warning... warnings) {
    for (Warning warning : warnings) {
      diagnostics.warn(warning, Location.NONE, warning.name());
    }
    return diagnostics.messages().stream().map(Diagnostic::number).toList();
  }

  @Test
  void adviceIsHiddenUntilAskedFor() {
    assertThat(shownOf(Warning.PARSE_REDUNDANT, Warning.PARSE_REDEFINED)).containsExactly(302);
    assertThat(diagnostics.hasErrors()).isFalse();
  }

  @Test
  void listHidesAndShows() {
    diagnostics.filter().apply("302,+322");
    assertThat(shownOf(Warning.PARSE_REDUNDANT, Warning.PARSE_REDEFINED)).containsExactly(322);
  }

  @Test
  void allOverridesSuppression() {
    diagnostics.filter().showAll();
    diagnostics.filter().apply("302");
    assertThat(shownOf(Warning.PARSE_REDEFINED)).containsExactly(302);
  }

  @Test
  void allLeavesOutQuaffsOwnAdvice() {
    diagnostics.filter().showAll();
    assertThat(shownOf(Warning.RULE_UNUSED, Warning.PARSE_REDUNDANT)).containsExactly(322);
  }

  @Test
  void theOldNumberHidesUndeducedTypes() {
    diagnostics.filter().apply("582");
    assertThat(shownOf(Warning.CPP14_AUTO, Warning.CPP11_AUTO, Warning.CPP17_CTAD))
        .containsExactly(347);
  }

  @Test
  void onlyNearNamesAreSuggested() {
    List<String> names = List.of("header", "wrapper");
    assertThat(Suggestions.didYouMean("haeder", names)).isEqualTo("; did you mean 'header'?");
    assertThat(Suggestions.didYouMean("zebra", names)).isEmpty();
  }
}
