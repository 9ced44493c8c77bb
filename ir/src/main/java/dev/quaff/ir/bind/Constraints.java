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
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Tells whether a requires-clause holds ([temp.constr]), as far as declarations show. */
final class Constraints {
  /** In this order, a conjunction is the lesser of its operands, and a disjunction the greater. */
  enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }

    Truth not() {
      return this == UNKNOWN ? this : of(this == FALSE);
    }

    Truth and(Truth other) {
      return compareTo(other) < 0 ? this : other;
    }
  }

  /** A concept cannot name itself, but faulty input may. */
  private static final int MAX_DEPTH = 50;

  private final TypeResolver types;
  private int depth;

  Constraints(TypeResolver types) {
    this.types = types;
  }

  /** The constraints of a template's header, in a scope that has its arguments. */
  Truth of(Declaration.Template template, Scope scope) {
    Term clause = template.constraint();
    Truth truth = clause == null ? Truth.TRUE : of(clause, scope);
    for (Declaration.TemplateParameter parameter : template.parameters()) {
      // The parser takes "Concept T" for a parameter that is a value.
      if (parameter.valueType() instanceof Type.Named concept
          && scope.lookup(parameter.name(), Scope.Want.TYPE) instanceof Symbol.Argument given
          && !given.isPack()
          && !(given.types().get(0) instanceof Type.NonType)) {
        List<Type> arguments = new ArrayList<>(given.types());
        List<Type> more = concept.name().last().arguments();
        arguments.addAll(more == null ? List.of() : more);
        Name name =
            concept.name().qualifier().plus(new Name.Segment(concept.name().simple(), arguments));
        truth = truth.and(ofName(name, scope));
      }
    }
    return truth;
  }

  Truth of(Term term, Scope scope) {
    if (term instanceof Term.Group group) {
      return of(group.inner(), scope);
    } else if (term instanceof Term.Unary unary && unary.operator().equals("!")) {
      return of(unary.operand(), scope).not();
    } else if (term instanceof Term.Binary both && both.operator().equals("&&")) {
      return of(both.left(), scope).and(of(both.right(), scope));
    } else if (term instanceof Term.Binary either && either.operator().equals("||")) {
      return of(either.left(), scope).not().and(of(either.right(), scope).not()).not();
    } else if (term instanceof Term.Named named && named.name().hasArguments()) {
      return ofName(named.name(), scope);
    }
    List<Lexeme> lexemes = new ArrayList<>();
    spell(term, lexemes);
    return Evaluator.valueOf(types.resolve(new Expression(lexemes), scope))
            instanceof Value.Integral number
        ? Truth.of(number.value().signum() != 0)
        : Truth.UNKNOWN;
  }

  private static void spell(Term term, List<Lexeme> lexemes) {
    lexemes.add(new Lexeme(Lexeme.Kind.PUNCTUATOR, "(", false));
    if (term instanceof Term.Literal literal) {
      lexemes.add(literal.lexeme());
    } else if (term instanceof Term.Named named && !named.name().isQualified()) {
      lexemes.add(new Lexeme(Lexeme.Kind.NAME, named.name().toString(), false));
    } else if (term instanceof Term.Group group) {
      spell(group.inner(), lexemes);
    } else if (term instanceof Term.Binary binary) {
      spell(binary.left(), lexemes);
      lexemes.add(new Lexeme(Lexeme.Kind.PUNCTUATOR, binary.operator(), false));
      spell(binary.right(), lexemes);
    }
    lexemes.add(new Lexeme(Lexeme.Kind.PUNCTUATOR, ")", false));
  }

  private Truth ofName(Name written, Scope scope) {
    Name name = written.simple().equals("value") ? written.qualifier() : written;
    List<Type> given = name.last().arguments();
    List<Type> arguments = given == null ? List.of() : types.resolveAll(given, scope);
    if (types.find(name, scope, Scope.Want.TEMPLATE) instanceof TemplateSymbol template
        && template.primary().template().subject() instanceof Declaration.Concept concept) {
      List<Type> all = types.templateArguments().complete(template, template.primary(), arguments);
      depth++;
      Truth truth =
          all == null || depth > MAX_DEPTH
              ? Truth.UNKNOWN
              : of(concept.definition(), TemplateArguments.bind(template.primary(), all));
      depth--;
      return truth;
    }
    boolean standard = name.qualifier().simple().equals("std") && !arguments.isEmpty();
    return standard && arguments.stream().allMatch(Constraints::isKnown)
        ? ofTrait(name.simple().replaceFirst("^is_", "").replaceFirst("_v$", ""), arguments)
        : Truth.UNKNOWN;
  }

  /** An unknown name may be a typedef for anything, unless it is a standard class's. */
  private static boolean isKnown(Type type) {
    Type base = Types.base(Typedefs.canonical(Typedefs.settle(type)));
    return base instanceof Type.Builtin
        || (base instanceof Type.Named named
            && (named.referent() instanceof Symbol || named.key().equals("std::string")));
  }

  private static Truth ofTrait(String trait, List<Type> arguments) {
    Type first = Typedefs.canonical(Typedefs.settle(arguments.get(0)));
    Type second = Typedefs.canonical(Typedefs.settle(arguments.get(arguments.size() - 1)));
    Type shape = Types.unqualified(first);
    Value number = NumberTypes.one(shape.key());
    boolean signed = number instanceof Value.Integral integral && integral.type().isSigned();
    return switch (trait) {
      case "integral" -> Truth.of(number instanceof Value.Integral);
      case "signed_integral" -> Truth.of(signed);
      case "unsigned_integral", "unsigned" -> Truth.of(number instanceof Value.Integral && !signed);
      case "signed" -> Truth.of(signed || number instanceof Value.Real);
      case "floating_point" -> Truth.of(number instanceof Value.Real);
      case "arithmetic" -> Truth.of(number != null);
      case "same", "same_as" -> Truth.of(Types.same(first, second));
      case "pointer" -> Truth.of(shape instanceof Type.Pointer);
      case "reference" -> Truth.of(shape instanceof Type.Reference);
      case "const" -> Truth.of(Typedefs.isConst(first));
      case "void" -> Truth.of(Typedefs.isVoid(first));
      case "enum" -> Truth.of(Typedefs.isEnum(first));
      case "class" -> Truth.of(number == null && Typedefs.isObject(first));
      case "derived_from" -> derives(first, second);
      case "base_of" -> derives(second, first);
      default -> Truth.UNKNOWN;
    };
  }

  private static Truth derives(Type derived, Type base) {
    ClassSymbol symbol = ClassSymbol.of(derived);
    if (symbol == null) {
      return Typedefs.isObject(derived) ? Truth.UNKNOWN : Truth.FALSE;
    } else if (symbol.lineage().contains(ClassSymbol.of(base))) {
      return Truth.TRUE;
    }
    boolean complete =
        symbol.lineage().stream()
            .allMatch(
                each ->
                    each.isDefined()
                        && each.bases().stream().allMatch(own -> own.symbol() != null));
    return complete ? Truth.FALSE : Truth.UNKNOWN;
  }
}
