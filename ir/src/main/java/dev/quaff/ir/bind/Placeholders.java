package dev.quaff.ir.bind;

import dev.quaff.ir.expr.Term;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces {@code auto} by what it stands for ([dcl.spec.auto]). What cannot be deduced stays. */
final class Placeholders {
  private final TypeResolver types;

  Placeholders(TypeResolver types) {
    this.types = types;
  }

  static boolean hasOne(Type type) {
    return Types.base(type) instanceof Type.Decltype decltype && decltype.isPlaceholder();
  }

  /** A scope in which some parameters or local variables are declared, with resolved types. */
  static Scope declaring(List<Parameter> variables, Scope around) {
    Scope scope = around.forArguments();
    for (Parameter variable : variables) {
      scope.declareValue(
          variable.name(), new Symbol.Entity(Name.of(variable.name()), variable.type(), null));
    }
    return scope;
  }

  /**
   * A member function's body sees all of its class, so its result is deduced when it is first
   * needed.
   */
  Type later(Type written, Scope scope, boolean constantObject) {
    Type[] found = {null};
    Referent.Pending pending =
        use -> {
          if (found[0] == null) {
            // A function that calls itself finds this.
            found[0] = Type.AUTO;
            found[0] = deduce(written, scope, constantObject);
          }
          return found[0];
        };
    return new Type.Named(Name.of("auto"), Tag.NONE, pending);
  }

  Type deduce(Type written, Scope scope, boolean constantObject) {
    Term term = ((Type.Decltype) Types.base(written)).term();
    if (!(term instanceof Term.Body body)) {
      Type type =
          term == null ? null : deduce(written, term, new TermTypes(types, scope, constantObject));
      return type == null ? Type.AUTO : type;
    }
    Type agreed = body.returns().isEmpty() ? Type.VOID : null;
    for (Term.Returned returned : body.returns()) {
      Scope inner = scope;
      for (Parameter local : returned.locals()) {
        Type type =
            hasOne(local.type())
                ? deduce(local.type(), inner, constantObject)
                : types.resolve(local.type(), inner);
        inner = declaring(List.of(local.withType(type)), inner);
      }
      Type type = deduce(written, returned.value(), new TermTypes(types, inner, constantObject));
      if (type != null && agreed != null && !Types.same(type, agreed)) {
        // They are in the branches of an "if constexpr".
        return Type.AUTO;
      }
      agreed = agreed == null ? type : agreed;
    }
    return agreed == null ? Type.AUTO : agreed;
  }

  private @Nullable Type deduce(Type written, Term term, TermTypes terms) {
    boolean exact = ((Type.Decltype) Types.base(written)).operand().isPresent();
    Type actual = exact ? terms.declared(term) : terms.of(term);
    if (actual == null) {
      return null;
    }
    // What the standard library's functions give is spelled as in a source file.
    actual = types.resolve(actual, terms.scope().root());
    if (exact) {
      return actual;
    } else if (written instanceof Type.Reference reference) {
      boolean isLvalue = Typedefs.shape(actual) instanceof Type.Reference given && !given.rvalue();
      Type target = match(reference.target(), TermTypes.value(actual));
      return target == null ? null : new Type.Reference(target, reference.rvalue() && !isLvalue);
    }
    return match(written, Typedefs.decay(TermTypes.value(actual)));
  }

  private static @Nullable Type match(Type pattern, Type actual) {
    Type inner = Types.inner(pattern);
    if (inner == null) {
      return actual;
    }
    Type part = pattern instanceof Type.Qualified ? actual : Types.inner(Typedefs.shape(actual));
    Type matched = part == null ? null : match(inner, part);
    return matched == null ? null : Types.withInner(pattern, matched);
  }
}
