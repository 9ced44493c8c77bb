package dev.quaff.typemaps.expand;

import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;

/**
 * What {@code $1} or one of its siblings stands for.
 *
 * @param variable the C expression that holds the value
 */
public record Operand(Type type, String name, String variable) {
  public Parameter parameter() {
    return new Parameter(type, name);
  }
}
