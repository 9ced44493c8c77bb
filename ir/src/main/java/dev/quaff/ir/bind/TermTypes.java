package dev.quaff.ir.bind;

import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.NumberTypes;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the type of an expression. That of an lvalue is a reference. Where declarations do not
 * settle it, the answer is null and never a guess.
 */
final class TermTypes {
  private static final Type BOOL = new Type.Builtin("bool");
  private static final Set<String> TESTS =
      Set.of("==", "!=", "<", ">", "<=", ">=", "&&", "||", "!");

  private final TypeResolver types;
  private final Scope scope;
  private final boolean constantObject;

  /** {@code constantObject} is whether the expression is in a const member function. */
  TermTypes(TypeResolver types, Scope scope, boolean constantObject) {
    this.types = types;
    this.scope = scope;
    this.constantObject = constantObject;
  }

  Scope scope() {
    return scope;
  }

  /** The type without its reference. */
  static Type value(Type type) {
    return Typedefs.shape(type) instanceof Type.Reference reference ? reference.target() : type;
  }

  /** What {@code decltype} gives: for a name, the type that it was declared with. */
  @Nullable Type declared(Term term) {
    Symbol.Entity entity = entity(term);
    return entity == null ? of(term) : known(entity.type());
  }

  @Nullable Type of(Term term) {
    if (term instanceof Term.Literal literal) {
      Value value = Evaluator.valueOf(new Expression(List.of(literal.lexeme())));
      return value == null ? null : DirectiveBinder.typeOf(value);
    } else if (term instanceof Term.Typed typed) {
      return known(types.resolve(typed.type(), scope));
    } else if (term instanceof Term.Group group) {
      return of(group.inner());
    } else if (term instanceof Term.Named named) {
      return ofName(named);
    } else if (term instanceof Term.Member member) {
      Type object = of(member.object());
      Symbol.Entity entity = entity(member);
      return object == null || entity == null
          ? null
          : lvalue(entity, Typedefs.isConst(value(object)));
    } else if (term instanceof Term.Unary unary) {
      Type operand = of(unary.operand());
      return unary.operator().equals("!")
          ? BOOL
          : operand == null ? null : ofUnary(unary.operator(), operand);
    } else if (term instanceof Term.Binary binary) {
      return ofBinary(binary);
    } else if (term instanceof Term.Choice choice) {
      return common(of(choice.first()), of(choice.second()));
    }
    return term instanceof Term.Call call ? ofCall(call) : null;
  }

  private static @Nullable Type known(Type type) {
    Type settled = Typedefs.settle(type);
    return Types.parts(settled).contains(Type.AUTO) ? null : settled;
  }

  private Symbol.@Nullable Entity entity(Term term) {
    Symbol found = null;
    if (term instanceof Term.Named named && named.name().last().arguments() == null) {
      found = types.find(named.name(), scope, Scope.Want.ANY);
    } else if (term instanceof Term.Member member && member.name().last().arguments() == null) {
      found = member(of(member.object()), member.name().simple());
    }
    return found instanceof Symbol.Entity entity ? entity : null;
  }

  private @Nullable Symbol member(@Nullable Type object, String name) {
    ClassSymbol owner = object == null ? null : types.classOf(value(object));
    return owner == null ? null : owner.scope().member(name, Scope.Want.ANY);
  }

  private @Nullable Type ofName(Term.Named named) {
    Name name = named.name();
    ClassSymbol owner = scope.owner();
    Symbol.Entity entity = entity(named);
    if (entity != null) {
      return lvalue(entity, constantObject);
    } else if (name.simple().equals("this") && owner != null) {
      return new Type.Pointer(Types.qualify(owner.type(), constantObject, false));
    } else if (types.find(name, scope, Scope.Want.TYPE) instanceof Symbol.Argument argument
        && argument.types().size() == 1
        && argument.types().get(0) instanceof Type.NonType given) {
      Value value = Evaluator.valueOf(given.expression());
      return value == null ? null : DirectiveBinder.typeOf(value);
    }
    return name.simple().equals("true") || name.simple().equals("false") ? BOOL : null;
  }

  private static @Nullable Type lvalue(Symbol.Entity entity, boolean inConstantObject) {
    Type type = known(entity.type());
    if (type == null || (type instanceof Type.Callable && entity.overloaded() != null)) {
      return null;
    }
    boolean isEnumerator = entity.value() != null && !Typedefs.isConst(type);
    return isEnumerator
        ? type
        : Types.reference(Types.qualify(type, inConstantObject && entity.isField(), false), false);
  }

  private @Nullable Type ofUnary(String operator, Type operand) {
    Type plain = Typedefs.decay(Typedefs.expose(value(operand)));
    Value number = number(operand);
    if (operator.equals("&")) {
      return new Type.Pointer(value(operand));
    } else if (operator.equals("*") && plain instanceof Type.Pointer pointer) {
      return Types.reference(pointer.target(), false);
    } else if (number == null && !(plain instanceof Type.Pointer)) {
      return operatorCall(operator, operand, List.of());
    }
    return switch (operator) {
      case "post" -> Types.unqualified(value(operand));
      case "++", "--" -> operand;
      default -> arithmetic("+", operand, operand);
    };
  }

