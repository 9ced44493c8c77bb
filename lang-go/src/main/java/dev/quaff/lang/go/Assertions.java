package dev.quaff.lang.go;

import java.util.Set;
import java.util.TreeSet;

/**
 * Takes a typed value out of an {@code interface{}}. A constant such as {@code 3} has become an
 * {@code int} on its way in, so a helper converts it if another kind of number is wanted.
 */
public final class Assertions {
  private static final Set<String> CONVERTED =
      Set.of(
          "byte", "int8", "int16", "int32", "int64", "uint", "uint8", "uint16", "uint32", "uint64",
          "float32", "float64");

  /**
   * The test of one argument, for the templates.
   *
   * @param expression gives the value, and whether there is one of that type
   * @param takesNil whether nil will do as well
   */
  public record Test(String given, String expression, boolean takesNil) {}

  private final GoTypes types;
  private final Set<String> helpers = new TreeSet<>();

  Assertions(GoTypes types) {
    this.types = types;
  }

  /** Accepts only the type itself, as a choice among overloads must. */
  Test exact(String given, String type) {
    // Any object has the interface of an opaque type, so that proves nothing.
    String asserted = types.isOpaque(type) ? Names.pointerType(type) : type;
    return new Test(given, given + ".(" + asserted + ")", takesNil(type));
  }

  /** Accepts what a parameter of that type would. */
  Test lenient(String given, String type) {
    if (!CONVERTED.contains(type)) {
      return new Test(given, given + ".(" + type + ")", takesNil(type));
    }
    helpers.add(type);
    return new Test(given, "swigAs_" + type + "(" + given + ")", false);
  }

  private boolean takesNil(String type) {
    return types.isInterface(type) || type.startsWith("*") || type.startsWith("[]");
  }

  /** The types whose helpers have been used. */
  Set<String> helpers() {
    return helpers;
  }
}
