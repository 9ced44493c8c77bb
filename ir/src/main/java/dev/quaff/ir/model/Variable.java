package dev.quaff.ir.model;

import dev.quaff.ir.type.Type;

/** A global variable or a data member. */
public record Variable(
    Declared declared, Kind kind, Type type, boolean writable, boolean bitField, Callee callee)
    implements Item.Named {
  /** Where a variable lives. */
  public enum Kind {
    GLOBAL,
    FIELD,
    STATIC_FIELD
  }
}
