package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.BuiltinSpelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The user token manager. It classifies the preprocessor's tokens, and pairs their brackets. */
final class Tokens implements TokenManager {
  private static final Map<String, Integer> KINDS = new HashMap<>();

  static {
    for (int kind = 0; kind < tokenImage.length; kind++) {
      if (tokenImage[kind].startsWith("\"")) {
        KINDS.put(tokenImage[kind].substring(1, tokenImage[kind].length() - 1), kind);
      }
    }
  }

  private final boolean cplusplus;
  private final Diagnostics diagnostics;
  private final Token head = new Token();
  private final Deque<Token> brackets = new ArrayDeque<>();
  private Token last = head;

  Tokens(List<PpToken> source, boolean cplusplus, Diagnostics diagnostics) {
    this.cplusplus = cplusplus;
    this.diagnostics = diagnostics;
    int at = 0;
    while (at < source.size()) {
      PpToken token = source.get(at);
      boolean special = Extensions.mayConcern(token);
      int end = special ? Extensions.noiseEnd(source, at, cplusplus) : at;
      if (token.kind() == PpToken.Kind.PUNCTUATOR && token.is(">>")) {
        // It may close two template argument lists.
        add(token.as(PpToken.Kind.PUNCTUATOR, ">"), ">", at);
        add(token.as(PpToken.Kind.PUNCTUATOR, ">").placed("", false, token.location()), ">", at);
      } else if (token.is('`') || token.is("\\")) {
        // Backquotes once kept SWIG from parsing a type, and it passes over a stray backslash.
        end = at + 1;
      } else if (!special) {
        add(token, token.text(), at);
      } else if (end == at && Extensions.typeEnd(source, at) > at) {
        end = Extensions.typeEnd(source, at);
        String word = PpToken.toExpression(source.subList(at, end)).toString();
        add(token.as(PpToken.Kind.IDENTIFIER, word), word, at);
      } else if (end == at) {
        add(token, Extensions.standard(source, at), at);
      }
      at = Math.max(end, at + 1);
    }
    Location end = source.isEmpty() ? Location.NONE : source.get(source.size() - 1).location();
    add(new PpToken(PpToken.Kind.END, "", "", true, false, end), "", source.size());
    last.kind = EOF;
    last.next = last;
    for (Token open : brackets) {
      if (open.kind == LBRACE) {
        diagnostics.error(open.source.location(), "this '{' has no '}'");
      }
    }
  }

  @Override
  public Token getNextToken() {
    return head.next;
  }

  private void add(PpToken source, String text, int index) {
    Token token = new Token(kindOf(source, text), text);
    token.source = source;
    token.index = index;
    if (!cplusplus
        && last.image != null
        && last.image.equals("constexpr")
        && source.isIdentifier()) {
      // It is a keyword since C23, and before that no word could follow a name.
      last.kind = CONSTEXPR;
    }
    if (pair(token)) {
      last.next = token;
      last = token;
    }
  }

  private int kindOf(PpToken token, String text) {
    return switch (token.kind()) {
      case IDENTIFIER -> wordKind(text, token.text());
      case NUMBER -> NUMBER;
      case CHARACTER -> CHARACTER;
      case STRING -> STRING;
      case CODE -> CODE;
      case END -> END_OF_IMPORT;
      case PUNCTUATOR -> KINDS.getOrDefault(text, OPERATOR_SYMBOL);
      case DIRECTIVE, OTHER -> KINDS.getOrDefault(text, STRAY);
    };
  }

  private int wordKind(String word, String written) {
    Integer known = KINDS.get(word);
    int kind = known != null ? known : BuiltinSpelling.isKeyword(word) ? BUILTIN : IDENTIFIER;
    if (cplusplus) {
      return kind;
    }
    boolean onlyInCplusplus =
        (kind >= CLASS && kind <= DECLTYPE && word.equals(written)) || word.equals("bool");
    return onlyInCplusplus ? IDENTIFIER : kind;
  }

  /** Braces must balance. Other brackets need not, inside code that is only passed on. */
  private boolean pair(Token token) {
    if (token.kind == LBRACE || token.kind == LPAREN || token.kind == LBRACKET) {
      brackets.push(token);
      Limit.NESTING.check(brackets.size(), token.source.location());
    } else if (token.kind == RBRACE) {
      while (!brackets.isEmpty() && brackets.getFirst().kind != LBRACE) {
        brackets.pop();
      }
      if (brackets.isEmpty()) {
        diagnostics.error(token.source.location(), "this '}' closes nothing");
        return false;
      }
      brackets.pop().closer = token;
    } else if ((token.kind == RPAREN || token.kind == RBRACKET)
        && !brackets.isEmpty()
        && brackets.getFirst().kind == (token.kind == RPAREN ? LPAREN : LBRACKET)) {
      brackets.pop().closer = token;
    }
    return true;
  }
}
