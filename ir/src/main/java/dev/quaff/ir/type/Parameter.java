package dev.quaff.ir.type;

import dev.quaff.ir.expr.Expression;

/**
 * A function's parameter, or one part of a typemap pattern.
 *
 * @param name the empty string if it has none
 */
public record Parameter(Type type, String name, Expression defaultValue) {
  public Parameter(Type type, String name) {
    this(type, name, Expression.NONE);
  }

  public Parameter withType(Type other) {
    return new Parameter(other, name, defaultValue);
  }

  public boolean isEllipsis() {
    return Types.isBuiltin(type, "...");
  }

  public boolean hasDefault() {
    return defaultValue.isPresent();
  }

  @Override
  public String toString() {
    return TypePrinter.SOURCE.declare(type, name);
  }
}
