package dev.quaff.frontend.lex;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.text.CodeText;
import java.util.ArrayList;
import java.util.List;

/**
 * A preprocessing token.
 *
 * @param space the white space before it, kept so that blocks of code print as they were written
 * @param lineStart whether it is the first token on its line
 * @param painted whether it names a macro that must not be expanded here ([cpp.rescan])
 */
public record PpToken(
    Kind kind, String text, String space, boolean lineStart, boolean painted, Location location) {
  /** The lexical classes, and the markers that the preprocessor adds. */
  public enum Kind {
    IDENTIFIER,
    NUMBER,
    CHARACTER,
    STRING,
    PUNCTUATOR,
    /** The text of a block of code, without its delimiters. */
    CODE,
    /** A {@code %} and the name after it. */
    DIRECTIVE,
    /** A character that starts no token. It is harmless in code that is only passed on. */
    OTHER,
    /** The end of a file. After preprocessing, only those of imported files remain. */
    END
  }

  public boolean is(String spelling) {
    return text.equals(spelling) && kind != Kind.CODE;
  }

  /** The same for a punctuator of one character, and much quicker. */
  public boolean is(char punctuator) {
    return kind == Kind.PUNCTUATOR && text.length() == 1 && text.charAt(0) == punctuator;
  }

  public boolean isIdentifier() {
    return kind == Kind.IDENTIFIER;
  }

  /** Whether it is a string or a character. */
  public boolean isQuoted() {
    return kind == Kind.STRING || kind == Kind.CHARACTER;
  }

  public PpToken as(Kind otherKind, String otherText) {
    return new PpToken(otherKind, otherText, space, lineStart, false, location);
  }

  public PpToken placed(String otherSpace, boolean otherLineStart, Location otherLocation) {
    return new PpToken(kind, text, otherSpace, otherLineStart, painted, otherLocation);
  }

  public PpToken paint() {
    return new PpToken(kind, text, space, lineStart, true, location);
  }

  public Lexeme toLexeme() {
    Lexeme.Kind lexical =
        switch (kind) {
          case IDENTIFIER -> Lexeme.Kind.NAME;
          case NUMBER -> Lexeme.Kind.NUMBER;
          case CHARACTER -> Lexeme.Kind.CHARACTER;
          case STRING -> Lexeme.Kind.STRING;
          default -> Lexeme.Kind.PUNCTUATOR;
        };
    return new Lexeme(lexical, text, !space.isEmpty());
  }

  public static Expression toExpression(List<PpToken> tokens) {
    List<Lexeme> lexemes = new ArrayList<>(tokens.size());
    for (PpToken token : tokens) {
      lexemes.add(token.toLexeme());
    }
    return new Expression(lexemes);
  }

  /** The tokens as source text, with their layout. */
  public static String print(List<PpToken> tokens) {
    StringBuilder text = new StringBuilder();
    for (PpToken token : tokens) {
      boolean joins =
          token.space.isEmpty()
              && !text.isEmpty()
              && token.isIdentifier()
              && CodeText.isWordPart(text.charAt(text.length() - 1))
              && !token.text.startsWith("$");
      text.append(joins ? " " : token.space);
      text.append(
          token.kind == Kind.CODE ? "%{" + token.text + "%}" : token.is("%#") ? "#" : token.text);
    }
    return text.toString();
  }
}
