package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.NotConstant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** {@code #if} and its companions ([cpp.cond]). */
final class Conditionals {
  /** An {@code #if} that has not ended. */
  private static final class Group {
    final Location location;
    boolean taken;
    boolean sawElse;

    Group(Location location) {
      this.location = location;
    }
  }

  private final Input input;
  private final Expander expander;
  private final Diagnostics diagnostics;
  private final Predicate<List<PpToken>> hasInclude;
  private final boolean readsHeaders;
  private final Deque<Group> open = new ArrayDeque<>();

  Conditionals(
      Input input,
      Expander expander,
      Diagnostics diagnostics,
      Predicate<List<PpToken>> hasInclude,
      boolean readsHeaders) {
    this.readsHeaders = readsHeaders;
    this.input = input;
    this.expander = expander;
    this.diagnostics = diagnostics;
    this.hasInclude = hasInclude;
  }

  static boolean handles(String directive) {
    return opens(directive) || continues(directive) || directive.equals("endif");
  }

  private static boolean opens(String directive) {
    return directive.equals("if") || directive.equals("ifdef") || directive.equals("ifndef");
  }

  private static boolean continues(String directive) {
    return directive.equals("else")
        || directive.equals("elif")
        || directive.equals("elifdef")
        || directive.equals("elifndef");
  }

  int depth() {
    return open.size();
  }

  /** Reports the groups that a file opened and did not close. */
  void closeDownTo(int depth) {
    while (open.size() > depth) {
      diagnostics.error(open.pop().location, "this conditional has no #endif");
    }
  }

  /** Carries out a line, and skips the text that it leaves out. */
  void run(List<PpToken> first) {
    for (List<PpToken> line = first; !line.isEmpty() && !enters(line); ) {
      line = skipGroup();
    }
  }

  /** Tells whether the text after a line is read. */
  private boolean enters(List<PpToken> line) {
    PpToken name = line.get(0);
    List<PpToken> rest = line.subList(1, line.size());
    if (opens(name.text())) {
      open.push(new Group(name.location()));
    }
    Group group = open.peek();
    if (group == null) {
      diagnostics.error(name.location(), "this #" + name.text() + " belongs to no #if");
      return true;
    } else if (group.sawElse && !name.is("endif")) {
      diagnostics.warn(
          Warning.NO_EFFECT,
          name.location(),
          "this #" + name.text() + " comes after the #else, so its text is never read");
      return false;
    }
    if ((name.is("endif") || name.is("else")) && !rest.isEmpty()) {
      diagnostics.warn(
          Warning.PP_UNEXPECTED_TOKENS,
          rest.get(0).location(),
          "the text after #" + name.text() + " is ignored");
    }
    if (name.is("endif")) {
      open.pop();
      return true;
    }
    group.sawElse = name.is("else");
    boolean enters = !group.taken && (group.sawElse || holds(name, rest));
    group.taken |= enters;
    return enters;
  }

  /** Skips to the next line that belongs to the innermost group, and gives that line. */
  private List<PpToken> skipGroup() {
    input.setSkipping(true);
    int depth = 0;
    List<PpToken> found = List.of();
    while (found.isEmpty() && input.peek().kind() != PpToken.Kind.END) {
      PpToken token = input.next();
      if (token.lineStart() && token.is('#')) {
        List<PpToken> line = input.restOfLine();
        String name = line.isEmpty() ? "" : line.get(0).text();
        found = depth == 0 && (continues(name) || name.equals("endif")) ? line : found;
        depth += opens(name) ? 1 : name.equals("endif") ? -1 : 0;
      }
    }
    input.setSkipping(false);
    return found;
  }

  private boolean holds(PpToken name, List<PpToken> rest) {
    if (rest.isEmpty()) {
      diagnostics.error(name.location(), "#" + name.text() + " has nothing to test");
      return false;
    }
    if (name.text().endsWith("def")) {
      return isDefined(
              rest.get(0).is('%') && rest.size() > 1
                  ? "%" + rest.get(1).text()
                  : rest.get(0).text())
          != name.text().endsWith("ndef");
    }
    // A second round, because a macro may expand to "defined".
    List<PpToken> tokens = new ArrayList<>(answerQueries(expander.expandAll(answerQueries(rest))));
    tokens.removeIf(token -> token.is("\\"));
    try {
      Expression condition = PpToken.toExpression(tokens);
      // Where headers are not read, a macro that is not known may well be defined in one.
      return Evaluator.holds(condition) && (readsHeaders || Evaluator.surelyHolds(condition));
    } catch (NotConstant e) {
      diagnostics.warn(
          Warning.PP_EVALUATION,
          name.location(),
          "'" + Substitution.spell(rest) + "' counts as false, because " + e.getMessage());
      return false;
    }
  }

  private boolean isDefined(String name) {
    return expander.macros().containsKey(name)
        || name.equals("__has_include")
        || name.equals("__LINE__")
        || name.equals("__FILE__");
  }

  /** Replaces {@code defined X} and {@code __has_include(X)} by 0 or 1. */
  private List<PpToken> answerQueries(List<PpToken> tokens) {
    List<PpToken> result = new ArrayList<>();
    int at = 0;
    while (at < tokens.size()) {
      PpToken token = tokens.get(at++);
      if (!token.is("defined") && !token.is("__has_include") && !token.is("__has_include_next")) {
        result.add(token);
        continue;
      }
      boolean parenthesised = at < tokens.size() && tokens.get(at).is('(');
      int start = parenthesised ? at + 1 : at;
      int end = parenthesised ? start : start + 1;
      while (parenthesised && end < tokens.size() && !tokens.get(end).is(')')) {
        end++;
      }
      at = parenthesised ? end + 1 : end;
      if (at > tokens.size() || end == start) {
        diagnostics.error(
            token.location(),
            "'" + token.text() + "' needs a name" + (parenthesised ? " and a closing ')'" : ""));
        return List.of(token.as(PpToken.Kind.NUMBER, "0"));
      }
      List<PpToken> operand = tokens.subList(start, end);
      boolean answer =
          token.is("defined") ? isDefined(Substitution.spell(operand)) : hasInclude.test(operand);
      result.add(token.as(PpToken.Kind.NUMBER, answer ? "1" : "0"));
    }
    return result;
  }
}
