package dev.quaff.ir.text;

import java.util.Map;
import java.util.Set;

/** Finds and replaces identifiers in unparsed code. */
public final class CodeText {
  private CodeText() {}

  public static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z') || c == '_' || (c >= '0' && Character.isLetterOrDigit(c));
  }

  public static boolean isIdentifier(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && wordEnd(text, 0) == text.length();
  }

  /** The index after the run of identifier characters that starts at {@code start}. */
  public static int wordEnd(String code, int start) {
    int end = start;
    while (end < code.length() && isWordPart(code.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether {@code word} occurs as a whole identifier. */
  public static boolean mentions(String code, String word) {
    for (int at = code.indexOf(word); at >= 0; at = code.indexOf(word, at + 1)) {
      if ((at == 0 || !isWordPart(code.charAt(at - 1)))
          && wordEnd(code, at + 1) == at + word.length()) {
        return true;
      }
    }
    return false;
  }

  /** Adds the identifiers of C or C++ code to a set, leaving out comments and literals. */
  public static void collectIdentifiers(String code, Set<String> identifiers) {
    int at = 0;
    while (at < code.length()) {
      int end = wordEnd(code, at);
      if (end > at) {
        identifiers.add(code.substring(at, end));
      } else {
        end = Math.max(commentEnd(code, at), literalEnd(code, at));
      }
      at = Math.max(end, at + 1);
    }
  }

  /** The index after a comment that starts at {@code start}, else start. */
  public static int commentEnd(String code, int start) {
    boolean isBlock = code.startsWith("/*", start);
    if (!isBlock && !code.startsWith("//", start)) {
      return start;
    }
    String closer = isBlock ? "*/" : "\n";
    int close = code.indexOf(closer, start + 2);
    return close < 0 ? code.length() : close + closer.length();
  }

  /**
   * Replaces variables and types by name. Member names, {@code $} variables and the insides of
   * string literals are left alone.
   */
  public static String replaceNames(String code, Map<String, String> replacements) {
    return replaceNames(code, replacements, false);
  }

  /** The same, in string literals too if that is asked for, as it is for a template's arguments. */
  public static String replaceNames(
      String code, Map<String, String> replacements, boolean inStrings) {
    if (replacements.isEmpty()) {
      return code;
    }
    StringBuilder result = new StringBuilder(code.length() + 16);
    int at = 0;
    while (at < code.length()) {
      boolean escape = inStrings && code.charAt(at) == '\\' && at + 1 < code.length();
      int literalEnd = inStrings && code.charAt(at) == '"' ? at : literalEnd(code, at);
      int end = escape ? at + 2 : Math.max(wordEnd(code, at), literalEnd);
      String replacement = end > at ? replacements.get(code.substring(at, end)) : null;
      end = Math.max(end, at + 1);
      // A template's name that is given arguments does not stand for the instance.
      boolean hasArguments =
          replacement != null && replacement.endsWith(">") && nextIs(code, end, '<');
      if (replacement != null
          && !hasArguments
          && !isMemberName(code, at)
          && !code.startsWith("$", end)) {
        result.append(replacement);
      } else {
        result.append(code, at, end);
      }
      at = end;
    }
    return result.toString();
  }

  private static boolean nextIs(String code, int from, char wanted) {
    int at = from;
    while (at < code.length() && code.charAt(at) == ' ') {
      at++;
    }
    return at < code.length() && code.charAt(at) == wanted;
  }

  private static boolean isMemberName(String code, int at) {
    return code.startsWith("$", at - 1)
        || (code.startsWith(".", at - 1) && !code.startsWith("..", at - 2))
        || code.startsWith("->", at - 2)
        || code.startsWith("::", at - 2);
  }

  /** The index after a literal that starts at {@code start} and ends on its line, else start. */
  public static int literalEnd(String code, int start) {
    char quote = code.charAt(start);
    if (quote == '"' || quote == '\'') {
      int at = start + 1;
      while (at < code.length() && code.charAt(at) != '\n') {
        if (code.charAt(at) == quote) {
          return at + 1;
        }
        at += code.charAt(at) == '\\' ? 2 : 1;
      }
    }
    return start;
  }

  /** The index of the parenthesis that closes the one at {@code open}, or -1. */
  public static int closingParenthesis(String code, int open) {
    int depth = 0;
    for (int at = open; at < code.length(); at++) {
      depth += code.charAt(at) == '(' ? 1 : code.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