  private @Nullable Type ofBinary(Term.Binary binary) {
    String operator = binary.operator();
    if (TESTS.contains(operator)) {
      return BOOL;
    } else if (operator.equals(",")) {
      return of(binary.right());
    }
    Type left = of(binary.left());
    Type right = of(binary.right());
    if (left == null) {
      return null;
    }
    Type plain = Typedefs.decay(Typedefs.expose(value(left)));
    if (plain instanceof Type.Pointer pointer && operator.equals("[]")) {
      return Types.reference(pointer.target(), false);
    } else if (operator.endsWith("=") && (number(left) != null || plain instanceof Type.Pointer)) {
      return left;
    } else if (right != null && number(right) != null && plain instanceof Type.Pointer) {
      return plain;
    } else if (right != null && number(left) != null && number(right) != null) {
      return arithmetic(operator, left, right);
    }
    List<@Nullable Type> operands = new ArrayList<>();
    operands.add(right);
    return operatorCall(operator, left, operands);
  }

  private @Nullable Type operatorCall(String operator, Type object, List<@Nullable Type> rest) {
    String name = "operator " + operator;
    Type result = call(member(object, name), rest, Typedefs.isConst(value(object)));
    List<@Nullable Type> all = new ArrayList<>(rest);
    all.add(0, object);
    result = result == null ? StandardResults.ofOperator(operator, all) : result;
    return result == null
        ? call(scope.namespace().lookup(name, Scope.Want.ANY), all, false)
        : result;
  }

  private static @Nullable Value number(Type type) {
    return NumberTypes.one(Typedefs.shape(value(type)).key());
  }

  /** An operand's own spelling is kept if it has the result's type, as {@code size_t} may. */
  private static @Nullable Type arithmetic(String operator, Type left, Type right) {
    Value first = number(left);
    Value second = number(right);
    String result =
        first == null || second == null ? null : NumberTypes.result(operator, first, second);
    if (result == null) {
      return null;
    }
    for (Type operand : List.of(left, right)) {
      if (Objects.requireNonNull(number(operand)).typeName().equals(result)) {
        return Types.unqualified(value(operand));
      }
    }
    return new Type.Builtin(result);
  }

  private static @Nullable Type common(@Nullable Type first, @Nullable Type second) {
    if (first == null || second == null) {
      return null;
    } else if (Types.same(first, second)) {
      return first;
    }
    Type plain = Types.unqualified(value(first));
    return Types.same(plain, Types.unqualified(value(second)))
        ? plain
        : arithmetic("+", first, second);
  }

  private @Nullable Type ofCall(Term.Call call) {
    List<@Nullable Type> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(of(argument)));
    Symbol.Entity entity = entity(call.callee());
    if (call.callee() instanceof Term.Member member) {
      Type object = of(member.object());
      Type standard =
          object == null ? null : StandardResults.ofMethod(value(object), member.name().simple());
      return standard != null || object == null
          ? standard
          : call(entity, arguments, Typedefs.isConst(value(object)));
    } else if (entity != null || !(call.callee() instanceof Term.Named named)) {
      Type callee = of(call.callee());
      return callee != null && Typedefs.isObject(value(callee))
          ? operatorCall("()", callee, arguments)
          : call(entity, arguments, constantObject);
    } else if (types.find(named.name(), scope, Scope.Want.TYPE) != null) {
      Type type = types.resolve(new Type.Named(named.name()), scope);
      // A template's arguments would have to be deduced from the call.
      return type instanceof Type.Named own
              && own.referent() instanceof TemplateSymbol
              && !own.name().hasArguments()
          ? null
          : type;
    } else {
      return StandardResults.ofFunction(
          named.name().mapArguments(type -> types.resolve(type, scope)), arguments);
    }
  }

  /**
   * The result that all the overloads that could be called share; or else that of those that fit
   * exactly.
   */
  private static @Nullable Type call(
      @Nullable Symbol function, List<@Nullable Type> arguments, boolean onConstant) {
    List<Type.Callable> viable = new ArrayList<>();
    for (Symbol.Entity each = function instanceof Symbol.Entity last ? last : null;
        each != null;
        each = each.overloaded()) {
      Type shape = Typedefs.shape(each.type());
      shape = shape instanceof Type.Pointer pointer ? Typedefs.shape(pointer.target()) : shape;
      if (shape instanceof Type.Callable callable && takes(callable, arguments.size())) {
        viable.add(callable);
      }
    }
    Type result = shared(viable);
    if (result == null) {
      viable.removeIf(callable -> !fitsExactly(callable, arguments));
      result = shared(viable);
    }
    if (result == null) {
      viable.removeIf(callable -> callable.suffix().isConst() != onConstant);
      result = shared(viable);
    }
    return result;
  }

  private static boolean takes(Type.Callable function, int count) {
    int most = function.parameters().size();
    return count < most
        ? function.parameters().get(count).hasDefault()
            || function.parameters().get(count).isEllipsis()
        : count == most || (most > 0 && function.parameters().get(most - 1).isEllipsis());
  }

  private static boolean fitsExactly(Type.Callable function, List<@Nullable Type> arguments) {
    for (int at = 0; at < Math.min(arguments.size(), function.parameters().size()); at++) {
      Type argument = arguments.get(at);
      Type parameter = Typedefs.settle(function.parameters().get(at).type());
      if (argument == null
          || !Types.same(Typedefs.shape(value(argument)), Typedefs.shape(value(parameter)))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Type shared(List<Type.Callable> functions) {
    Type result = functions.isEmpty() ? null : known(functions.get(0).result());
    for (Type.Callable other : functions) {
      if (result != null && !Types.same(result, Typedefs.settle(other.result()))) {
        return null;
      }
    }
    return result;
  }
}
