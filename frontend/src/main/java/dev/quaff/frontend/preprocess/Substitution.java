package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.type.Mangler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** One use of a macro: its body with the arguments put in, stringized and pasted ([cpp.subst]). */
final class Substitution {
  private static final Set<String> DIRECTIVE_WORDS =
      Set.of(
          "if", "ifdef", "ifndef", "elif", "else", "endif", "define", "undef", "error", "warning",
          "include", "pragma");

  /** How many tokens the arguments usually add to a body. */
  private static final int ROOM = 16;

  private final Macro macro;
  private final PlainRuns runs;
  private final PpToken use;
  private final Location place;
  private final List<List<PpToken>> arguments;
  private final UnaryOperator<List<PpToken>> expander;
  private final Map<Integer, List<PpToken>> expanded = new HashMap<>();

  Substitution(
      Macro macro,
      PlainRuns runs,
      PpToken use,
      List<List<PpToken>> arguments,
      UnaryOperator<List<PpToken>> expander) {
    this.macro = macro;
    this.runs = runs;
    this.use = use;
    this.arguments = arguments;
    this.expander = expander;
    // A macro of the library that only abbreviates a directive is no step worth showing.
    boolean isPlain = macro.location().file().isLibrary() && macro.parameters() == null;
    this.place =
        isPlain || use.location().cause() != null
            ? use.location()
            : use.location()
                .because(Location.Kind.MACRO_DEFINITION, macro.name(), macro.location());
  }

  List<PpToken> tokens() {
    List<PpToken> result = replace(0, macro.body().size());
    if (!result.isEmpty() && !(macro.isBlock() && result.get(0).is('#'))) {
      result.set(0, result.get(0).placed(use.space(), false, result.get(0).location()));
    }
    return result;
  }

  /** Replaces a stretch of the body. */
  private List<PpToken> replace(int from, int to) {
    List<PpToken> body = macro.body();
    List<PpToken> result = new ArrayList<>(to - from + ROOM);
    // The token whose place in the line the next output takes, if some operands were empty.
    PpToken vacant = null;
    boolean paste = false;
    int at = from;
    while (at < to) {
      int plainEnd = paste || vacant != null ? at : Math.min(to, runs.end(at));
      if (plainEnd > at) {
        copy(at, plainEnd, result);
        at = plainEnd;
        continue;
      }
      PpToken token = body.get(at);
      if (token.kind() == PpToken.Kind.PUNCTUATOR && token.is("##") && at > from && at + 1 < to) {
        paste = true;
        at++;
        continue;
      }
      int end = operandEnd(at, to);
      boolean raw = paste || (end + 1 < to && body.get(end).is("##"));
      List<PpToken> operand = operand(at, end, raw, at > from && isDirectiveName(body, at));
      boolean afterComma =
          paste
              && vacant == null
              && !result.isEmpty()
              && result.get(result.size() - 1).is(',')
              && isRest(token);
      if (afterComma && operand.isEmpty()) {
        result.remove(result.size() - 1);
      } else if (operand.isEmpty()) {
        vacant = vacant != null ? vacant : paste ? null : token;
      } else if (paste && vacant == null && !afterComma && !result.isEmpty()) {
        result.addAll(paste(result.remove(result.size() - 1), operand.get(0)));
        result.addAll(operand.subList(1, operand.size()));
      } else {
        PpToken place =
            vacant != null
                    && (paste || vacant.lineStart() || token.space().isEmpty())
                    && !token.lineStart()
                ? vacant
                : token;
        PpToken first = operand.get(0);
        result.add(
            first.placed(
                place.space(),
                place.lineStart(),
                end == at + 1 && macro.indexOf(token.text()) >= 0
                    ? first.location()
                    : locate(token)));
        for (int index = 1; index < operand.size(); index++) {
          result.add(operand.get(index));
        }
        vacant = null;
      }
      paste = false;
      at = end;
    }
    return result;
  }

  private void copy(int from, int to, List<PpToken> result) {
    for (int at = from; at < to; at++) {
      PpToken token = macro.body().get(at);
      result.add(token.placed(token.space(), token.lineStart(), locate(token)));
    }
  }

  /** A {@code %define} is many lines long, so its tokens keep their own places. */
  private Location locate(PpToken token) {
    Location own = token.location();
    if (macro.isBlock() && !own.file().isLibrary()) {
      return own.because(Location.Kind.MACRO_USE, macro.name(), use.location());
    }
    return place;
  }

  private boolean isRest(PpToken token) {
    return macro.variadic() && macro.indexOf(token.text()) == arguments.size() - 1;
  }

