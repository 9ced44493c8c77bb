package dev.quaff.frontend.parse;

import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A name, and the pointers, arrays and parameter lists around it ([dcl.meaning]). */
final class Declarator {
  /** Where a declarator stands, which decides what a parenthesis in it means. */
  enum Use {
    DECLARATION,
    PARAMETER,
    /** In a typemap's pattern a list in parentheses declares locals. */
    PATTERN
  }

  Location location;
  Name name = Name.EMPTY;
  boolean isPack;
  final Set<Specifier> words = EnumSet.noneOf(Specifier.class);
  Expression initializer = Expression.NONE;
  String body = "";
  @Nullable Term constraint;

  /** What an {@code auto} is deduced from. */
  @Nullable Term source;

  /** The declarations between the names of the parameters and the body, in old C. */
  @Nullable List<Node> oldStyle;

  private final List<UnaryOperator<Type>> prefixes = new ArrayList<>();
  private final Deque<UnaryOperator<Type>> suffixes = new ArrayDeque<>();
  private @Nullable Declarator nested;

  Declarator(Location location) {
    this.location = location;
  }

  void addPointer() {
    prefixes.add(Type.Pointer::new);
  }

  void addReference(boolean rvalue) {
    prefixes.add(type -> new Type.Reference(type, rvalue));
  }

  void addMemberPointer(Name owner) {
    prefixes.add(type -> new Type.MemberPointer(new Type.Named(owner), type));
  }

  void addQualifier(boolean constant) {
    prefixes.add(type -> Types.qualify(type, constant, !constant));
  }

  void addArray(Expression size) {
    suffixes.addFirst(type -> new Type.Array(type, size));
  }

  /** The signature's own result is used if it is not {@code auto}: it is then a trailing one. */
  void addFunction(Type.Callable signature) {
    suffixes.addFirst(
        type -> Type.AUTO.equals(signature.result()) ? signature.withResult(type) : signature);
  }

  void addVirtualSpecifier(String word) {
    words.add(
        switch (word) {
          case "override" -> Specifier.OVERRIDE;
          case "abstract" -> Specifier.PURE;
          default -> Specifier.FINAL;
        });
  }

  void nest(Declarator inner) {
    nested = inner;
    name = inner.name;
    location = inner.location;
    isPack = inner.isPack;
  }

  /** Whether a parameter list may come next. */
  boolean takesParameters(Use use) {
    return use != Use.PATTERN || (nested != null && suffixes.isEmpty());
  }

  private int layers() {
    return prefixes.size() + suffixes.size() + (nested == null ? 0 : nested.layers());
  }

  Type apply(Type base) {
    Limit.NESTING.check(layers(), location);
    Type type = base;
    for (UnaryOperator<Type> layer : prefixes) {
      type = layer.apply(type);
    }
    for (UnaryOperator<Type> layer : suffixes) {
      type = layer.apply(type);
    }
    return nested == null ? type : nested.apply(type);
  }

  boolean isFunction() {
    return apply(Type.INT) instanceof Type.Callable;
  }

  /** The declared type. An {@code auto} in it gets what it is to be deduced from. */
  Type type(Specifiers specifiers) {
    Type base = specifiers.type();
    if (source == null) {
      return apply(base);
    }
    Expression operand =
        Types.base(base) instanceof Type.Decltype exact ? exact.operand() : Expression.NONE;
    return apply(Types.withBase(base, new Type.Decltype(operand, source)));
  }

  Parameter toParameter(Specifiers specifiers, Expression defaultValue) {
    Type type = type(specifiers);
    return new Parameter(isPack ? new Type.Expansion(type) : type, name.toString(), defaultValue);
  }
}
