package dev.quaff.spi;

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
    // This passes over every character of the output, so it works on an array and makes no strings.
    char[] text = code.toCharArray();
    StringBuilder result = new StringBuilder(text.length + text.length / 4);
    int depth = 0;
    boolean continued = false;
    boolean gap = false;
    for (int next = 0; next <= text.length; ) {
      int start = next;
      int end = code.indexOf('\n', start);
      end = end < 0 ? text.length : end;
      next = end + 1;
      while (!continued && start < end && text[start] <= ' ') {
        start++;
      }
      while (!continued && start < end && text[end - 1] <= ' ') {
        end--;
      }
      char first = start < end ? text[start] : ' ';
      gap |= spaced && start == end && result.length() > 1;
      if (start < end || continued) {
        if (gap && first != '}' && result.charAt(result.length() - 2) != '{') {
          result.append('\n');
        }
        gap = false;
        boolean flush =
            compact
                || continued
                || first == '#'
                || (end - start == 5 && code.startsWith("fail:", start));
        for (int level = flush ? 0 : first == '}' ? depth - 1 : depth; level > 0; level--) {
          result.append("  ");
        }
        result
            .append(spaced && first == '*' ? " " : "")
            .append(code.substring(start, end))
            .append('\n');
        depth += spaced && first == '*' ? 0 : braceBalance(text, start, end);
        continued = !spaced && start < end && text[end - 1] == '\\';
      }
    }
    return result.toString();
  }

  private static int braceBalance(char[] text, int start, int end) {
    int balance = 0;
    for (int at = start; at < end; at++) {
      char c = text[at];
      if (c == '{' || c == '}') {
        balance += c == '{' ? 1 : -1;
      } else if (c == '/' && at + 1 < end && text[at + 1] == '/') {
        break;
      } else if (c == '"' || c == '\'') {
        int close = at + 1;
        while (close < end && text[close] != c) {
          close += text[close] == '\\' ? 2 : 1;
        }
        at = close < end ? close : at;
      }
    }
    return balance;
  }
}
