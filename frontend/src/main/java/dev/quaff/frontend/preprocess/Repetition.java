package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import java.util.ArrayList;
import java.util.List;

/** {@code __QUAFF_EACH__(between, MACRO, a, b)}, which is {@code MACRO(a) between MACRO(b)}. */
final class Repetition {
  static final String NAME = "__QUAFF_EACH__";

  private Repetition() {}

  /**
   * {@code between} is {@code space}, {@code comma} or {@code line}. The items are expanded
   * already.
   */
  static List<PpToken> of(PpToken use, String between, List<PpToken> macro, List<PpToken> items) {
    List<PpToken> result = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at <= items.size() && !items.isEmpty() && !macro.isEmpty(); at++) {
      if (at < items.size() && (depth > 0 || !items.get(at).is(','))) {
        depth += items.get(at).is('(') ? 1 : items.get(at).is(')') ? -1 : 0;
        continue;
      }
      if (start > 0 && between.equals("comma")) {
        result.add(punctuator(",", use));
      }
      String space = start == 0 ? use.space() : between.equals("line") ? "\n" : " ";
      result.add(macro.get(0).placed(space, false, macro.get(0).location()));
      result.addAll(macro.subList(1, macro.size()));
      result.add(punctuator("(", use));
      result.addAll(items.subList(start, at));
      result.add(punctuator(")", use));
      start = at + 1;
    }
    return result;
  }

  private static PpToken punctuator(String text, PpToken use) {
    return new PpToken(PpToken.Kind.PUNCTUATOR, text, "", false, false, use.location());
  }
}
