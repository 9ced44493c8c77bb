package dev.quaff.ir.model;

import java.util.List;

/** The functions that share a name in the target language. There is at least one. */
public record OverloadSet(List<Function> functions) implements Item.Named {
  @Override
  public Declared declared() {
    return functions.get(0).declared();
  }

  /** The kind of the functions. Static methods that share a name with a method count as methods. */
  public Function.Kind kind() {
    for (Function function : functions) {
      if (function.kind() == Function.Kind.METHOD) {
        return Function.Kind.METHOD;
      }
    }
    return functions.get(0).kind();
  }
}
