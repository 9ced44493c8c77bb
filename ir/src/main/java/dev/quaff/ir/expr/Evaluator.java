package dev.quaff.ir.expr;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates constant expressions by precedence climbing. */
public final class Evaluator {
  private static final Map<String, String> ALTERNATIVES =
      Map.of(
          "and", "&&", "or", "||", "not", "!", "not_eq", "!=", "bitand", "&", "bitor", "|", "xor",
          "^", "compl", "~");
  private static final Value ZERO = IntegerType.INT.wrap(BigInteger.ZERO);

  private final List<Lexeme> lexemes;
  private final boolean condition;
  private boolean refusesCalls;
  private int at;

  /** Above zero inside an operand that short-circuiting leaves unevaluated. */
  private int unevaluated;

  private Evaluator(Expression expression, boolean condition) {
    this.lexemes = expression.lexemes();
    this.condition = condition;
  }

  /** The value of an expression, or null if it is not a constant that Quaff can work out. */
  public static @Nullable Value valueOf(Expression expression) {
    try {
      return evaluate(expression);
    } catch (NotConstant e) {
      return null;
    }
  }

  public static Value evaluate(Expression expression) throws NotConstant {
    return new Evaluator(expression, false).whole();
  }

  /** Evaluates as {@code #if} does: in 64 bits, and with 0 for every name ([cpp.cond]). */
  public static boolean holds(Expression expression) throws NotConstant {
    return Arithmetic.isTrue(new Evaluator(expression, true).whole());
  }

  /** As {@link #holds}, except that the answer must not depend on a call of an unknown macro. */
  public static boolean surelyHolds(Expression expression) throws NotConstant {
    Evaluator evaluator = new Evaluator(expression, true);
    evaluator.refusesCalls = true;
    return Arithmetic.isTrue(evaluator.whole());
  }

  private Value whole() throws NotConstant {
    Value value = conditional();
    if (at < lexemes.size()) {
      throw new NotConstant("'" + peek() + "' was not expected");
    }
    return value;
  }

  private Value conditional() throws NotConstant {
    Value test = binary(1);
    if (!accept("?")) {
      return test;
    }
    boolean truth = Arithmetic.isTrue(test);
    unevaluated += truth ? 0 : 1;
    Value first = conditional();
    expect(":");
    unevaluated += truth ? 1 : -1;
    Value second = conditional();
    unevaluated -= truth ? 1 : 0;
    Value chosen = truth ? first : second;
    if (chosen instanceof Value.Text || first.typeName().equals(second.typeName())) {
      return chosen;
    }
    return Arithmetic.cast(Arithmetic.binary("+", first, second).typeName(), chosen);
  }

  private Value binary(int lowest) throws NotConstant {
    Value left = unary();
    while (true) {
      // The parser sees ">>" as two tokens, because of template argument lists.
      boolean shift = peek().equals(">") && at + 1 < lexemes.size() && lexemes.get(at + 1).is(">");
      String operator = shift ? ">>" : peek();
      int precedence = precedence(operator);
      if (precedence < lowest) {
        return left;
      }
      at += shift ? 2 : 1;
      if (operator.equals("&&") || operator.equals("||")) {
        boolean truth = Arithmetic.isTrue(left);
        boolean decided = truth == operator.equals("||");
        unevaluated += decided ? 1 : 0;
        boolean right = Arithmetic.isTrue(binary(precedence + 1));
        unevaluated -= decided ? 1 : 0;
        left = Value.Integral.of(decided ? truth : right);
      } else if (operator.equals("<=>")) {
        left = threeWay(left, binary(precedence + 1));
      } else {
        Value right = binary(precedence + 1);
        left = unevaluated > 0 ? left : Arithmetic.binary(operator, left, right);
      }
    }
  }

  /** An ordering is no number, so it must be compared with 0 at once. */
  private Value threeWay(Value left, Value right) throws NotConstant {
    if (condition || !Set.of("==", "!=", "<", ">", "<=", ">=").contains(peek())) {
      throw new NotConstant("'<=>' gives no integer");
    }
    return Arithmetic.binary(
        "-", Arithmetic.binary(">", left, right), Arithmetic.binary("<", left, right));
  }

