package dev.quaff.spi.flat;

import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.List;

/** How a language calls C. */
public interface CallingConvention {
  /**
   * The head of an exported C function.
   *
   * @param name its flat name, such as {@code Class_method}
   * @param parameters their declarations, without any that the language always passes
   */
  String head(String name, String result, List<String> parameters);

  /** A C parameter list with its parentheses. An empty one says {@code void}. */
  static String parameterList(List<String> parameters) {
    return "(" + (parameters.isEmpty() ? "void" : String.join(", ", parameters)) + ")";
  }

  /** The name in C of a function with a flat name. */
  String symbol(String name);

  /** The statement with which each function for a call starts, or the empty string. */
  default String prologue() {
    return "";
  }

  /** The value of a C type that a function gives after an error. */
  default String nullOf(String type) {
    return "0";
  }

  /**
   * The code that converts an input. A language whose callers may leave it out adds a condition.
   */
  default String conversion(WrapperPlan plan, WrapperPlan.Input input) {
    return input.code();
  }

  /** The same for one step of an input's cleanup. */
  default String cleanup(WrapperPlan plan, WrapperPlan.Input input, String code) {
    return code;
  }

  /** The C type in which the language holds a pointer. */
  String handleType();
}
