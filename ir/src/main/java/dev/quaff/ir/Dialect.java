package dev.quaff.ir;

import java.util.Set;

/**
 * What the passes need to know of the input language and of the target.
 *
 * @param cplusplus whether the input is C++ rather than C
 * @param release the SWIG whose behaviour the run has, where releases conflict
 */
public record Dialect(boolean cplusplus, Set<Ability> abilities, SwigRelease release) {
  /** A dialect that follows the default release. */
  public Dialect(boolean cplusplus, Set<Ability> abilities) {
    this(cplusplus, abilities, SwigRelease.DEFAULT);
  }

  /** Something that only some target languages can express. */
  public enum Ability {
    /** A class may be declared inside another. */
    NESTED_CLASSES,
    /** One wrapper can take any of several counts of arguments. */
    OPTIONAL_ARGUMENTS,
    /** The {@code kwargs} feature is honoured. */
    KEYWORD_ARGUMENTS,
    /** The {@code nspace} feature is honoured. */
    NAMESPACES,
    /** A type does not clash with a function, and a named enumeration holds its enumerators. */
    SEPARATE_TYPE_NAMES,
    /**
     * Overloads are chosen at compile time, so of two that differ only in const the first is kept.
     */
    STATIC_OVERLOADS,
    /**
     * {@code %rename} may give a function or a variable a name that is no identifier, such as
     * {@code +}.
     */
    SYMBOLIC_NAMES,
    /** A variable becomes a pair of methods, and so may have the name of a class. */
    VARIABLES_AS_METHODS,
    /**
     * A static member cannot be reached through an object, so a smart pointer forwards those of its
     * pointee as ordinary members.
     */
    STATICS_ONLY_BY_CLASS,
    /**
     * Overloads that differ only in const or in their scope are all kept; the language warns
     * itself.
     */
    CONST_OVERLOADS,
    /** An enumeration that is declared in a C struct belongs to the struct's class. */
    ENUMS_IN_C_STRUCTS,
    /** A base that is imported from no module is kept, and the derived class wraps its members. */
    UNWRAPPED_BASES
  }

  public boolean has(Ability ability) {
    return abilities.contains(ability);
  }
}
