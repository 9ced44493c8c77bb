package dev.quaff.ir.expr;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** C's integer types in order of conversion rank, with LP64 sizes. */
public enum IntegerType {
  BOOL("bool", 1, false),
  CHAR("char", 8, true),
  SIGNED_CHAR("signed char", 8, true),
  UNSIGNED_CHAR("unsigned char", 8, false),
  SHORT("short", 16, true),
  UNSIGNED_SHORT("unsigned short", 16, false),
  WCHAR("wchar_t", 32, true),
  INT("int", 32, true),
  UNSIGNED_INT("unsigned int", 32, false),
  LONG("long", 64, true),
  UNSIGNED_LONG("unsigned long", 64, false),
  LONG_LONG("long long", 64, true),
  UNSIGNED_LONG_LONG("unsigned long long", 64, false);

  private final String spelling;
  private final int bits;
  private final boolean signed;

  IntegerType(String spelling, int bits, boolean signed) {
    this.spelling = spelling;
    this.bits = bits;
    this.signed = signed;
  }

  public static @Nullable IntegerType named(String spelling) {
    for (IntegerType type : values()) {
      if (type.spelling.equals(spelling)) {
        return type;
      }
    }
    return null;
  }

  /** The first of {@code int} and the wider types that holds a value. */
  public static IntegerType smallestFor(BigInteger value) {
    for (IntegerType type : List.of(INT, UNSIGNED_INT, LONG_LONG)) {
      if (type.holds(value)) {
        return type;
      }
    }
    return UNSIGNED_LONG_LONG;
  }

  public String spelling() {
    return spelling;
  }

  public boolean isSigned() {
    return signed;
  }

  int bits() {
    return bits;
  }

  public boolean holds(BigInteger value) {
    return signed ? value.bitLength() < bits : value.signum() >= 0 && value.bitLength() <= bits;
  }

  /** Converts as a cast does. */
  public Value.Integral wrap(BigInteger value) {
    if (this == BOOL) {
      return Value.Integral.of(value.signum() != 0);
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
    BigInteger wrapped = value.mod(modulus);
    return new Value.Integral(holds(wrapped) ? wrapped : wrapped.subtract(modulus), this);
  }

  /** The type after the usual arithmetic conversions ([expr.arith.conv]). */
  IntegerType commonWith(IntegerType other) {
    IntegerType higher = compareTo(other) > 0 ? this : other;
    if (higher.compareTo(INT) < 0) {
      return INT;
    }
    boolean mixed = this == UNSIGNED_LONG || other == UNSIGNED_LONG;
    return higher == LONG_LONG && mixed ? UNSIGNED_LONG_LONG : higher;
  }
}
