package dev.quaff.frontend.source;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import org.jspecify.annotations.Nullable;

/** Which headers an {@code #include} leads to, and which of them are only read. */
public interface IncludePolicy {
  /**
   * Finds a header. {@code next} is for {@code #include_next}, which goes on after the includer's
   * folder.
   */
  @Nullable SourceFile find(
      String name, boolean quoted, boolean next, SourceFile from, Location at);

  /** Decides whether a header that another reaches for the first time is wrapped. */
  void classify(SourceFile header, boolean quoted, SourceFile from);

  /** Notes a header that the user has asked for. */
  default void addNamed(SourceFile header) {}

  /** Whether only a header's macros matter. */
  default boolean givesOnlyMacros(SourceFile header) {
    return false;
  }

  /** Whether it finds all that a compiler would, so that a header which is missing is an error. */
  boolean isExact();
}
