package dev.quaff.ir.syntax;

import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * The declarations that a {@code %rename} or {@code %feature} is for.
 *
 * @param name empty for all declarations; a segment {@code *} stands for any class or any member
 * @param signature the parameters and qualifiers, or null for all overloads
 */
public record Selector(Name name, Type.@Nullable Callable signature) {
  public static final Selector ALL = new Selector(Name.EMPTY, null);
}
