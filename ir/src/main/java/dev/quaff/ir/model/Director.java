package dev.quaff.ir.model;

import dev.quaff.ir.type.Type;
import java.util.List;

/** What a C++ subclass needs so that the target language can override virtual methods. */
public record Director(List<Function> constructors, List<Method> methods) {
  /**
   * A virtual method that the subclass overrides.
   *
   * @param owner the class of its final overrider
   */
  public record Method(Function function, Type owner) {}
}
