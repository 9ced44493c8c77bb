package dev.quaff.ir.expr;

import java.math.BigInteger;

/** C's operators on constant values. */
final class Arithmetic {
  private Arithmetic() {}

  static boolean isTrue(Value value) throws NotConstant {
    return real(value) != 0;
  }

  static Value unary(String operator, Value operand) throws NotConstant {
    if (operator.equals("!")) {
      return Value.Integral.of(!isTrue(operand));
    }
    if (operand instanceof Value.Real real && !operator.equals("~")) {
      return operator.equals("-") ? new Value.Real(-real.value(), real.typeName()) : real;
    }
    Value.Integral integer = integral(operand);
    IntegerType type = integer.type().commonWith(IntegerType.INT);
    return switch (operator) {
      case "-" -> type.wrap(integer.value().negate());
      case "~" -> type.wrap(integer.value().not());
      default -> type.wrap(integer.value());
    };
  }

  static Value cast(String typeName, Value operand) throws NotConstant {
    if (typeName.equals("float") || typeName.endsWith("double")) {
      return new Value.Real(real(operand), typeName.equals("float") ? "float" : "double");
    }
    IntegerType type = IntegerType.named(typeName);
    if (type == null) {
      throw new NotConstant("a cast to '" + typeName + "' is not evaluated");
    }
    return type.wrap(
        operand instanceof Value.Real real
            ? BigInteger.valueOf((long) real.value())
            : integral(operand).value());
  }

  static Value binary(String operator, Value left, Value right) throws NotConstant {
    if (left instanceof Value.Text first && right instanceof Value.Text second) {
      if (operator.equals("==") || operator.equals("!=")) {
        return compare(operator, first.value().compareTo(second.value()));
      }
      throw new NotConstant("strings can be compared only with == and !=");
    }
    if (left instanceof Value.Real || right instanceof Value.Real) {
      return reals(operator, left, right);
    }
    return integers(operator, integral(left), integral(right));
  }

  private static Value reals(String operator, Value left, Value right) throws NotConstant {
    double a = real(left);
    double b = real(right);
    boolean wide = left.typeName().equals("double") || right.typeName().equals("double");
    String type = wide ? "double" : "float";
    return switch (operator) {
      case "+" -> new Value.Real(a + b, type);
      case "-" -> new Value.Real(a - b, type);
      case "*" -> new Value.Real(a * b, type);
      case "/" -> new Value.Real(a / b, type);
      default -> compare(operator, Double.compare(a, b));
    };
  }

  private static Value integers(String operator, Value.Integral left, Value.Integral right)
      throws NotConstant {
    if (operator.equals("<<") || operator.equals(">>")) {
      IntegerType type = left.type().commonWith(IntegerType.INT);
      int count = right.value().intValue();
      if (count < 0 || count >= type.bits()) {
        throw new NotConstant("a shift by " + count + " is out of range");
      }
      return type.wrap(left.value().shiftLeft(operator.equals("<<") ? count : -count));
    }
    IntegerType type = left.type().commonWith(right.type());
    BigInteger a = type.wrap(left.value()).value();
    BigInteger b = type.wrap(right.value()).value();
    if (b.signum() == 0 && (operator.equals("/") || operator.equals("%"))) {
      throw new NotConstant("it divides by zero");
    }
    return switch (operator) {
      case "+" -> type.wrap(a.add(b));
      case "-" -> type.wrap(a.subtract(b));
      case "*" -> type.wrap(a.multiply(b));
      case "/" -> type.wrap(a.divide(b));
      case "%" -> type.wrap(a.remainder(b));
      case "&" -> type.wrap(a.and(b));
      case "|" -> type.wrap(a.or(b));
      case "^" -> type.wrap(a.xor(b));
      default -> compare(operator, a.compareTo(b));
    };
  }

  private static Value compare(String operator, int order) throws NotConstant {
    return Value.Integral.of(
        switch (operator) {
          case "==" -> order == 0;
          case "!=" -> order != 0;
          case "<" -> order < 0;
          case ">" -> order > 0;
          case "<=" -> order <= 0;
          case ">=" -> order >= 0;
          default -> throw new NotConstant("'" + operator + "' needs integer operands");
        });
  }

  private static double real(Value value) throws NotConstant {
    return value instanceof Value.Real real ? real.value() : integral(value).value().doubleValue();
  }

  private static Value.Integral integral(Value value) throws NotConstant {
    if (value instanceof Value.Integral integral) {
      return integral;
    }
    throw new NotConstant("an integer is needed where there is a " + value.typeName());
  }
}
