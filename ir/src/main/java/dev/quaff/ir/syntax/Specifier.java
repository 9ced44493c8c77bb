package dev.quaff.ir.syntax;

/** A word in a declaration that is no part of its type. */
public enum Specifier {
  TYPEDEF,
  STATIC,
  EXTERN,
  INLINE,
  VIRTUAL,
  EXPLICIT,
  FRIEND,
  CONSTEXPR,
  CONSTEVAL,
  MUTABLE,
  THREAD_LOCAL,
  OVERRIDE,
  FINAL,
  PURE,
  DELETED,
  DEFAULTED,
  BIT_FIELD,
  /** Not written: the function has a body here. */
  DEFINED,
  /** Not written: the member is one that the language declares by itself. */
  IMPLICIT,
  /** Not written as such: the function is declared under {@code extern "C"}. */
  C_LINKAGE
}
