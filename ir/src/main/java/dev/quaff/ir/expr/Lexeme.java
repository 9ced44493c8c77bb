package dev.quaff.ir.expr;

import org.jspecify.annotations.Nullable;

/**
 * One token of an expression. After name resolution a qualified name is a single lexeme.
 *
 * @param spaced whether white space stood before it
 * @param value for a name, its value where that is known
 */
public record Lexeme(Kind kind, String text, boolean spaced, @Nullable Value value) {
  /** The lexical classes that evaluation tells apart. */
  public enum Kind {
    NAME,
    /** The name of an arithmetic type. Its value is 1 in that type. */
    TYPE,
    NUMBER,
    CHARACTER,
    STRING,
    PUNCTUATOR
  }

  public Lexeme(Kind kind, String text, boolean spaced) {
    this(kind, text, spaced, null);
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }
}
