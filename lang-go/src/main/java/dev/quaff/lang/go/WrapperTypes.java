package dev.quaff.lang.go;

import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.Map;

/** Fits the C type in which a value crosses to the typemaps that will read or write it. */
final class WrapperTypes {
  /** What a user's typemap finds behind a pointer to one of Go's own types. */
  private static final Map<String, String> POINTEES =
      Map.ofEntries(
          Map.entry("bool", "swig_bool"),
          Map.entry("byte", "char"),
          Map.entry("int8", "char"),
          Map.entry("uint8", "char"),
          Map.entry("int16", "short"),
          Map.entry("uint16", "short"),
          Map.entry("int32", "int"),
          Map.entry("uint32", "int"),
          Map.entry("int", "intgo"),
          Map.entry("uint", "intgo"),
          Map.entry("int64", "long long"),
          Map.entry("uint64", "long long"),
          Map.entry("float32", "float"),
          Map.entry("float64", "double"),
          Map.entry("string", "_gostring_"));

  private WrapperTypes() {}

  /** For a value that C reads, by the typemaps of some methods. */
  static GoTypes.Layers fromGo(
      GoTypes.Layers types, Type type, Typemaps.Search search, String... methods) {
    for (String method : methods) {
      Typemap typemap = search.find(method);
      if (typemap != null && !typemap.isBuiltIn()) {
        return forUsersCode(types, type);
      }
    }
    return types;
  }

  /** For a value that C writes, by the typemap of a method. */
  static GoTypes.Layers toGo(
      GoTypes.Layers types, Type type, Typemaps.Search search, String method) {
    Typemap typemap = types.isVoid() ? null : search.find(method);
    if (typemap == null) {
      return types;
    } else if (!typemap.isBuiltIn()) {
      return forUsersCode(types, type);
    }
    Crossing crossing = types.crossing();
    return givesAddress(typemap) && !crossing.isAddress()
        ? new GoTypes.Layers(
            types.go(), types.intermediate(), crossing.fromAddress(types.intermediate()))
        : types;
  }

  /** Whether it is one of the library's typemaps for any object, pointer or reference. */
  private static boolean givesAddress(Typemap typemap) {
    Type pattern = typemap.pattern().parameters().get(0).type();
    return Types.base(pattern).key().equals("SWIGTYPE") && !Typedefs.isEnum(Types.base(pattern));
  }

  /** The library casts each address, but a user's typemap expects it to have its type already. */
  private static GoTypes.Layers forUsersCode(GoTypes.Layers types, Type type) {
    String go = types.intermediate();
    String c = types.crossing().c();
    Type local = Typedefs.local(type);
    if (types.crossing().isAddress()) {
      String pointee = go.replaceFirst("^\\*+", "");
      String inC = pointee.startsWith("[]") ? "_goslice_" : POINTEES.get(pointee);
      if (go.startsWith("*") && inC != null) {
        c = inC + " " + "*".repeat(go.length() - pointee.length());
      } else if (Typedefs.isObject(local) && !go.equals("unsafe.Pointer")) {
        c = local.spelling() + " *";
      } else if (isPlainPointer(local)) {
        c = local.spelling();
      }
    }
    // Such a type is a handle from a header that was not read, and crosses as itself.
    boolean isUnknown = Typedefs.isObject(local) && ClassSymbol.of(local) == null;
    if (isUnknown && (go.equals("uintptr") || go.equals("unsafe.Pointer"))) {
      c = local.spelling();
    }
    return new GoTypes.Layers(types.go(), go, types.crossing().heldAs(c));
  }

  /** Whether it is a pointer whose whole spelling goes before a name. */
  private static boolean isPlainPointer(Type type) {
    Type rest = type;
    while (rest instanceof Type.Pointer pointer) {
      rest = Types.unqualified(pointer.target());
    }
    return Typedefs.shape(type) instanceof Type.Pointer
        && (rest instanceof Type.Named || rest instanceof Type.Builtin);
  }
}
