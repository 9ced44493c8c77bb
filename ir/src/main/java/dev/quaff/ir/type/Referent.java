package dev.quaff.ir.type;

/** What a name in a type stands for. The symbol table supplies the implementations. */
public interface Referent {
  /** A typedef. */
  interface Alias extends Referent {
    Type target();
  }

  /** A name that was unknown where it was used. Interface files often declare it later. */
  interface Pending extends Referent {
    /** The type with the name looked up again. */
    Type retry(Type.Named use);
  }

  /** An enumeration. */
  interface Enumeration extends Referent {}
}
