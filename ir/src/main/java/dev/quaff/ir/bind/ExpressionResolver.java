package dev.quaff.ir.bind;

import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.NumberTypes;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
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
        Value one = NumberTypes.one(Typedefs.shape(Objects.requireNonNull(type)).key());
        return new Lexeme(
            one == null ? Lexeme.Kind.NAME : Lexeme.Kind.TYPE, spellType(type, next), spaced, one);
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

  /** The type of a {@code decltype}. What Quaff cannot work out is left to the compiler. */
  Type typeOf(Type.Decltype decltype, Scope scope) {
    Term term = decltype.term();
    if (term == null) {
      return decltype;
    }
    // The address of a member is no plain pointer.
    boolean ofMember =
        term instanceof Term.Unary unary
            && unary.operand() instanceof Term.Named named
            && named.name().isQualified();
    Type type = ofMember ? null : new TermTypes(types, scope, false).declared(term);
    if (type != null) {
      return types.resolve(type, scope.root());
    } else if (term instanceof Term.Named named
        && types.find(named.name(), scope, Scope.Want.TYPE) != null) {
      return types.resolve(new Type.Named(named.name()), scope);
    }
    return new Type.Decltype(withoutLocals(resolve(decltype.operand(), scope), scope), null);
  }

  /** No wrapper can name a parameter, so each gives way to a value of its type. */
  private static Expression withoutLocals(Expression expression, Scope scope) {
    List<Lexeme> lexemes = new ArrayList<>(expression.lexemes());
    for (int at = 0; at < lexemes.size(); at++) {
      Lexeme lexeme = lexemes.get(at);
      if (scope.holdsArguments()
          && !isMember(lexemes, at)
          && scope.own(lexeme.text(), Scope.Want.ANY) instanceof Symbol.Entity local) {
        String value = "std::declval< " + Types.reference(local.type(), false).spelling() + " >()";
        lexemes.set(at, new Lexeme(Lexeme.Kind.NAME, value, lexeme.spaced()));
      }
    }
    return new Expression(lexemes);
  }
}
