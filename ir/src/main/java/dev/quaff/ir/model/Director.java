package dev.quaff.ir.model;

import dev.quaff.ir.type.Type;
import java.util.List;

/**
 * What a C++ subclass needs so that the target language can override virtual methods.
 *
 * @param constructorName what the rules call a constructor of the class, or the empty string if it
 *     just follows the class. A {@code %rename} that qualifies the class does not reach one that is
 *     declared.
 */
public record Director(List<Function> constructors, List<Method> methods, String constructorName) {
  /** One whose constructors are named after the class. */
  public Director(List<Function> constructors, List<Method> methods) {
    this(constructors, methods, "");
  }

  /**
   * A virtual method that the subclass overrides.
   *
   * @param owner the class of its final overrider
   */
  public record Method(Function function, Type owner) {}
}
