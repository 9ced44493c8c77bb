package dev.quaff.spi.proxy;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.TypeName;
import dev.quaff.spi.flat.CallingConvention;
import java.util.List;
import java.util.Set;

/** What a language adds to the shared model: its names, its rules, and the printing. */
public interface ProxyLanguage extends CallingConvention {
  /** The text of one top-level type, without what the language puts around a file. */
  record Unit(TypeName name, String imports, String text) {
    /** A type that is in no namespace of its own. */
    public static Unit topLevel(String name, String imports, String text) {
      return new Unit(new TypeName(List.of(), List.of(), name), imports, text);
    }
  }

  /** What the proxy model needs of the passes. */
  Set<Dialect.Ability> ABILITIES =
      Set.of(
          Dialect.Ability.NESTED_CLASSES,
          Dialect.Ability.NAMESPACES,
          Dialect.Ability.ENUMS_IN_C_STRUCTS,
          Dialect.Ability.SEPARATE_TYPE_NAMES,
          Dialect.Ability.STATIC_OVERLOADS);

  /** The language's names for typemaps, variables and pragmas. */
  Vocabulary vocabulary();

  /** How generated code refers to a type. */
  String spell(TypeName name);

  /** The C type that carries a 32-bit or 64-bit enumeration. */
  String enumCarrier(boolean wide);

  /** Whether an enumeration's declared type decides its width, whatever its values. */
  boolean keepsUnderlyingType();

  /** Whether a method can hide a base's that has the same parameters, whatever else differs. */
  boolean canHideMethods();

  /** What a callback calls the object whose method it runs. */
  default String overrider() {
    return "this";
  }

  /** Whether a member may have the name of its class. */
  default boolean allowsNameOfClass() {
    return true;
  }

  /** Whether a function has optional parameters, in place of an overload for each count. */
  default boolean hasOptionalParameters(Function function) {
    return false;
  }

  /** The C parameters that an argument needs after its own. */
  List<String> extraParameters(Signature signature, Signature.Argument argument);

  /** Prints the module class, the bridge and the types. It may add C functions. */
  List<Unit> print(ProxyModule module);

  /** Prints a type that stands for what is not wrapped. */
  Unit print(ProxyMember.TypeMember type);

  /** Adds the printed types to the output. */
  void write(List<Unit> units);

  /** Changes the text of the C file, last of all. */
  default String finishWrapper(String text) {
    return text;
  }
}
