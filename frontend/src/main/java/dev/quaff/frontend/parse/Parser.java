package dev.quaff.frontend.parse;

import dev.quaff.frontend.lex.Lexer;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way in to the grammar. */
public final class Parser {
  private Parser() {}

  /** Parses everything, reporting each declaration that is faulty and going on after it. */
  public static List<Node> parse(Preprocessed input, boolean cplusplus, Diagnostics diagnostics) {
    try {
      return grammar(input, cplusplus, diagnostics).unit();
    } catch (ParseException e) {
      SyntaxError error = SyntaxError.of(e, e.currentToken.next);
      throw new FatalError(error.location(), error.reason());
    }
  }

  /** Parses a typemap pattern, as in {@code $typemap(in, int *x)}, or gives null. */
  public static @Nullable List<Parameter> parsePattern(
      String text, Location at, boolean cplusplus) {
    try {
      return grammar(
              new Preprocessed(Lexer.tokenize(text, at), List.of(), List.of()),
              cplusplus,
              new Diagnostics())
          .wholePattern();
    } catch (ParseException e) {
      return null;
    }
  }

  private static Grammar grammar(Preprocessed input, boolean cplusplus, Diagnostics diagnostics) {
    Grammar grammar = new Grammar(new Tokens(input.tokens(), cplusplus, diagnostics));
    grammar.start(input, cplusplus, diagnostics);
    return grammar;
  }
}
