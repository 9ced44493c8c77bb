package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import java.util.List;
import java.util.Map;

/** The directives of SWIG 1.1 that no longer do anything, most of them about documentation. */
final class RetiredDirectives {
  /** Each stands alone. */
  private static final Map<String, Warning> WORDS =
      Map.of(
          "%disabledoc", Warning.DEPRECATED_DISABLEDOC,
          "%enabledoc", Warning.DEPRECATED_ENABLEDOC,
          "%doconly", Warning.DEPRECATED_DOCONLY);

  /** Each takes the rest of its line. */
  private static final Map<String, Warning> LINES =
      Map.of(
          "%style", Warning.DEPRECATED_STYLE,
          "%localstyle", Warning.DEPRECATED_LOCALSTYLE,
          "%title", Warning.DEPRECATED_TITLE,
          "%section", Warning.DEPRECATED_SECTION,
          "%subsection", Warning.DEPRECATED_SUBSECTION,
          "%subsubsection", Warning.DEPRECATED_SUBSUBSECTION);

  private RetiredDirectives() {}

  /** Reads a directive's operands, and gives the tokens that stand for it. */
  static List<PpToken> replace(PpToken directive, Input input, Diagnostics diagnostics) {
    String name = directive.text();
    Warning warning = WORDS.getOrDefault(name, LINES.get(name));
    if (warning != null) {
      diagnostics.warn(warning, directive.location(), name + " is deprecated, and has no effect");
      if (LINES.containsKey(name)) {
        input.restOfLine();
      }
      return List.of();
    }
    switch (name) {
      case "%typedef" -> {
        return List.of(directive.as(PpToken.Kind.IDENTIFIER, "typedef"));
      }
      case "%new" ->
          diagnostics.warn(
              Warning.DEPRECATED_NEW, directive.location(), "%new has no effect; use %newobject");
      case "%text", "%echo" -> {
        input.next();
        diagnostics.warn(Warning.NO_EFFECT, directive.location(), name + " has no effect");
      }
      default -> {
        return List.of(directive);
      }
    }
    return List.of();
  }
}
