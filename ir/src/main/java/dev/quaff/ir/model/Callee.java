package dev.quaff.ir.model;

import dev.quaff.ir.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * How a wrapper reaches a function or a variable.
 *
 * @param name the qualified name, or for an instance member what follows {@code ->}
 * @param extension present for what {@code %extend} added
 * @param pointee present if the member belongs to what the class's {@code operator->} gives
 */
public record Callee(String name, @Nullable Extension extension, @Nullable Type pointee) {
  /**
   * The free function behind a member that {@code %extend} added.
   *
   * @param function its name; for a variable, {@code _get} or {@code _set} follows
   * @param body empty if the interface defines the function elsewhere
   */
  public record Extension(Type owner, String function, String body) {}

  public Callee through(Type target) {
    return new Callee(name, extension, target);
  }
}
