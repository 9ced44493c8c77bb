package dev.quaff.typemaps.table;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that can match a type, best first, as the manual's "Pattern matching rules" has it.
 */
public final class SearchOrder {
  static final String ANY_TYPE = "SWIGTYPE";
  private static final Type ANY = new Type.Named(Name.of(ANY_TYPE));
  private static final Type ANY_ENUM = new Type.Named(Name.of("enum " + ANY_TYPE));
  private static final Type ANY_CLASS = new Type.Named(Name.of("CLASS"));
  private static final Expression ANY_SIZE = Expression.verbatim("ANY");
  private static final Type ANY_FUNCTION =
      new Type.Callable(
          ANY, List.of(new Parameter(new Type.Named(Name.of("ANY")), "")), FunctionSuffix.NONE);

  private final Set<String> keys = new LinkedHashSet<>();

  private SearchOrder() {}

  /** The key under which a pattern is filed. */
  public static String key(Type pattern) {
    boolean anyEnum =
        Types.base(pattern) instanceof Type.Named named
            && named.tag() == Tag.ENUM
            && named.name().simple().equals(ANY_TYPE);
    return (anyEnum ? Types.withBase(pattern, ANY_ENUM) : pattern).key();
  }

  /** All candidates; with {@code generic}, those with {@code SWIGTYPE} too. */
  public static List<String> of(Type type, boolean generic) {
    SearchOrder order = new SearchOrder();
    Type reduced = type;
    for (Type step = type; step != null; step = Typedefs.reduceOnce(step)) {
      order.addSpellings(step);
      reduced = step;
    }
    if (Types.base(reduced) instanceof Type.Named named && named.name().hasArguments()) {
      order.addSpellings(Types.withBase(reduced, Typedefs.canonical(named)));
    }
    if (generic && !Types.isBuiltin(reduced, "...")) {
      order.addGeneric(reduced);
    }
    return List.copyOf(order.keys);
  }

  private void addSpellings(Type type) {
    for (Type step = type; step != null; step = withoutOneQualifier(step)) {
      add(step);
      if (Types.base(step) instanceof Type.Named named && named.name().last().arguments() != null) {
        add(
            Types.withBase(
                step,
                new Type.Named(
                    named.name().qualifier().plus(new Name.Segment(named.name().simple())))));
      }
    }
  }

  private void add(Type type) {
    keys.add(key(type));
    keys.add(key(withAnySizes(type)));
  }

  /** The type without its leftmost qualifier, or null if it has none. */
  private static @Nullable Type withoutOneQualifier(Type type) {
    Type inner = Types.inner(type);
    if (inner == null) {
      return null;
    }
    Type stripped = withoutOneQualifier(inner);
    if (stripped != null) {
      return Types.withInner(type, stripped);
    }
    return type instanceof Type.Qualified ? inner : null;
  }

  private static Type withAnySizes(Type type) {
    Type inner = Types.inner(type);
    if (inner == null) {
      return type;
    }
    return type instanceof Type.Array array && array.size().isPresent()
        ? new Type.Array(withAnySizes(inner), ANY_SIZE)
        : Types.withInner(type, withAnySizes(inner));
  }

  /** Generalises from the inside out, as partial specialisations are ordered. */
  private void addGeneric(Type type) {
    List<Type> layers = new ArrayList<>();
    Type base = withAnySizes(type);
    for (Type inner = Types.inner(base); inner != null; inner = Types.inner(base)) {
      layers.add(
          base instanceof Type.MemberPointer ? new Type.MemberPointer(ANY_CLASS, inner) : base);
      base = inner;
    }
    if (base instanceof Type.Callable) {
      addGeneric(layers, ANY_FUNCTION);
    }
    boolean isEnum = Typedefs.isEnum(base);
    while (true) {
      if (isEnum) {
        addGeneric(layers, ANY_ENUM);
      }
      addGeneric(layers, ANY);
      if (layers.isEmpty()) {
        return;
      }
      Type innermost = layers.remove(layers.size() - 1);
      if (innermost instanceof Type.Array array) {
        layers.add(
            array.size().isPresent()
                ? new Type.Array(ANY, Expression.NONE)
                : new Type.Pointer(ANY));
      }
      isEnum &= innermost instanceof Type.Qualified;
    }
  }

  private void addGeneric(List<Type> layers, Type base) {
    Type type = base;
    for (int at = layers.size() - 1; at >= 0; at--) {
      type = Types.withInner(layers.get(at), type);
    }
    keys.add(type.key());
    keys.add(Types.unqualified(type).key());
  }
}
