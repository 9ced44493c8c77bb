package dev.quaff.ir.expr;

import java.math.BigInteger;

/** The value of a constant expression, with the C type that it has on an LP64 machine. */
public sealed interface Value {
  /** The type's C spelling. */
  String typeName();

  /** A value of an integer, character or boolean type. */
  record Integral(BigInteger value, IntegerType type) implements Value {
    public static Integral of(boolean truth) {
      return new Integral(truth ? BigInteger.ONE : BigInteger.ZERO, IntegerType.BOOL);
    }

    @Override
    public String typeName() {
      return type.spelling();
    }
  }

  /** A floating-point value. */
  record Real(double value, String typeName) implements Value {}

  /** A string literal, with its escapes decoded. */
  record Text(String value, String elementType) implements Value {
    @Override
    public String typeName() {
      return elementType + " const *";
    }
  }
}
