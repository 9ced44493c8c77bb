package dev.quaff.ir.type;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A C or C++ type, or another kind of template argument. Compare types with {@link Types#same}. */
@SuppressWarnings("ClassInitializationDeadlock") // A run makes its first type before any thread.
public sealed interface Type {
  Type VOID = new Builtin("void");
  Type INT = new Builtin("int");
  Type AUTO = new Builtin("auto");
  Type ELLIPSIS = new Builtin("...");

  /** The type as C++ source. */
  default String spelling() {
    return TypePrinter.SOURCE.declare(this, "");
  }

  /** A declaration of {@code name} with this type. */
  default String declare(String name) {
    return TypePrinter.SOURCE.declare(this, name);
  }

  /** A text that is the same for types that are spelled alike, tags aside. */
  default String key() {
    return TypePrinter.KEY.declare(this, "");
  }

  /** A fundamental type, {@code auto}, or the {@code ...} of a variadic function. */
  record Builtin(String name) implements Type {
    // A record's own method takes milliseconds to link, and every run calls this one.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Builtin builtin && name.equals(builtin.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /**
   * A class, enumeration or typedef by name. Unknown names are legal, and are opaque.
   *
   * @param referent null until names are resolved
   */
  record Named(Name name, Tag tag, @Nullable Referent referent) implements Type {
    public Named(Name name) {
      this(name, Tag.NONE, null);
    }

    public Named withName(Name other) {
      return new Named(other, tag, referent);
    }
  }

  /** Made by {@link Types#qualify}, so that it never wraps an array or another of its kind. */
  record Qualified(Type type, boolean isConst, boolean isVolatile) implements Type {}

  /** {@code target *}. */
  record Pointer(Type target) implements Type {}

  /** {@code target &} or {@code target &&}. */
  record Reference(Type target, boolean rvalue) implements Type {}

  /** {@code element[size]}. */
  record Array(Type element, Expression size) implements Type {}

  /** A function type. */
  record Callable(Type result, List<Parameter> parameters, FunctionSuffix suffix) implements Type {
    public Callable withParameters(List<Parameter> others) {
      return new Callable(result, others, suffix);
    }

    public Callable withResult(Type other) {
      return new Callable(other, parameters, suffix);
    }
  }

  /** {@code target owner::*}. */
  record MemberPointer(Type owner, Type target) implements Type {}

  /**
   * {@code decltype(operand)}, or an {@code auto} that has something to be deduced from. After
   * binding it has no term, and stands only where Quaff leaves the answer to the compiler.
   */
  record Decltype(Expression operand, @Nullable Term term) implements Type {
    /** The operand of {@code decltype(auto)}. A plain {@code auto} has none. */
    public static final Expression EXACT = Expression.verbatim("auto");

    public boolean isPlaceholder() {
      return !operand.isPresent() || operand.equals(EXACT);
    }
  }

  /** A template argument that is an expression. */
  record NonType(Expression expression) implements Type {}

  /** {@code pattern...}, until the template is instantiated. */
  record Expansion(Type pattern) implements Type {}
}
