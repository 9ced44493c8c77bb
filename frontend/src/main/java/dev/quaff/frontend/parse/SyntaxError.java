package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.preprocess.DirectiveNames;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says in the user's terms why a declaration or directive could not be read. */
final class SyntaxError extends ParseException {
  private static final long serialVersionUID = 1L;
  private static final Set<String> COMMON_MACROS =
      Set.of(
          "%ignore",
          "%exception", "%immutable", "%mutable", "%newobject", "%init", "%header", "%wrapper");

  private final transient Token token;

  SyntaxError(Token token, String reason) {
    super(reason);
    this.token = token;
  }

  /** Explains a failure in the declaration that begins at {@code start}. */
  static SyntaxError of(ParseException failure, Token start) {
    if (failure instanceof SyntaxError error) {
      return error;
    }
    Token last = failure.currentToken;
    Token found = last.next;
    if (start.image.equals("%") || start.kind == STRAY) {
      return new SyntaxError(start, stray(start));
    } else if (found.kind == STRAY) {
      return new SyntaxError(found, stray(found));
    } else if (start.kind == IDENTIFIER
        && Set.of("class", "namespace", "template").contains(start.image)) {
      return new SyntaxError(
          start, "'" + start.image + "' is C++, and the input is read as C; add -c++");
    }
    List<Integer> expected = new ArrayList<>();
    for (int[] sequence : failure.expectedTokenSequences) {
      expected.add(sequence[0]);
    }
    if (expected.contains(SEMICOLON)
        && last.index >= start.index
        && (found.source.lineStart() || found.kind == EOF || found.kind == RBRACE)) {
      return new SyntaxError(
          found,
          "expected ';' before "
              + describe(found)
              + ", after the "
              + describe(last)
              + " on line "
              + last.source.location().line());
    }
    for (int kind : List.of(RPAREN, SEMICOLON, GT, RBRACE, IDENTIFIER, LPAREN, LBRACE, STRING)) {
      if (expected.contains(kind) && found != start) {
        String wanted =
            kind == IDENTIFIER
                ? "a name"
                : kind == STRING
                    ? "a string"
                    : GrammarConstants.tokenImage[kind].replace('"', '\'');
        return new SyntaxError(found, "expected " + wanted + " before " + describe(found));
      }
    }
    return new SyntaxError(
        found,
        describe(found)
            + (found == start ? " cannot start a declaration" : " was not expected here"));
  }

  static String stray(Token token) {
    if (token.image.equals("%")
        && token.next.source.space().isEmpty()
        && token.next.source.isIdentifier()) {
      String name = "%" + token.next.image;
      Set<String> known = new HashSet<>(DirectiveNames.ALL);
      known.addAll(COMMON_MACROS);
      String hint = Suggestions.didYouMean(name, known);
      return "'"
          + name
          + "' is not a directive"
          + (hint.isEmpty() ? "; if it is a library macro, %include its file first" : hint);
    } else if (token.source.kind() == PpToken.Kind.DIRECTIVE) {
      return "'" + token.image + "' is a macro, and needs its arguments";
    }
    boolean quote = token.image.endsWith("'") || token.image.endsWith("\"");
    return quote
        ? "this quote is not closed on its line"
        : "'" + token.image + "' cannot stand here";
  }

  static String describe(Token token) {
    return switch (token.kind) {
      case EOF, END_OF_IMPORT -> "the end of the file";
      case CODE -> "a block of code";
      default -> "'" + token.image + "'";
    };
  }

  Location location() {
    return token.source.location();
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  /** Nothing after an unbalanced bracket can be trusted. */
  boolean isAboutBrackets() {
    return reason().endsWith("is not closed");
  }

  /** A guess at what the declaration declares: the last name before a bracket or the end. */
  String declaredName(Token start) {
    String name = start.image;
    for (Token each = start; each.kind != EOF; each = each.next) {
      if (each.kind == LPAREN
          || each.kind == LBRACE
          || each.kind == SEMICOLON
          || each.kind == ASSIGN
          || each.kind == COLON) {
        break;
      }
      name = each.kind == IDENTIFIER ? each.image : name;
    }
    return name;
  }
}
