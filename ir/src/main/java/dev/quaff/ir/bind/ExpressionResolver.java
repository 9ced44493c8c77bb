package dev.quaff.ir.bind;

import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Qualifies the names in an expression, so that it means the same at file scope. */
final class ExpressionResolver {
  private final TypeResolver types;

  ExpressionResolver(TypeResolver types) {
    this.types = types;
  }

  Expression resolve(Expression expression, Scope scope) {
    List<Lexeme> source = expression.lexemes();
    List<Lexeme> resolved = new ArrayList<>();
    int at = 0;
    while (at < source.size()) {
      Lexeme lexeme = source.get(at);
      if (lexeme.is("sizeof")
          && isAt(source, at + 1, "...")
          && isAt(source, at + 4, ")")
          && scope.lookup(source.get(at + 3).text(), Scope.Want.TYPE)
              instanceof Symbol.Argument pack) {
        resolved.add(new Lexeme(Lexeme.Kind.NUMBER, "" + pack.types().size(), lexeme.spaced()));
        at += 5;
      } else if (lexeme.kind() == Lexeme.Kind.NAME && !isMember(source, at)) {
        at = resolveName(source, at, scope, resolved);
      } else {
        resolved.add(lexeme);
        at++;
      }
    }
    return new Expression(resolved);
  }

  private static boolean isMember(List<Lexeme> source, int at) {
    return isAt(source, at - 1, ".") || isAt(source, at - 1, "->") || isAt(source, at - 1, "::");
  }

  private static boolean isAt(List<Lexeme> source, int at, String text) {
    return at >= 0 && at < source.size() && source.get(at).is(text);
  }

  /** Resolves the longest known prefix of {@code a::b::c}, and returns the index after it. */
  private int resolveName(List<Lexeme> source, int start, Scope scope, List<Lexeme> resolved) {
    Lexeme first = source.get(start);
    List<Name> prefixes = new ArrayList<>(List.of(Name.of(first.text())));
    int end = start + 1;
    while (isAt(source, end, "::")
        && end + 1 < source.size()
        && source.get(end + 1).kind() == Lexeme.Kind.NAME) {
      prefixes.add(
          prefixes.get(prefixes.size() - 1).plus(new Name.Segment(source.get(end + 1).text())));
      end += 2;
    }
    for (int count = prefixes.size(); count > 0; count--, end -= 2) {
      Name name = prefixes.get(count - 1);
      Scope.Want want = isAt(source, end, "::") ? Scope.Want.TYPE : Scope.Want.ANY;
      Symbol symbol = types.find(name, scope, want);
      symbol = symbol == null ? types.find(name, scope, Scope.Want.TEMPLATE) : symbol;
      if (symbol != null) {
        String next = end < source.size() ? source.get(end).text() : "";
        resolved.add(spell(symbol, first.spaced(), next));
        return symbol instanceof Symbol.Argument pack && pack.isPack() && next.equals("...")
            ? end + 1
            : end;
      }
    }
    resolved.add(first);
    return start + 1;
  }

  private Lexeme spell(Symbol symbol, boolean spaced, String next) {
    String text;
    Value value = null;
    if (symbol instanceof Symbol.Entity entity) {
      text = entity.name().toString();
      value = entity.value();
    } else if (symbol instanceof Symbol.Namespace namespace) {
      text = namespace.scope().path().toString();
    } else if (symbol instanceof Symbol.Argument pack && pack.isPack()) {
      text = pack.text();
    } else {
      TemplateSymbol template = symbol instanceof ClassSymbol owner ? owner.template() : null;
      Type type = types.typeOf(template != null && next.equals("<") ? template : symbol, null);
      if (type instanceof Type.NonType nonType) {
        Expression argument = nonType.expression();
        text = argument.lexemes().size() == 1 ? argument.toString() : "(" + argument + ")";
        value = Evaluator.valueOf(argument);
      } else {
        text = spellType(Objects.requireNonNull(type), next);
      }
    }
    return new Lexeme(Lexeme.Kind.NAME, text, spaced, value);
  }

  private static String spellType(Type type, String next) {
    if (type instanceof Type.Named named) {
      return named.name().toString();
    }
    // "unsigned int()" and "char *()" are not expressions.
    boolean constructs = next.equals("(") || next.equals("{") || next.equals("::");
    String text = type.spelling();
    return constructs && !CodeText.isIdentifier(text) ? "quaff::Identity< " + text + " >" : text;
  }

  /** The type of {@code decltype(operand)}, as far as declarations alone can tell. */
  Type typeOf(Expression operand, Scope scope) {
    String text = operand.toString().replace(" ", "");
    boolean address = text.startsWith("&");
    Name name = Name.EMPTY;
    for (String identifier : text.substring(address ? 1 : 0).split("::", -1)) {
      name = name.plus(new Name.Segment(identifier));
    }
    if (types.find(name, scope, Scope.Want.ANY) instanceof Symbol.Entity entity
        && !(address && entity.name().isQualified())
        && !Types.isBuiltin(Types.base(entity.type()), "auto")) {
      return address ? new Type.Pointer(entity.type()) : entity.type();
    }
    Expression resolved = resolve(operand, scope);
    Value value = Evaluator.valueOf(resolved);
    return value == null || value instanceof Value.Text
        ? new Type.Decltype(resolved)
        : new Type.Builtin(value.typeName());
  }
}
