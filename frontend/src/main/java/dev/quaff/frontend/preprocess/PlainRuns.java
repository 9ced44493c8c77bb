package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import java.util.List;

/**
 * The stretches of a macro's body that no argument changes. They are most of it, and are found
 * once, so that each use can copy them unread.
 */
final class PlainRuns {
  private final int[] ends;

  PlainRuns(Macro macro) {
    List<PpToken> body = macro.body();
    List<String> parameters = macro.parameters() == null ? List.of() : macro.parameters();
    ends = new int[body.size()];
    int end = body.size();
    for (int at = body.size() - 1; at >= 0; at--) {
      end = isPlain(body.get(at), macro, parameters) ? end : at;
      ends[at] = end;
    }
  }

  /** The index of the first token, from {@code at} on, that substitution must look at. */
  int end(int at) {
    return ends[at];
  }

  private static boolean isPlain(PpToken token, Macro macro, List<String> parameters) {
    String text = token.text();
    if (token.isQuoted() || token.kind() == PpToken.Kind.CODE) {
      for (String parameter : parameters) {
        if (text.contains(parameter)) {
          return false;
        }
      }
      return true;
    }
    if (!token.isIdentifier()) {
      return !text.startsWith("#") && !token.is('`');
    }
    return !macro.hasParameterIn(text) && !parameters.contains(text) && !text.equals("__VA_OPT__");
  }
}
