package dev.quaff.ir.expr;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Locale;

/** Reads number, character and string literals. */
public final class Literals {
  private Literals() {}

  static Value number(String spelling) throws NotConstant {
    String text = spelling.replace("'", "").toLowerCase(Locale.ROOT);
    boolean hex = text.startsWith("0x");
    try {
      if (text.contains(".") || text.contains(hex ? "p" : "e")) {
        char last = text.charAt(text.length() - 1);
        String digits = last == 'f' || last == 'l' ? text.substring(0, text.length() - 1) : text;
        if (digits.endsWith("d") || digits.endsWith("f")) {
          throw new NumberFormatException();
        }
        return new Value.Real(Double.parseDouble(digits), last == 'f' ? "float" : "double");
      }
      return integer(text, hex);
    } catch (NumberFormatException e) {
      throw new NotConstant("'" + spelling + "' is not a number");
    }
  }

  private static Value integer(String text, boolean hex) throws NotConstant {
    int end = text.length();
    while (end > 0 && "ulz".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String suffix = text.substring(end);
    int radix = hex ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
    BigInteger value =
        new BigInteger(text.substring(radix == 16 || radix == 2 ? 2 : 0, end), radix);
    IntegerType smallest = IntegerType.INT;
    if (suffix.contains("l") || suffix.contains("z")) {
      smallest = suffix.contains("ll") ? IntegerType.LONG_LONG : IntegerType.LONG;
    }
    for (IntegerType type : EnumSet.range(smallest, IntegerType.UNSIGNED_LONG_LONG)) {
      boolean allowed =
          suffix.contains("u")
              ? !type.isSigned()
              : type.isSigned() || radix != 10 || type == IntegerType.UNSIGNED_LONG_LONG;
      if (allowed && type.holds(value)) {
        return new Value.Integral(value, type);
      }
    }
    throw new NotConstant("'" + text + "' is too large for any integer type");
  }

  static Value character(String spelling) throws NotConstant {
    int quote = spelling.indexOf('\'');
    String content = unescape(spelling.substring(quote + 1, spelling.lastIndexOf('\'')), true);
    if (content.isEmpty()) {
      throw new NotConstant("a character constant is empty");
    }
    if (quote > 0 && !spelling.startsWith("u8")) {
      return IntegerType.WCHAR.wrap(BigInteger.valueOf(content.codePointAt(0)));
    }
    long value = 0;
    for (int at = 0; at < content.length(); at++) {
      value = value << 8 | (content.charAt(at) & 0xff);
    }
    return (content.length() == 1 ? IntegerType.CHAR : IntegerType.INT)
        .wrap(BigInteger.valueOf(value));
  }

  static Value.Text string(String spelling) {
    String element = "char";
    if (spelling.startsWith("L")) {
      element = "wchar_t";
    } else if (spelling.startsWith("U")) {
      element = "char32_t";
    } else if (spelling.startsWith("u") && !spelling.startsWith("u8")) {
      element = "char16_t";
    }
    return new Value.Text(content(spelling, true), element);
  }

  /** What a string in a directive stands for. An unknown escape keeps its backslash. */
  public static String unquote(String spelling) {
    return content(spelling, false);
  }

  /** A C string literal for a text. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' || c == '\\' || (c == '?' && at > 0 && text.charAt(at - 1) == '?')) {
        literal.append('\\').append(c);
      } else if (c == '\n') {
        literal.append("\\n");
      } else if (c < ' ') {
        literal.append("\\0").append(c >> 3).append(c & 7);
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  private static String content(String spelling, boolean strict) {
    int quote = spelling.indexOf('"');
    if (quote > 0 && spelling.charAt(quote - 1) == 'R') {
      return spelling.substring(spelling.indexOf('(') + 1, spelling.lastIndexOf(')'));
    }
    return unescape(spelling.substring(quote + 1, spelling.lastIndexOf('"')), strict);
  }

  private static String unescape(String text, boolean strict) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c != '\\' || at == text.length()) {
        result.append(c);
        continue;
      }
      char escape = text.charAt(at++);
      int simple = "ntrabfv\\'\"?".indexOf(escape);
      boolean octal = Character.digit(escape, 8) >= 0;
      if (simple >= 0 && (strict || escape != '?')) {
        result.append("\n\t\r\007\b\f\013\\'\"?".charAt(simple));
      } else if (octal || escape == 'x' || (strict && (escape == 'u' || escape == 'U'))) {
        int radix = octal ? 8 : 16;
        int start = octal ? at - 1 : at;
        int limit = Math.min(text.length(), start + (octal ? 3 : escape == 'u' ? 4 : 8));
        int code = 0;
        for (at = start; at < limit && Character.digit(text.charAt(at), radix) >= 0; at++) {
          code = code * radix + Character.digit(text.charAt(at), radix);
        }
        result.appendCodePoint(Character.isValidCodePoint(code) ? code : 0xfffd);
      } else if (escape != '\n') {
        result.append(strict ? "" : "\\").append(escape);
      }
    }
    return result.toString();
  }
}
