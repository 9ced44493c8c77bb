package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.BuiltinSpelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The user token manager. It classifies the preprocessor's tokens, and pairs their brackets. */
final class Tokens implements TokenManager {
  /** Words that say nothing about a binding. */
  private static final Set<String> NOISE =
      Set.of(
          "__extension__",
          "__restrict",
          "__restrict__",
          "register",
          "__cdecl",
          "__stdcall",
          "__fastcall",
          "__thiscall",
          "__vectorcall",
          "_Noreturn",
          "_Nullable",
          "_Nonnull",
          "_Null_unspecified",
          "__unaligned",
          "constinit");

  /** Words that say nothing about a binding, and neither does the list that follows them. */
  private static final Set<String> NOISE_WITH_ARGUMENTS =
      Set.of(
          "__attribute__",
          "__attribute",
          "__declspec",
          "alignas",
          "_Alignas",
          "_Pragma",
          "__pragma",
          "asm",
          "__asm",
          "__asm__");

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("__const", "const"),
          Map.entry("__volatile__", "volatile"),
          Map.entry("__signed__", "signed"),
          Map.entry("__inline", "inline"),
          Map.entry("__inline__", "inline"),
          Map.entry("__forceinline", "inline"),
          Map.entry("_Thread_local", "thread_local"),
          Map.entry("__thread", "thread_local"),
          Map.entry("_Static_assert", "static_assert"),
          Map.entry("__typeof__", "decltype"),
          Map.entry("__typeof", "decltype"),
          Map.entry("__complex__", "_Complex"));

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
      int end = noiseEnd(source, at);
      PpToken token = source.get(at);
      if (end == at && token.is(">>")) {
        // It may close two template argument lists.
        add(token.as(PpToken.Kind.PUNCTUATOR, ">"), at);
        add(token.as(PpToken.Kind.PUNCTUATOR, ">").placed("", false, token.location()), at);
      } else if (end == at) {
        add(token, at);
      }
      at = Math.max(end, at + 1);
    }
    Location end = source.isEmpty() ? Location.NONE : source.get(source.size() - 1).location();
    add(new PpToken(PpToken.Kind.END, "", "", true, false, end), source.size());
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

  /** The index after an attribute or the like that starts at {@code at}, or else {@code at}. */
  private int noiseEnd(List<PpToken> source, int at) {
    PpToken token = source.get(at);
    PpToken next = source.get(Math.min(at + 1, source.size() - 1));
    if (token.isIdentifier()
        && (NOISE.contains(token.text()) || (!cplusplus && token.is("restrict")))) {
      return at + 1;
    }
    boolean attribute = token.is("[") && next.is("[");
    if (attribute || (next.is("(") && NOISE_WITH_ARGUMENTS.contains(token.text()))) {
      int depth = 0;
      for (int end = attribute ? at : at + 1; end < source.size(); end++) {
        depth +=
            source.get(end).is(attribute ? "[" : "(")
                ? 1
                : source.get(end).is(attribute ? "]" : ")") ? -1 : 0;
        if (depth == 0) {
          return end + 1;
        }
      }
    }
    return at;
  }

  private void add(PpToken source, int index) {
    String text =
        source.isIdentifier() ? SYNONYMS.getOrDefault(source.text(), source.text()) : source.text();
    Token token = new Token(kindOf(source, text), text);
    token.source = source;
    token.index = index;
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
    int kind = KINDS.getOrDefault(word, BuiltinSpelling.isKeyword(word) ? BUILTIN : IDENTIFIER);
    boolean onlyInCplusplus =
        (kind >= CLASS && kind <= DECLTYPE && word.equals(written)) || word.equals("bool");
    return onlyInCplusplus && !cplusplus ? IDENTIFIER : kind;
  }

  /** Braces must balance. Other brackets need not, inside code that is only passed on. */
  private boolean pair(Token token) {
    if (token.kind == LBRACE || token.kind == LPAREN || token.kind == LBRACKET) {
      brackets.push(token);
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
