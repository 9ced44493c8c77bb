package dev.quaff.spi.flat;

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

  /** The C type in which the language holds a pointer. */
  String handleType();
}
