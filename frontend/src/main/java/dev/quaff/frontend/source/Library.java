package dev.quaff.frontend.source;

import dev.quaff.ir.diag.SourceFile;
import org.jspecify.annotations.Nullable;

/** The interface files that ship inside jars. */
public interface Library {
  Library NONE = name -> null;

  /** The library file of a name, or null. */
  @Nullable SourceFile find(String name);
}