  private static int precedence(String operator) {
    return switch (operator) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "==", "!=" -> 6;
      case "<", ">", "<=", ">=" -> 7;
      case "<=>" -> 8;
      case "<<", ">>" -> 9;
      case "+", "-" -> 10;
      case "*", "/", "%" -> 11;
      default -> 0;
    };
  }

  private Value unary() throws NotConstant {
    String operator = peek();
    if (accept("-") || accept("+") || accept("~") || accept("!")) {
      return Arithmetic.unary(operator, unary());
    }
    int start = at;
    if (accept("static_cast") && accept("<")) {
      String type = Objects.requireNonNullElse(typeName(), "");
      expect(">");
      return Arithmetic.cast(type, unary());
    }
    String constructed = typeName();
    if (constructed != null && (accept("(") || accept("{"))) {
      String closer = lexemes.get(at - 1).is("(") ? ")" : "}";
      Value operand = peek().equals(closer) ? ZERO : conditional();
      expect(closer);
      return Arithmetic.cast(constructed, operand);
    }
    at = start;
    if (!accept("(")) {
      return primary();
    }
    String cast = typeName();
    if (cast != null && accept(")")) {
      return Arithmetic.cast(cast, unary());
    }
    at = start + 1;
    Value value = conditional();
    expect(")");
    return value;
  }

  /** Reads the name of an arithmetic type, if one comes next. */
  private @Nullable String typeName() {
    if (condition || at == lexemes.size()) {
      return null;
    }
    BuiltinSpelling keywords = new BuiltinSpelling();
    while (BuiltinSpelling.isKeyword(peek())) {
      keywords.add(lexemes.get(at++).text());
    }
    if (!keywords.isEmpty()) {
      return keywords.toString();
    }
    int end = peek().equals("std") && at + 2 < lexemes.size() ? at + 2 : at;
    Lexeme last = lexemes.get(end);
    Value one =
        last.kind() == Lexeme.Kind.TYPE
            ? last.value()
            : last.text().endsWith("_t") ? NumberTypes.one(last.text()) : null;
    at = one == null ? at : end + 1;
    return one == null ? null : one.typeName();
  }

  private Value primary() throws NotConstant {
    if (at == lexemes.size()) {
      throw new NotConstant("an operand is missing");
    }
    Lexeme lexeme = lexemes.get(at++);
    return switch (lexeme.kind()) {
      case NUMBER -> widened(Literals.number(lexeme.text()));
      case CHARACTER -> Literals.character(lexeme.text());
      case STRING -> strings(lexeme);
      case NAME -> name(lexeme);
      case TYPE, PUNCTUATOR ->
          throw new NotConstant("an operand is missing before " + lexeme.text());
    };
  }

  private Value widened(Value value) throws NotConstant {
    if (!condition) {
      return value;
    }
    if (!(value instanceof Value.Integral integral)) {
      throw new NotConstant("#if takes no floating-point numbers");
    }
    boolean signed = integral.type().isSigned();
    return (signed ? IntegerType.LONG_LONG : IntegerType.UNSIGNED_LONG_LONG).wrap(integral.value());
  }

  private Value strings(Lexeme first) throws NotConstant {
    if (!first.text().endsWith("\"")) {
      throw new NotConstant("a user-defined literal is not evaluated");
    }
    Value.Text text = Literals.string(first.text());
    if (at < lexemes.size() && lexemes.get(at).kind() == Lexeme.Kind.STRING) {
      Value.Text rest = (Value.Text) strings(lexemes.get(at++));
      String element = text.elementType().equals("char") ? rest.elementType() : text.elementType();
      return new Value.Text(text.value() + rest.value(), element);
    }
    return text;
  }

  private Value name(Lexeme lexeme) throws NotConstant {
    Value known = lexeme.value();
    if (known != null) {
      return known;
    }
    if (lexeme.is("true") || lexeme.is("false")) {
      return Value.Integral.of(lexeme.is("true"));
    }
    if (!condition) {
      throw new NotConstant("the value of '" + lexeme.text() + "' is not known");
    }
    // A call of an undefined macro: its header was not read, so it counts as 0 as a name does.
    if (accept("(")) {
      if (refusesCalls && unevaluated == 0) {
        throw new NotConstant("the macro '" + lexeme.text() + "' is not defined");
      }
      for (int depth = 1; depth > 0 && at < lexemes.size(); at++) {
        depth += lexemes.get(at).is("(") ? 1 : lexemes.get(at).is(")") ? -1 : 0;
      }
    }
    return ZERO;
  }

  private String peek() {
    String text = at < lexemes.size() ? lexemes.get(at).text() : "";
    return ALTERNATIVES.getOrDefault(text, text);
  }

  private boolean accept(String text) {
    boolean found = peek().equals(text);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String text) throws NotConstant {
    if (!accept(text)) {
      throw new NotConstant("'" + text + "' is missing");
    }
  }
}
