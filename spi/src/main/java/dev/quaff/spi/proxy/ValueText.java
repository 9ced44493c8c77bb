package dev.quaff.spi.proxy;

import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Value;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells known values as literals, in the syntax that Java and C# have in common. */
final class ValueText {
  private static final Map<String, IntegerType> INTEGERS =
      Map.of(
          "sbyte",
          IntegerType.SIGNED_CHAR,
          "short",
          IntegerType.SHORT,
          "ushort",
          IntegerType.UNSIGNED_SHORT,
          "int",
          IntegerType.INT,
          "uint",
          IntegerType.UNSIGNED_INT,
          "long",
          IntegerType.LONG_LONG,
          "ulong",
          IntegerType.UNSIGNED_LONG_LONG);

  private ValueText() {}

  static boolean isInteger(String type) {
    return INTEGERS.containsKey(type) || type.equals("byte");
  }

  static boolean isPrimitive(String type) {
    return isInteger(type)
        || Set.of("void", "bool", "boolean", "char", "float", "double").contains(type);
  }

  /** A value as a literal of a proxy's type, or null if that type has none for it. */
  static @Nullable String of(Value value, String type) {
    if (value instanceof Value.Text text) {
      // The encoding of other characters is the C compiler's choice.
      boolean plain = text.value().chars().allMatch(c -> c < 0x80);
      return plain && type.equalsIgnoreCase("string") ? quote(text.value(), '"') : null;
    } else if (type.equals("double") || type.equals("float")) {
      double number =
          value instanceof Value.Real real
              ? real.value()
              : ((Value.Integral) value).value().doubleValue();
      return !Double.isFinite(number)
          ? null
          : type.equals("float") ? (float) number + "f" : Double.toString(number);
    }
    return value instanceof Value.Integral integral ? integer(integral.value(), type) : null;
  }

  private static @Nullable String integer(BigInteger value, String type) {
    IntegerType holder = INTEGERS.get(type);
    if (holder != null) {
      return holder.wrap(value).value() + (type.equals("long") ? "L" : "");
    }
    return switch (type) {
      case "bool", "boolean" -> Boolean.toString(value.signum() != 0);
      case "byte" -> value.toString();
      case "char" ->
          quote(
              String.valueOf(
                  (char) (value.signum() < 0 ? value.intValue() & 0xff : value.intValue())),
              '\'');
      default -> null;
    };
  }

  private static String quote(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int simple = "\n\r\t\\'\"".indexOf(c);
      if (simple >= 0) {
        literal.append('\\').append("nrt\\'\"".charAt(simple));
      } else {
        literal.append(
            c < ' ' || c > '~'
                ? String.format(Locale.ROOT, "\\u%04x", (int) c)
                : String.valueOf(c));
      }
    }
    return literal.append(quote).toString();
  }
}
