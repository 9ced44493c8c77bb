package dev.quaff.spi;

import dev.quaff.ir.text.CodeText;

/** Indents C code that was put together from typemaps. It changes nothing but white space. */
public final class CodeLayout {
  private CodeLayout() {}

  /** Indents each line by the braces around it, and drops empty lines. */
  public static String indent(String code, boolean compact) {
    return indent(code, compact, false);
  }

  /** Indents a whole file in a language with braces, and keeps one empty line between its parts. */
  public static String indentFile(String code) {
    return indent(code, false, true);
  }

  private static String indent(String code, boolean compact, boolean spaced) {
    if (code.contains(spaced ? "\"\"\"" : "R\"") || (spaced && code.contains("@\""))) {
      // The lines of a raw string must stay as they are.
      return code;
    }
    StringBuilder result = new StringBuilder(code.length() + code.length() / 4);
    int depth = 0;
    boolean continued = false;
    boolean gap = false;
    for (String original : code.split("\n", -1)) {
      String line = continued ? original : original.strip();
      gap |= spaced && line.isEmpty() && result.length() > 1;
      if (!line.isEmpty() || continued) {
        if (gap && !line.startsWith("}") && result.charAt(result.length() - 2) != '{') {
          result.append('\n');
        }
        gap = false;
        line = spaced && line.startsWith("*") ? " " + line : line;
        boolean flush = compact || continued || line.startsWith("#") || line.equals("fail:");
        result.append(
            "  ".repeat(flush ? 0 : Math.max(0, line.startsWith("}") ? depth - 1 : depth)));
        result.append(line).append('\n');
        depth += braceBalance(line);
        continued = line.endsWith("\\");
      }
    }
    return result.toString();
  }

  private static int braceBalance(String line) {
    int balance = 0;
    int at = 0;
    while (at < line.length() && !line.startsWith("//", at)) {
      balance += line.charAt(at) == '{' ? 1 : line.charAt(at) == '}' ? -1 : 0;
      at = Math.max(at + 1, CodeText.literalEnd(line, at));
    }
    return balance;
  }
}
