package dev.quaff.ir.bind;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a type as far as SWIG does before it makes a name of it. Unlike {@link
 * Typedefs#canonical}, it neither evaluates expressions nor adjusts the types of parameters.
 */
public final class WrittenTypes {
  private final TypeResolver types;
  private final Scope global;
  private final Dialect dialect;

  public WrittenTypes(TypeResolver types, Scope global, Dialect dialect) {
    this.types = types;
    this.global = global;
    this.dialect = dialect;
  }

  /** The type without typedefs, and with the default arguments of its templates. */
  public Type spelledOut(Type type) {
    Type outer = Typedefs.expose(type);
    if (outer instanceof Type.NonType argument) {
      return namesConstantVariable(argument.expression()) ? Typedefs.canonical(argument) : argument;
    }
    if (outer instanceof Type.Callable function && endsInClass(function)) {
      // SWIG stops once it finds a class, and so leaves the parameters' typedefs.
      return function.withResult(spelledOut(function.result()));
    }
    return Types.mapChildren(withDefaults(outer), this::spelledOut);
  }

  private boolean endsInClass(Type.Callable function) {
    ClassSymbol result = ClassSymbol.of(Types.base(Typedefs.canonical(function.result())));
    return result != null
        && result.template() == null
        && (dialect.cplusplus() || result.isDefined());
  }

  private boolean namesConstantVariable(Expression expression) {
    if (expression.lexemes().size() != 1) {
      return false;
    }
    Name name = Name.EMPTY;
    for (String identifier : expression.toString().split("::", -1)) {
      name = name.plus(new Name.Segment(identifier));
    }
    // An enumerator's type is not const.
    return types.find(name, global, Scope.Want.ANY) instanceof Symbol.Entity entity
        && Typedefs.isConst(entity.type());
  }

  private Type withDefaults(Type type) {
    if (!(type instanceof Type.Named named) || !named.name().hasArguments()) {
      return type;
    }
    Name written = Name.EMPTY;
    Name completed = Name.EMPTY;
    for (Name.Segment segment : named.name().segments()) {
      written = written.plus(segment);
      completed = completed.plus(new Name.Segment(segment.identifier(), allArguments(written)));
    }
    return named.withName(completed);
  }

  /** The template arguments of a name's last segment, or null if it has no list. */
  private @Nullable List<Type> allArguments(Name name) {
    List<Type> arguments = name.last().arguments();
    if (arguments == null
        || !(types.find(name, global, Scope.Want.TYPE) instanceof TemplateSymbol template)
        || template.definitions().isEmpty()) {
      return arguments;
    }
    ClassSymbol instance = template.instance(arguments);
    if (instance != null && !instance.isImplicit() && dialect.release().isAtLeast(4, 2)) {
      return arguments;
    }
    List<Type> all = types.templateArguments().complete(template, template.primary(), arguments);
    return all == null ? arguments : all;
  }
}
