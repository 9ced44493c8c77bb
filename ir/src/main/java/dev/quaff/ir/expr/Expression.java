package dev.quaff.ir.expr;

import java.util.List;

/** An expression as it was written. It is empty where the source has none. */
public record Expression(List<Lexeme> lexemes) {
  public static final Expression NONE = new Expression(List.of());

  /** An expression that Quaff composed itself, and will only print. */
  public static Expression verbatim(String text) {
    return new Expression(List.of(new Lexeme(Lexeme.Kind.NAME, text, false)));
  }

  public boolean isPresent() {
    return !lexemes.isEmpty();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Lexeme lexeme : lexemes) {
      if (lexeme.spaced() && !text.isEmpty()) {
        text.append(' ');
      }
      text.append(lexeme.text());
    }
    return text.toString();
  }
}
