package dev.quaff.spi.proxy;

import dev.quaff.typemaps.expand.Expansion;
import java.util.List;
import java.util.Objects;

/**
 * The proxy's half of a director.
 *
 * @param className the C++ class
 * @param heldType what a handle points to
 * @param object the object's address, given a pointer {@code held} to the held type
 */
public record ProxyDirector(
    String className, String heldType, String object, List<Callback> callbacks) {
  /**
   * A method through which C++ calls an overrider.
   *
   * @param name the name of the proxy's method
   * @param returns the declared result of that method
   * @param signature its signature
   * @param statement the call with its result converted, as an expression
   * @param isCustom whether a conversion in it is the user's
   */
  public record Callback(
      int number,
      String name,
      String returns,
      Signature signature,
      Signature.Layers result,
      List<Argument> arguments,
      String statement,
      boolean isCustom) {
    /** Whether it gives C++ nothing. */
    public boolean isVoid() {
      return result.bridgeType(true).equals("void");
    }

    /** The conversions' values for an attribute, without the empty ones. */
    public List<String> attributes(String attribute) {
      return arguments.stream()
          .map(argument -> Objects.requireNonNullElse(argument.conversion.option(attribute), ""))
          .filter(value -> !value.isBlank())
          .toList();
    }
  }

  /** An argument from C++. The conversion makes the proxy's value of it. */
  public record Argument(String name, Signature.Layers types, Expansion conversion) {}
}
