package dev.quaff.ir.model;

import dev.quaff.ir.expr.Value;
import dev.quaff.ir.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A macro, a {@code %constant}, an enumerator or an initialised static constant.
 *
 * @param code an expression that gives the value at file scope
 * @param value the value, where Quaff can work it out
 */
public record Constant(Declared declared, Type type, String code, @Nullable Value value)
    implements Item.Named {}
