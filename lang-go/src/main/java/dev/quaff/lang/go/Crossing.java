package dev.quaff.lang.go;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a value of one Go type crosses into C and back.
 *
 * @param c its type in the wrapper
 * @param declared the same as cgo is told of it
 * @param toC converts a variable, which {@code @} stands for
 * @param fromC converts back
 */
record Crossing(String c, String declared, String toC, String fromC) {
  /** The C type of an address that only the library's typemaps use. */
  private static final String UNTYPED = "void *";

  static final Crossing VOID = new Crossing("void", "void", "", "");
  static final Crossing STRING = viewed("_gostring_", "string");
  static final Crossing STRING_POINTER =
      new Crossing("_gostring_ *", "void *", "unsafe.Pointer(@)", "(*string)(@)");

  private static final Map<String, String> NUMBERS =
      Map.ofEntries(
          Map.entry("bool", "_Bool"),
          Map.entry("int", "intgo"),
          Map.entry("uint", "uintgo"),
          Map.entry("byte", "uint8_t"),
          Map.entry("rune", "int32_t"),
          Map.entry("uintptr", "uintptr_t"),
          Map.entry("int8", "int8_t"),
          Map.entry("int16", "int16_t"),
          Map.entry("int32", "int32_t"),
          Map.entry("int64", "int64_t"),
          Map.entry("uint8", "uint8_t"),
          Map.entry("uint16", "uint16_t"),
          Map.entry("uint32", "uint32_t"),
          Map.entry("uint64", "uint64_t"),
          Map.entry("float32", "float"),
          Map.entry("float64", "double"),
          Map.entry("complex64", "swig_complex64"),
          Map.entry("complex128", "swig_complex128"));

  /** For a type that is, or is defined as, one of Go's numbers. Null if it is not. */
  static @Nullable Crossing number(String type, String underlying) {
    String c = NUMBERS.get(underlying);
    return c == null
        ? null
        : new Crossing(c.equals("_Bool") ? "swig_bool" : c, c, "C." + c + "(@)", type + "(@)");
  }

  /** A string or a slice, whose header C has a struct for. */
  static Crossing viewed(String struct, String type) {
    return new Crossing(
        struct,
        struct,
        "*(*C." + struct + ")(unsafe.Pointer(&@))",
        "*(*" + type + ")(unsafe.Pointer(&@))");
  }

  static Crossing pointer(String type) {
    // go vet refuses any pointer to a slice that it can see, although an empty one is allowed.
    String toC = type.startsWith("*[]") ? "swigPointer(unsafe.Pointer(@))" : "unsafe.Pointer(@)";
    return new Crossing(UNTYPED, "void *", toC, "(" + type + ")(@)");
  }

  /** An address that Go holds as a number. */
  static Crossing handle(String toNumber, String type) {
    return new Crossing(UNTYPED, "uintptr_t", "C.uintptr_t(" + toNumber + ")", type + "(@)");
  }

  boolean isAddress() {
    return c.equals(UNTYPED);
  }

  /** The same, with another type in the wrapper that is passed in the same way. */
  Crossing heldAs(String other) {
    return new Crossing(other, declared, toC, fromC);
  }

  /**
   * How Go takes a bare address where it expected this. A string or a slice starts there, and is
   * empty, since nothing tells its length.
   */
  Crossing fromAddress(String type) {
    return switch (declared) {
      case "_gostring_" -> new Crossing(UNTYPED, "void *", "", view(type, "p: (*C.char)(@)"));
      case "_goslice_" -> new Crossing(UNTYPED, "void *", "", view(type, "array: @"));
      case "void *" -> pointer(type);
      default -> handle("@", type);
    };
  }

  private String view(String type, String field) {
    return "*(*" + type + ")(unsafe.Pointer(&C." + declared + "{" + field + "}))";
  }

  String toC(String variable) {
    return toC.replace("@", variable);
  }

  String fromC(String variable) {
    return fromC.replace("@", variable);
  }

  /** Its type in Go, as cgo spells it. */
  String cgo() {
    return declared.equals("void *") ? "unsafe.Pointer" : "C." + declared;
  }
}
