package dev.quaff.ir.type;

import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through typedefs, and answers the questions about a type that depend on doing so. */
public final class Typedefs {
  private Typedefs() {}

  /** Looks up again the names that were unknown where they were used. */
  public static Type settle(Type type) {
    if (type instanceof Type.Named named && named.referent() instanceof Referent.Pending pending) {
      return pending.retry(named);
    }
    return Types.mapChildren(type, Typedefs::settle);
  }

  /** The type with its leftmost typedef replaced by the definition, or null if it has none. */
  public static @Nullable Type reduceOnce(Type type) {
    Type inner = Types.inner(type);
    if (inner != null) {
      Type reduced = reduceOnce(inner);
      return reduced == null ? null : Types.withInner(type, reduced);
    }
    if (type instanceof Type.Named named && named.referent() instanceof Referent.Alias alias) {
      return alias.target();
    }
    boolean[] done = {false};
    Type mapped =
        Types.mapChildren(
            type,
            child -> {
              Type reduced = done[0] ? null : reduceOnce(child);
              done[0] |= reduced != null;
              return reduced == null ? child : reduced;
            });
    return done[0] ? mapped : null;
  }

  /** The type with no typedefs anywhere, and with constant expressions evaluated. */
  public static Type canonical(Type type) {
    Type outer = expose(type);
    if (outer instanceof Type.NonType nonType) {
      return new Type.NonType(evaluated(nonType.expression()));
    } else if (outer instanceof Type.Array array) {
      return new Type.Array(canonical(array.element()), evaluated(array.size()));
    } else if (outer instanceof Type.Callable callable) {
      List<Parameter> adjusted =
          Types.mapParameters(callable.parameters(), each -> decay(canonical(each)));
      return new Type.Callable(canonical(callable.result()), adjusted, callable.suffix());
    }
    return Types.mapChildren(outer, Typedefs::canonical);
  }

  private static Expression evaluated(Expression expression) {
    if (expression.isPresent() && Evaluator.valueOf(expression) instanceof Value.Integral value) {
      String text = value.value().toString();
      if (value.type() == IntegerType.BOOL) {
        text = value.value().signum() == 0 ? "false" : "true";
      }
      return new Expression(List.of(new Lexeme(Lexeme.Kind.NAME, text, false, value)));
    }
    return expression;
  }

  /** Reduces typedefs only until the outermost structure of the type shows. */
  public static Type expose(Type type) {
    if (type instanceof Type.Qualified qualified) {
      return Types.withInner(type, expose(qualified.type()));
    } else if (type instanceof Type.Named named
        && named.referent() instanceof Referent.Alias alias) {
      return expose(alias.target());
    }
    return type;
  }

  /** {@link #expose}, without the outermost qualifiers. */
  public static Type shape(Type type) {
    return Types.unqualified(expose(type));
  }

  /** The type of a parameter as the function's type has it ([dcl.fct]). */
  public static Type decay(Type type) {
    Type bare = Types.unqualified(type);
    if (bare instanceof Type.Array array) {
      return new Type.Pointer(array.element());
    }
    return bare instanceof Type.Callable ? new Type.Pointer(bare) : bare;
  }

  /**
   * The manual's "ltype": a type that a local can have and be assigned to. A typedef is kept unless
   * it hides something that must go.
   */
  public static Type local(Type type) {
    Type shape = shape(type);
    Type inner = Types.inner(shape);
    if (inner != null && (shape instanceof Type.Reference || shape instanceof Type.Array)) {
      return new Type.Pointer(unqualifiedThroughout(inner));
    } else if (shape instanceof Type.Callable) {
      return new Type.Pointer(Types.unqualified(type));
    }
    return unqualifiedThroughout(type);
  }

  private static Type unqualifiedThroughout(Type type) {
    Type bare = Types.withoutQualifiers(type);
    if (Types.base(bare) instanceof Type.Named named
        && named.referent() instanceof Referent.Alias alias
        && hidesQualifier(alias.target())
        && !(bare instanceof Type.MemberPointer)) {
      return unqualifiedThroughout(Types.withBase(bare, alias.target()));
    }
    return bare;
  }

  private static boolean hidesQualifier(Type type) {
    Type exposed = expose(type);
    Type inner = exposed instanceof Type.MemberPointer ? null : Types.inner(exposed);
    return exposed instanceof Type.Qualified || (inner != null && hidesQualifier(inner));
  }

  public static boolean isVoid(Type type) {
    return Types.isBuiltin(shape(type), "void");
  }

  /** Whether the type, or an array's element type, is const. */
  public static boolean isConst(Type type) {
    Type exposed = expose(type);
    return exposed instanceof Type.Array array
        ? isConst(array.element())
        : exposed instanceof Type.Qualified qualified && qualified.isConst();
  }

  public static boolean isEnum(Type type) {
    return shape(type) instanceof Type.Named named
        && (named.tag() == Tag.ENUM || named.referent() instanceof Referent.Enumeration);
  }

  /** Whether values of the type are class objects, or may be because nothing is known of it. */
  public static boolean isObject(Type type) {
    Type shape = shape(type);
    return (shape instanceof Type.Named && !isEnum(shape)) || shape instanceof Type.Decltype;
  }

  /** How many parts the type has with its typedefs reduced. It counts no further than the limit. */
  public static int size(Type type) {
    int[] count = {0};
    count(type, count);
    return count[0];
  }

  private static Type count(Type type, int[] count) {
    if (++count[0] > Limit.TYPE_SIZE.most()) {
      return type;
    }
    return type instanceof Type.Named named && named.referent() instanceof Referent.Alias alias
        ? count(alias.target(), count)
        : Types.mapChildren(type, child -> count(child, count));
  }
}
