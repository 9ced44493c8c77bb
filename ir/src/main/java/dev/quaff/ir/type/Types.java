package dev.quaff.ir.type;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds and takes apart types as they are spelled. {@link Typedefs} looks through names. */
public final class Types {
  private Types() {}

  public static boolean isBuiltin(Type type, String name) {
    return type instanceof Type.Builtin builtin && builtin.name().equals(name);
  }

  /** Whether two types are the same once all typedefs are reduced. */
  public static boolean same(Type left, Type right) {
    return Typedefs.canonical(left).key().equals(Typedefs.canonical(right).key());
  }

  public static Type constant(Type type) {
    return qualify(type, true, false);
  }

  /** Adds qualifiers by the rules of [basic.type.qualifier] and [dcl.ref]. */
  public static Type qualify(Type type, boolean isConst, boolean isVolatile) {
    if ((!isConst && !isVolatile)
        || type instanceof Type.Reference
        || type instanceof Type.Callable) {
      return type;
    } else if (type instanceof Type.Array array) {
      return new Type.Array(qualify(array.element(), isConst, isVolatile), array.size());
    } else if (type instanceof Type.Qualified inner) {
      return new Type.Qualified(
          inner.type(), isConst || inner.isConst(), isVolatile || inner.isVolatile());
    }
    return new Type.Qualified(type, isConst, isVolatile);
  }

  /** A reference to a type, collapsing a reference to a reference. */
  public static Type reference(Type target, boolean rvalue) {
    return target instanceof Type.Reference inner
        ? new Type.Reference(inner.target(), rvalue && inner.rvalue())
        : new Type.Reference(target, rvalue);
  }

  public static Type unqualified(Type type) {
    return type instanceof Type.Qualified qualified ? qualified.type() : type;
  }

  /** What a pointer, reference, array or qualifier applies to, or null for any other type. */
  public static @Nullable Type inner(Type type) {
    if (type instanceof Type.Qualified qualified) {
      return qualified.type();
    } else if (type instanceof Type.Pointer pointer) {
      return pointer.target();
    } else if (type instanceof Type.Reference reference) {
      return reference.target();
    } else if (type instanceof Type.Array array) {
      return array.element();
    } else if (type instanceof Type.MemberPointer member) {
      return member.target();
    }
    return null;
  }

  /** The type with {@link #inner} replaced. */
  public static Type withInner(Type type, Type inner) {
    if (type instanceof Type.Qualified qualified) {
      return qualify(inner, qualified.isConst(), qualified.isVolatile());
    } else if (type instanceof Type.Pointer) {
      return new Type.Pointer(inner);
    } else if (type instanceof Type.Reference reference) {
      return reference(inner, reference.rvalue());
    } else if (type instanceof Type.Array array) {
      return new Type.Array(inner, array.size());
    }
    return new Type.MemberPointer(((Type.MemberPointer) type).owner(), inner);
  }

  /** The type under all pointers, references, arrays and qualifiers. */
  public static Type base(Type type) {
    Type inner = inner(type);
    return inner == null ? type : base(inner);
  }

  public static Type withBase(Type type, Type base) {
    Type inner = inner(type);
    return inner == null ? base : withInner(type, withBase(inner, base));
  }

  /** The type with each type directly inside it replaced, template arguments too. */
  public static Type mapChildren(Type type, UnaryOperator<Type> change) {
    if (type instanceof Type.Named named) {
      return named.name().hasArguments() ? named.withName(named.name().mapArguments(change)) : type;
    } else if (type instanceof Type.MemberPointer member) {
      return new Type.MemberPointer(change.apply(member.owner()), change.apply(member.target()));
    } else if (type instanceof Type.Callable callable) {
      return new Type.Callable(
          change.apply(callable.result()),
          mapParameters(callable.parameters(), change),
          callable.suffix().mapThrown(change));
    } else if (type instanceof Type.Expansion expansion) {
      return new Type.Expansion(change.apply(expansion.pattern()));
    }
    Type inner = inner(type);
    return inner == null ? type : withInner(type, change.apply(inner));
  }

  public static List<Parameter> mapParameters(
      List<Parameter> parameters, UnaryOperator<Type> change) {
    List<Parameter> mapped = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      mapped.add(parameter.withType(change.apply(parameter.type())));
    }
    return mapped;
  }

  /** The type itself and every type inside it, outermost first. */
  public static List<Type> parts(Type type) {
    List<Type> parts = new ArrayList<>();
    collect(type, parts);
    return parts;
  }

  private static Type collect(Type type, List<Type> parts) {
    parts.add(type);
    return mapChildren(type, child -> collect(child, parts));
  }

  /** The type without qualifiers at any level of indirection. */
  public static Type withoutQualifiers(Type type) {
    Type bare = unqualified(type);
    Type inner = inner(bare);
    if (inner == null || bare instanceof Type.MemberPointer) {
      return bare;
    }
    return withInner(bare, withoutQualifiers(inner));
  }
}
