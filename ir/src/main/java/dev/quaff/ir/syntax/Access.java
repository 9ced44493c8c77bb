package dev.quaff.ir.syntax;

import java.util.Locale;

/** A member's or a base class's access, from the most open. */
public enum Access {
  PUBLIC,
  PROTECTED,
  PRIVATE;

  public Access restrictedBy(Access other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
