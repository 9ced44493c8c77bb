package dev.quaff.ir.diag;

import org.jspecify.annotations.Nullable;

/**
 * A place in the input.
 *
 * @param cause why the text there counts at all, if a macro or a template brought it in
 */
public record Location(SourceFile file, int line, int column, @Nullable Cause cause) {
  /** For messages about the run as a whole. */
  public static final Location NONE = new Location(new SourceFile("quaff", "", false), 0, 0, null);

  /** One step in the chain that led to a place. */
  public record Cause(Kind kind, String name, Location at) {}

  /** What the other end of a step is. */
  public enum Kind {
    /** The place is in the body of a {@code %define}, and this is its use. */
    MACRO_USE,
    /** The place is the use of a macro, and this is its definition. */
    MACRO_DEFINITION,
    /** The place is in a template, and this is its {@code %template}. */
    INSTANTIATION
  }

  public boolean isKnown() {
    return line > 0;
  }

  /** Whether the user wrote the text for this one place, and not in a macro that serves many. */
  public boolean isWrittenOut() {
    return isKnown() && !file.isLibrary() && cause == null;
  }

  public Location because(Kind kind, String name, Location at) {
    return new Location(file, line, column, new Cause(kind, name, at));
  }

  /** The same place, with one more step at the far end of its chain. */
  public Location then(Cause last) {
    return new Location(
        file,
        line,
        column,
        cause == null ? last : new Cause(cause.kind, cause.name, cause.at.then(last)));
  }

  /** For text in the body of a {@code %define}, where that macro was used. */
  public @Nullable Location expandedAt() {
    return cause != null && cause.kind == Kind.MACRO_USE ? cause.at : null;
  }

  /**
   * The nearest place, following macro uses and instantiations, that is in one of the user's files.
   */
  public Location inUserCode() {
    Location at = this;
    while (at.file.isLibrary() && at.cause != null) {
      at = at.cause.at;
    }
    return at.file.isLibrary() ? this : at;
  }

  /** Whether it is the same line and column of the same file, whatever led there. */
  public boolean isAt(Location other) {
    return file == other.file && line == other.line && column == other.column;
  }

  @Override
  public String toString() {
    return isKnown() ? file.name() + ":" + line + ":" + column : file.name();
  }
}
