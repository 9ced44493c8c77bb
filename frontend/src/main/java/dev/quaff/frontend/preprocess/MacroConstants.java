package dev.quaff.frontend.preprocess;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.syntax.Directive;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Picks out the macros that are, or may be, constants. */
final class MacroConstants {
  private final PreprocessorOptions options;
  private final Diagnostics diagnostics;
  private final List<Preprocessed.MacroConstant> found = new ArrayList<>();

  MacroConstants(PreprocessorOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  List<Preprocessed.MacroConstant> all() {
    return found;
  }

  /**
   * Takes a macro with its body expanded, and the index of the token that follows its definition.
   */
  void consider(Macro macro, Expression body, int index) {
    Expression value = withoutSemicolon(body);
    boolean needsHeader =
        !options.cplusplus()
            && value.lexemes().stream()
                .anyMatch(word -> word.is("true") || word.is("false") || word.is("bool"));
    // Where every header is read, a macro that names an enumerator can be a constant too.
    boolean possible = mayBeCast(value) || (options.headers() != null && value.isPresent());
    if (!needsHeader && (possible || Evaluator.valueOf(value) != null)) {
      found.add(
          new Preprocessed.MacroConstant(
              index,
              new Directive.ConstantDecl(macro.location(), macro.name(), null, value, true)));
    } else if (lacksLastOperand(value)) {
      diagnostics.warn(
          Warning.PARSE_BAD_VALUE,
          macro.location(),
          "the constant '" + macro.name() + "' is not wrapped, because it ends in an operator");
    }
  }

  /** {@code #define SIZE 8;} is a slip that SWIG forgives. */
  private static Expression withoutSemicolon(Expression body) {
    List<Lexeme> lexemes = body.lexemes();
    boolean endsInOne = body.isPresent() && lexemes.get(lexemes.size() - 1).is(";");
    return endsInOne ? new Expression(lexemes.subList(0, lexemes.size() - 1)) : body;
  }

  /** Only the binder can tell whether {@code (name)1} or {@code name(1)} is a cast to a typedef. */
  private static boolean mayBeCast(Expression value) {
    List<Lexeme> lexemes = value.lexemes();
    for (int at = 0; at + 2 < lexemes.size(); at++) {
      Lexeme next = lexemes.get(at + 1);
      if (lexemes.get(at).kind() == Lexeme.Kind.NAME
          && (next.is("(")
              || next.is("{")
              || next.is(">")
              || (next.is(")") && !lexemes.get(at + 2).is(")")))) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a constant with an arithmetic operator after it. */
  private static boolean lacksLastOperand(Expression value) {
    List<Lexeme> lexemes = value.lexemes();
    int last = lexemes.size() - 1;
    return last > 0
        && Set.of("+", "-", "*", "/", "%", "&", "|", "^").contains(lexemes.get(last).text())
        && Evaluator.valueOf(new Expression(lexemes.subList(0, last))) != null;
  }
}