  private static boolean isDirectiveName(List<PpToken> body, int at) {
    PpToken token = body.get(at);
    return token.isIdentifier()
        && token.space().isEmpty()
        && body.get(at - 1).is('%')
        && DirectiveNames.ALL.contains("%" + token.text());
  }

  /**
   * The end of the tokens that are replaced as one, such as {@code #x} or {@code __VA_OPT__(,)}.
   */
  private int operandEnd(int at, int to) {
    List<PpToken> body = macro.body();
    PpToken token = body.get(at);
    if (macro.parameters() == null
        || at + 1 == to
        || (token.isIdentifier() && token.text().charAt(0) != '_')) {
      return at + 1;
    }
    PpToken next = body.get(at + 1);
    if (token.is('#') || token.is("#@")) {
      boolean directive = token.lineStart() && DIRECTIVE_WORDS.contains(next.text());
      boolean operand =
          (next.isIdentifier() && macro.indexOf(next.text()) >= 0) || next.is("__VA_OPT__");
      return operand && !directive ? operandEnd(at + 1, to) : at + 1;
    }
    boolean optional = token.is("__VA_OPT__") && next.is('(') && macro.variadic();
    int depth = 0;
    for (int end = at + 1; (optional || token.is('`')) && end < to; end++) {
      depth += body.get(end).is('(') ? 1 : body.get(end).is(')') ? -1 : 0;
      if (optional ? depth == 0 : body.get(end).is('`')) {
        return end + 1;
      }
    }
    return at + 1;
  }

  private List<PpToken> operand(int from, int to, boolean raw, boolean literal) {
    PpToken first = macro.body().get(from);
    if (to == from + 1) {
      int index = first.isIdentifier() && !literal ? macro.indexOf(first.text()) : -1;
      return index >= 0 ? argument(index, raw) : List.of(withArgumentsInText(first));
    } else if (first.is("__VA_OPT__")) {
      return argument(arguments.size() - 1, false).isEmpty()
          ? List.of()
          : replace(from + 2, to - 1);
    } else if (first.is('`')) {
      List<PpToken> value =
          to == from + 3 ? operand(from + 1, to - 1, true, false) : replace(from + 1, to - 1);
      boolean quoted =
          !value.isEmpty() && value.stream().allMatch(token -> token.kind() == PpToken.Kind.STRING);
      return quoted ? value : List.of(first.as(PpToken.Kind.STRING, stringize(value)));
    }
    List<PpToken> value = operand(from + 1, to, true, false);
    return List.of(
        first.is('#')
            ? first.as(PpToken.Kind.STRING, stringize(value))
            : first.as(PpToken.Kind.IDENTIFIER, Mangler.identifier(spell(value))));
  }

  private List<PpToken> argument(int index, boolean raw) {
    if (raw) {
      return arguments.get(index);
    }
    List<PpToken> tokens = expanded.get(index);
    if (tokens == null) {
      tokens = expander.apply(arguments.get(index));
      expanded.put(index, tokens);
    }
    return tokens;
  }

  /** A paste that makes several tokens is allowed: interface files paste freely. */
  private static List<PpToken> paste(PpToken left, PpToken right) {
    if (left.kind() == PpToken.Kind.CODE
        || right.kind() == PpToken.Kind.CODE
        || (right.text().startsWith("*") && left.is("/"))) {
      return List.of(left, right);
    }
    Limit.TOKEN_LENGTH.check(left.text().length() + (long) right.text().length(), left.location());
    List<PpToken> pasted = new ArrayList<>();
    for (PpToken token : Lexer.tokenize(left.text() + right.text(), left.location())) {
      pasted.add(
          pasted.isEmpty() ? token.placed(left.space(), left.lineStart(), left.location()) : token);
    }
    return pasted;
  }

  static String spell(List<PpToken> tokens) {
    return PpToken.toExpression(tokens).toString();
  }

  private String stringize(List<PpToken> tokens) {
    String text = spell(tokens);
    Limit.TOKEN_LENGTH.check(text.length(), use.location());
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private PpToken withArgumentsInText(PpToken token) {
    boolean string = token.isQuoted() && macro.substitutesInStrings();
    boolean variable = token.isIdentifier() && macro.hasParameterIn(token.text());
    if (arguments.isEmpty() || (!string && !variable && token.kind() != PpToken.Kind.CODE)) {
      return token;
    }
    return token.as(
        token.kind(), new TextSubstitution(macro, this::argument).apply(token.text(), string));
  }
}
