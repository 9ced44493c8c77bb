package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.text.CodeText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Expands macros in a {@code %{ %}} block that is part of a macro's body, as SWIG does. The rest of
 * the text stays as it is written, and its {@code #} lines are left to the compiler.
 */
final class MacrosInCode {
  /** What the preprocessor offers. */
  interface Macros {
    /** The macro of a name, if it may be expanded in code here. */
    @Nullable Macro find(String name);

    /** The expansion of one use, or null if the use is faulty. */
    @Nullable List<PpToken> expandQuietly(List<PpToken> use);
  }

  /** The places where a macro's name is not a use of it. One group of each form is the name. */
  private static final Pattern MENTION =
      Pattern.compile(
          "#[ \\t]*(?<directive>ifdef|ifndef|define|undef)[ \\t]+(?<operand>\\w+)"
              + "|defined(?:[ \\t]*\\([ \\t]*(?<enclosed>\\w+)[ \\t]*\\)|[ \\t]+(?<bare>\\w+))");

  private final String code;
  private final Location location;
  private final Macros macros;
  private final StringBuilder result = new StringBuilder();

  private MacrosInCode(PpToken block, Macros macros) {
    this.code = block.text();
    this.location = block.location();
    this.macros = macros;
  }

  static PpToken expand(PpToken block, Macros macros) {
    return block.as(PpToken.Kind.CODE, new MacrosInCode(block, macros).expanded());
  }

  private String expanded() {
    Matcher mention = MENTION.matcher(code);
    int at = 0;
    while (at < code.length()) {
      char c = code.charAt(at);
      if ((c == '#' || c == 'd') && mention.region(at, code.length()).lookingAt()) {
        result.append(answer(mention));
        at = mention.end();
      } else {
        at = copyOrExpand(at);
      }
    }
    return result.toString();
  }

  /** The compiler may not know a macro that is defined here, so a test for one is answered now. */
  private String answer(Matcher mention) {
    String directive = mention.group("directive");
    if (directive == null) {
      String name =
          mention.group("bare") == null ? mention.group("enclosed") : mention.group("bare");
      return macros.find(name) == null ? mention.group() : "1";
    } else if (!directive.startsWith("if") || macros.find(mention.group("operand")) == null) {
      return mention.group();
    }
    return directive.equals("ifdef") ? "#if 1" : "#if 0";
  }

  /** Writes the word, literal, comment or macro use that starts here, and gives its end. */
  private int copyOrExpand(int start) {
    int end = pieceEnd(start);
    Macro macro = macros.find(code.substring(start, end));
    int useEnd = macro == null || macro.parameters() == null ? end : argumentsEnd(end);
    List<PpToken> expansion =
        macro == null || useEnd < 0
            ? null
            : macros.expandQuietly(Lexer.tokenize(code.substring(start, useEnd), location));
    if (macro == null || expansion == null) {
      result.append(code, start, end);
      return end;
    }
    // A body that starts on a line of its own keeps its indentation, which matters to Python.
    String space = macro.body().isEmpty() ? "" : macro.body().get(0).space();
    result.append(macro.isBlock() && space.contains("\n") ? space : "");
    result.append(PpToken.print(expansion).stripLeading());
    if (expansion.stream().anyMatch(token -> token.lineStart() && token.is('#'))) {
      result.append('\n');
    }
    return useEnd;
  }

  private int pieceEnd(int start) {
    char c = code.charAt(start);
    int end;
    if (c == '"') {
      end = stringEnd(start);
    } else if (c == '%' || c == '$') {
      end = CodeText.wordEnd(code, start + 1);
    } else {
      end =
          Math.max(
              CodeText.wordEnd(code, start),
              Math.max(CodeText.literalEnd(code, start), CodeText.commentEnd(code, start)));
    }
    return Math.max(end, start + 1);
  }

  /** A string may span lines, as a docstring does. */
  private int stringEnd(int start) {
    int at = start + 1;
    while (at < code.length() && code.charAt(at) != '"') {
      at += code.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, code.length());
  }

  /** The index after the list in parentheses that comes next, or -1 if none does. */
  private int argumentsEnd(int from) {
    int depth = 0;
    for (int at = from; at < code.length(); at = pieceEnd(at)) {
      char c = code.charAt(at);
      if (c == '(') {
        depth++;
      } else if (depth == 0 && !Character.isWhitespace(c)) {
        return -1;
      } else if (c == ')' && --depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }
}
