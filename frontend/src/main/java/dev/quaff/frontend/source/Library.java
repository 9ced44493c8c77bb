package dev.quaff.frontend.source;

import dev.quaff.ir.diag.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The interface files that ship inside jars. */
public interface Library {
  Library NONE = name -> null;

  /** The library file of a name, or null. */
  @Nullable SourceFile find(String name);

  /** The names of the files that a user may include. */
  default List<String> names() {
    return List.of();
  }
}
