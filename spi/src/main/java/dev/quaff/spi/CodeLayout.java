package dev.quaff.spi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Indents C code that was put together from typemaps. It changes nothing but white space. */
public final class CodeLayout {
  private static final byte[] FAIL = "fail:".getBytes(StandardCharsets.UTF_8);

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
    // This passes over all of the output, so it works on arrays. UTF-8 keeps ASCII apart.
    byte[] text = code.getBytes(StandardCharsets.UTF_8);
    byte[] result = new byte[text.length + text.length / 4];
    int size = 0;
    int depth = 0;
    boolean continued = false;
    boolean gap = false;
    for (int next = 0; next <= text.length; ) {
      int start = next;
      int end = start;
      while (end < text.length && text[end] != '\n') {
        end++;
      }
      next = end + 1;
      while (!continued && start < end && isBlank(text[start])) {
        start++;
      }
      while (!continued && start < end && isBlank(text[end - 1])) {
        end--;
      }
      int first = start < end ? text[start] : ' ';
      gap |= spaced && start == end && size > 1;
      if (start < end || continued) {
        boolean flush =
            compact
                || continued
                || first == '#'
                || (first == 'f' && Arrays.equals(text, start, end, FAIL, 0, FAIL.length));
        int level = flush ? 0 : Math.max(0, first == '}' ? depth - 1 : depth);
        int blanks = 2 * level + (spaced && first == '*' ? 1 : 0);
        int needed = size + blanks + end - start + 2;
        result = needed > result.length ? Arrays.copyOf(result, needed + needed / 2) : result;
        if (gap && first != '}' && result[size - 2] != '{') {
          result[size++] = '\n';
        }
        gap = false;
        Arrays.fill(result, size, size + blanks, (byte) ' ');
        System.arraycopy(text, start, result, size + blanks, end - start);
        size += blanks + end - start;
        result[size++] = '\n';
        depth += spaced && first == '*' ? 0 : braceBalance(text, start, end);
        continued = !spaced && start < end && text[end - 1] == '\\';
      }
    }
    return new String(result, 0, size, StandardCharsets.UTF_8);
  }

  private static boolean isBlank(byte c) {
    return c >= 0 && c <= ' ';
  }

  private static int braceBalance(byte[] text, int start, int end) {
    int balance = 0;
    for (int at = start; at < end; at++) {
      byte c = text[at];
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
