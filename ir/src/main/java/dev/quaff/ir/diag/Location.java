package dev.quaff.ir.diag;

import org.jspecify.annotations.Nullable;

/**
 * A place in the input.
 *
 * @param expandedAt for text in the body of a {@code %define}, where that macro was used
 */
public record Location(SourceFile file, int line, int column, @Nullable Location expandedAt) {
  /** For messages about the run as a whole. */
  public static final Location NONE = new Location(new SourceFile("quaff", "", false), 0, 0, null);

  public boolean isKnown() {
    return line > 0;
  }

  /** The nearest place, following macro uses outwards, that is in one of the user's files. */
  public Location inUserCode() {
    for (Location at = this; at != null; at = at.expandedAt) {
      if (!at.file.isLibrary()) {
        return at;
      }
    }
    return this;
  }

  @Override
  public String toString() {
    return isKnown() ? file.name() + ":" + line + ":" + column : file.name();
  }
}
