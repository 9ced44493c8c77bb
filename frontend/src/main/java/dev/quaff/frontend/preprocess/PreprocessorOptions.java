package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.source.IncludePolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to preprocess.
 *
 * @param macros lines such as {@code #define NAME value} and {@code #undef NAME}, to run first
 * @param includes what {@code #include} does
 * @param errorsAreWarnings whether {@code #error} only warns
 * @param headers if present, {@code #include} in a header is followed by it
 */
public record PreprocessorOptions(
    boolean cplusplus,
    List<String> macros,
    Includes includes,
    boolean ignoreMissing,
    boolean errorsAreWarnings,
    @Nullable IncludePolicy headers) {
  /** What {@code #include} does. */
  public enum Includes {
    IGNORED,
    INCLUDED,
    IMPORTED
  }

  public static PreprocessorOptions defaults(boolean cplusplus) {
    return new PreprocessorOptions(cplusplus, List.of(), Includes.IGNORED, false, false, null);
  }
}
