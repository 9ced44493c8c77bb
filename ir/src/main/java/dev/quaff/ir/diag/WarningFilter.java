package dev.quaff.ir.diag;

import java.util.BitSet;
import java.util.List;

/** Which warning numbers are shown. Lists read like {@code 302,+309,-401}: a plus turns one on. */
public final class WarningFilter {
  private static final List<Integer> EXTRA =
      List.of(309, 321, 322, 325, 403, 405, 512, 580, 583, 586);

  /** Quaff's own advice, which must not fail a build that has {@code -Wall -Werror} for SWIG. */
  private static final List<Integer> ADVICE = List.of(580, 583, 586);

  private final BitSet hidden = new BitSet();
  private boolean showAll;

  public WarningFilter() {
    for (int number : EXTRA) {
      hidden.set(number);
    }
  }

  /** Whether a {@code %warnfilter} list hides a warning. */
  public static boolean silences(String list, Warning warning) {
    WarningFilter filter = new WarningFilter();
    filter.showExtra();
    return !filter.shows(warning.number(), list);
  }

  public void apply(String list) {
    for (String entry : list.replace(' ', ',').split(",", -1)) {
      int number = numberIn(entry);
      if (number > 0) {
        hidden.set(number, !entry.startsWith("+"));
      }
    }
  }

  /** Turns on the warnings that are off by default. */
  public void showExtra() {
    EXTRA.forEach(hidden::clear);
  }

  /** Overrides every suppression, those in the input too, except that of Quaff's own advice. */
  public void showAll() {
    showAll = true;
  }

  /** Whether a warning is shown for a declaration that has the {@code %warnfilter} list given. */
  boolean shows(int number, String localList) {
    boolean hasOlderNumber =
        number == Warning.CPP14_AUTO.number() || number == Warning.CPP11_AUTO.number();
    if (hasOlderNumber && !shows(Warning.TYPE_NOT_DEDUCED.number(), localList)) {
      // These were once 582, which interfaces may still filter.
      return false;
    }
    boolean shown = !hidden.get(number);
    for (String entry : localList.split(",", -1)) {
      if (numberIn(entry.strip()) == number) {
        shown = entry.strip().startsWith("+");
      }
    }
    return shown || (showAll && !ADVICE.contains(number));
  }

  /** Gives 0 for a name that is no number, as another language's SWIGWARN macro is. */
  private static int numberIn(String entry) {
    int number = 0;
    int start = entry.startsWith("+") || entry.startsWith("-") ? 1 : 0;
    for (int at = start; at < entry.length() && at < 7; at++) {
      if (!Character.isDigit(entry.charAt(at))) {
        break;
      }
      number = number * 10 + entry.charAt(at) - '0';
    }
    return number;
  }
}
