package dev.quaff.lang.go;

import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.List;

/**
 * How Go calls a C function whose last arguments may be left out. It passes zeros for those, and
 * then the number that the caller gave. The wrapper converts only that many, so the rest keep their
 * default values.
 *
 * @param required how many arguments every call has, the object included
 */
record OptionalArguments(CallingConvention usual, int required) implements CallingConvention {
  /** The Go parameter that holds them. */
  static final String PARAMETER = "swigOptional";

  /** The C parameter that counts them. */
  static final String COUNT = "quaff_optional";

  @Override
  public String conversion(WrapperPlan plan, WrapperPlan.Input input) {
    return ifGiven(input, input.code());
  }

  /** The library's cleanup would free a default value, but the user's may be meant to. */
  @Override
  public String cleanup(WrapperPlan plan, WrapperPlan.Input input, String code) {
    Expansion conversion = input.conversion();
    return conversion != null && conversion.typemap().isBuiltIn() ? ifGiven(input, code) : code;
  }

  private String ifGiven(WrapperPlan.Input input, String code) {
    if (input.index() < required || code.isBlank()) {
      return code;
    }
    return "if (" + COUNT + " > " + (input.index() - required) + ") {\n" + code + "\n}";
  }

  @Override
  public String head(String name, String result, List<String> parameters) {
    return usual.head(name, result, parameters);
  }

  @Override
  public String symbol(String name) {
    return usual.symbol(name);
  }

  @Override
  public String prologue() {
    return usual.prologue();
  }

  @Override
  public String nullOf(String type) {
    return usual.nullOf(type);
  }

  @Override
  public String handleType() {
    return usual.handleType();
  }
}
