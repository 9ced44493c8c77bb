package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import java.util.List;
import java.util.function.BiFunction;

/** Puts a macro's arguments into a {@code %{ %}} block or a string, which hold no tokens. */
final class TextSubstitution {
  private final Macro macro;

  /** Gives an argument by its position, as written if the flag is set and otherwise expanded. */
  private final BiFunction<Integer, Boolean, List<PpToken>> arguments;

  private final StringBuilder result = new StringBuilder();

  TextSubstitution(Macro macro, BiFunction<Integer, Boolean, List<PpToken>> arguments) {
    this.macro = macro;
    this.arguments = arguments;
  }

  String apply(String text, boolean isString) {
    int literalEnd = isString ? text.length() : 0;
    // The prefix of a literal such as L"text" is no parameter.
    int at = isString ? CodeText.wordEnd(text, 0) : 0;
    result.append(text, 0, at);
    while (at < text.length()) {
      literalEnd = at < literalEnd ? literalEnd : CodeText.literalEnd(text, at);
      char c = text.charAt(at);
      int end = CodeText.wordEnd(text, c == '$' ? at + 1 : at);
      String word = text.substring(at, end);
      int index = macro.indexOf(word);
      if (macro.hasParameterIn(word)) {
        result.append(c);
        at++;
      } else if (at >= literalEnd && pastesPlainWords(text, at)) {
        result.setLength(lastNonBlank(result.length()));
        at = skipBlanks(text, at + 2);
      } else if (index >= 0) {
        at = replace(text, end, index, at < literalEnd);
      } else {
        end = Math.min(text.length(), c == '\\' ? at + 2 : Math.max(end, at + 1));
        result.append(text, at, end);
        at = end;
      }
    }
    return result.toString();
  }

  /** Writes the argument for a parameter that ends at {@code end}, and returns where to go on. */
  private int replace(String text, int end, int index, boolean inLiteral) {
    int next = skipBlanks(text, end);
    boolean pastesRight = text.startsWith("##", next);
    int resume = pastesRight ? skipBlanks(text, next + 2) : end;
    String written = Substitution.spell(arguments.apply(index, true));
    boolean quoted = written.length() > 1 && written.startsWith("\"") && written.endsWith("\"");
    String bare = quoted ? written.substring(1, written.length() - 1) : written;
    if (dropPaste()) {
      result.append(inLiteral ? bare : written);
    } else if (text.startsWith("`", end) && drop("`")) {
      result.append(inLiteral ? bare : quoted ? written : Literals.quote(written));
      return end + 1;
    } else if (!inLiteral && drop("#@")) {
      result.append(Mangler.identifier(written));
    } else if (!inLiteral && drop("#")) {
      result.append(Literals.quote(written));
    } else if (inLiteral && quoted) {
      result.append(bare);
    } else {
      result.append(pastesRight ? written : PpToken.print(arguments.apply(index, false)).strip());
    }
    return resume;
  }

  /**
   * Whether a {@code ##} here joins two words of which the second is no parameter, as the first
   * does in {@code get##_##name}. In a {@code #define} it is the compiler's.
   */
  private boolean pastesPlainWords(String text, int at) {
    if (!text.startsWith("##", at) || !macro.isUsers()) {
      return false;
    }
    int left = lastNonBlank(result.length());
    int right = skipBlanks(text, at + 2);
    String word = text.substring(right, CodeText.wordEnd(text, right));
    return left > 0
        && CodeText.isWordPart(result.charAt(left - 1))
        && !word.isEmpty()
        && macro.indexOf(word) < 0
        && !isInDefine(text, at);
  }

  private static boolean isInDefine(String text, int at) {
    int start = text.lastIndexOf('\n', at);
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start = text.lastIndexOf('\n', start - 1);
    }
    return text.substring(start + 1, at).stripLeading().startsWith("#");
  }

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
      at++;
    }
    return at;
  }

  private boolean drop(String suffix) {
    int start = result.length() - suffix.length();
    boolean found = start >= 0 && result.indexOf(suffix, start) == start;
    result.setLength(found ? start : result.length());
    return found;
  }

  private boolean dropPaste() {
    int end = lastNonBlank(result.length());
    if (end < 2 || result.charAt(end - 1) != '#' || result.charAt(end - 2) != '#') {
      return false;
    }
    result.setLength(lastNonBlank(end - 2));
    return true;
  }

  private int lastNonBlank(int from) {
    int end = from;
    while (end > 0 && (result.charAt(end - 1) == ' ' || result.charAt(end - 1) == '\t')) {
      end--;
    }
    return end;
  }
}
