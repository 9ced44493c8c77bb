package dev.quaff.ir.expr;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arithmetic types by their names, and what operators make of them. */
public final class NumberTypes {
  private static final Value ONE = IntegerType.INT.wrap(BigInteger.ONE);

  /** The standard typedefs, whose headers an interface seldom reads. */
  private static final Map<String, String> TYPEDEFS =
      Map.ofEntries(
          Map.entry("int8_t", "signed char"),
          Map.entry("uint8_t", "unsigned char"),
          Map.entry("int16_t", "short"),
          Map.entry("uint16_t", "unsigned short"),
          Map.entry("int32_t", "int"),
          Map.entry("uint32_t", "unsigned int"),
          Map.entry("int64_t", "long long"),
          Map.entry("uint64_t", "unsigned long long"),
          Map.entry("size_t", "unsigned long"),
          Map.entry("ssize_t", "long"),
          Map.entry("ptrdiff_t", "long"),
          Map.entry("intptr_t", "long"),
          Map.entry("uintptr_t", "unsigned long"));

  private NumberTypes() {}

  /** The value 1 in a type, or null if the name is no arithmetic type's. */
  public static @Nullable Value one(String name) {
    String plain = name.startsWith("std::") ? name.substring("std::".length()) : name;
    try {
      return Arithmetic.cast(TYPEDEFS.getOrDefault(plain, plain), ONE);
    } catch (NotConstant e) {
      return null;
    }
  }

  /** The type of {@code left operator right}, or null if the operator does not take them. */
  public static @Nullable String result(String operator, Value left, Value right) {
    try {
      return Arithmetic.binary(operator, left, right).typeName();
    } catch (NotConstant e) {
      return null;
    }
  }
}
