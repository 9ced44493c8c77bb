package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.BuiltinSpelling;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.syntax.Specifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the grammar needs beyond productions: runs of tokens that it does not parse, and recovery.
 */
@SuppressWarnings("NullAway.Init")
abstract class ParserBase {
  Lowering lowering;
  private Diagnostics diagnostics;
  private Preprocessed input;
  private int nextConstant;

  public abstract Token getToken(int index);

  public abstract Token getNextToken();

  /** Makes {@code token} the last one read. */
  abstract void moveTo(Token token);

  void start(Preprocessed preprocessed, boolean cplusplus, Diagnostics sink) {
    input = preprocessed;
    diagnostics = sink;
    lowering = new Lowering(cplusplus, sink);
  }

  Token peek() {
    return getToken(1);
  }

  boolean at(int kind) {
    return peek().kind == kind;
  }

  boolean at(String word) {
    return peek().kind == IDENTIFIER && peek().image.equals(word);
  }

  Location here() {
    return peek().source.location();
  }

  boolean atBlockEnd() {
    return at(RBRACE) || at(END_OF_IMPORT) || at(EOF);
  }

  /** Adds the constants of the macros that were defined before this point. */
  void addMacroConstants(List<Node> members) {
    List<Preprocessed.MacroConstant> constants = input.constants();
    while (!lowering.isInClass()
        && nextConstant < constants.size()
        && constants.get(nextConstant).index() <= peek().index) {
      members.add(constants.get(nextConstant++).constant());
    }
  }

  /** Whether the next token is one more specifier. A name is one only if there is no type yet. */
  boolean continuesSpecifiers(Specifiers specifiers, boolean inDeclaration) {
    return switch (peek().kind) {
      case BUILTIN,
          CONST,
          VOLATILE,
          TYPEDEF,
          STATIC_WORD,
          EXTERN,
          INLINE,
          VIRTUAL,
          FRIEND,
          CONSTEXPR,
          CONSTEVAL,
          MUTABLE,
          THREAD_LOCAL,
          EXPLICIT ->
          specifiers.definition == null || peek().kind != BUILTIN;
      case AUTO -> true;
      case STRUCT, UNION, CLASS, ENUM, TYPENAME, DECLTYPE -> !specifiers.hasType();
      case IDENTIFIER, SCOPE ->
          (inDeclaration && Lookahead.isStrayMacro(peek(), specifiers.hasType()))
              || (!specifiers.hasType()
                  && !(inDeclaration
                      && !specifiers.words.contains(Specifier.TYPEDEF)
                      && Lookahead.isTypelessFunction(peek())));
      default -> false;
    };
  }

  void requireType(Specifiers specifiers, boolean inDeclaration) throws SyntaxError {
    Token first = at(LPAREN) && lowering.isInClass() ? getToken(2) : peek();
    boolean named =
        inDeclaration
            && (Lookahead.startsName(first) || first.kind == TILDE || first.kind == OPERATOR);
    if (!specifiers.hasType() && !named) {
      boolean stray = at(STRAY) || peek().image.equals("%");
      String wanted = inDeclaration ? "a declaration" : "a type";
      throw new SyntaxError(
          peek(),
          stray
              ? SyntaxError.stray(peek())
              : "expected " + wanted + " before " + SyntaxError.describe(peek()));
    }
  }

  /** Whether {@code ...} makes a pack. In {@code f(int...)} it is the old variadic marker. */
  boolean isPackEllipsis() {
    return at(ELLIPSIS) && !(getToken(0).kind == BUILTIN && getToken(2).kind == RPAREN);
  }

  /** Skips markers such as {@code IN} before a parameter, or {@code UNUSED} after it. */
  void skipParameterMacros() throws ParseException {
    while ((getToken(0).kind == IDENTIFIER || getToken(0).kind == RBRACKET)
        ? Lookahead.isMacroLike(peek())
        : Lookahead.isStrayMacro(peek(), false)) {
      skipMacro();
    }
  }

  Expression arraySize() throws ParseException {
    while (at(STATIC_WORD)
        || at(CONST)
        || at(VOLATILE)
        || (at(STAR) && getToken(2).kind == RBRACKET)) {
      getNextToken();
    }
    return at(RBRACKET) ? Expression.NONE : expression(false);
  }

  /** Reads up to the bracket that closes one that has been read. */
  Expression restOfGroup(Token open) throws ParseException {
    if (open.closer == null) {
      throw new SyntaxError(open, "this '" + open.image + "' is not closed");
    }
    List<Lexeme> lexemes = new ArrayList<>();
    do {
      lexemes.addAll(expression(false).lexemes());
    } while (at(COMMA) && lexemes.add(lowering.lexeme(getNextToken())));
    return new Expression(lexemes);
  }

  /** The initialiser in {@code x{1}} or {@code x(1)}. One value is given without its brackets. */
  Expression bracketedInitializer() throws ParseException {
    Token closer = peek().closer;
    List<Lexeme> lexemes = expression(false).lexemes();
    // No value ends in such a word, so these are parameters that went wrong, as in "f(list<int)".
    if (closer != null
        && lexemes.size() > 2
        && BuiltinSpelling.isKeyword(lexemes.get(lexemes.size() - 2).text())) {
      throw new SyntaxError(
          closer, "expected '>' or a value before " + SyntaxError.describe(closer));
    }
    boolean single = lexemes.size() > 2 && lexemes.stream().noneMatch(lexeme -> lexeme.is(","));
    return new Expression(single ? lexemes.subList(1, lexemes.size() - 1) : lexemes);
  }

  /** Reads a function's body. Only an extension's is of any use. */
  String functionBody() throws ParseException {
    if (!at(LBRACE)) {
      throw new SyntaxError(
          peek(), "expected the function's body before " + SyntaxError.describe(peek()));
    } else if (lowering.context().inExtend()) {
      return bracedText();
    }
    skipGroup();
    return "";
  }

  /** Skips a {@code %#} line, which is for the C compiler, and so means nothing outside code. */
  void skipPassedOnLine() {
    diagnostics.warn(Warning.NO_EFFECT, here(), "a %# line has no effect outside a block of code");
    skipLine();
  }

  /** Skips the next token and the rest of its line. SWIG does so at a {@code #}. */
  void skipLine() {
    do {
      getNextToken();
    } while (!at(EOF) && !peek().source.lineStart() && !peek().source.space().contains("\n"));
  }

  /** Skips a bracketed group, and gives its closing bracket. */
  Token skipGroup() throws ParseException {
    Token closer = peek().closer;
    if (closer == null) {
      throw new SyntaxError(peek(), "this '" + peek().image + "' is not closed");
    }
    moveTo(closer);
    return closer;
  }

  /** The text of the braces that come next and of what is between them. */
  String bracedText() throws ParseException {
    int start = peek().index;
    return PpToken.print(input.tokens().subList(start, skipGroup().index + 1)).strip();
  }

  /**
   * Reads up to a comma, a semicolon or a closing bracket, and in template arguments a {@code >}.
   */
  Expression expression(boolean inAngles) throws ParseException {
    List<Lexeme> lexemes = new ArrayList<>();
    while (!endsExpression(peek(), inAngles)) {
      Token end =
          peek().kind == LT && (getToken(0).kind == IDENTIFIER || getToken(0).kind == RBRACKET)
              ? afterTemplateArguments(peek())
              : null;
      if (peek().closer == null && (at(LPAREN) || at(LBRACKET) || at(STRAY))) {
        throw new SyntaxError(
            peek(),
            at(STRAY) ? SyntaxError.stray(peek()) : "this '" + peek().image + "' is not closed");
      }
      end = end == null ? Lookahead.after(peek()) : end;
      while (peek() != end) {
        lexemes.add(lowering.lexeme(getNextToken()));
      }
    }
    if (lexemes.isEmpty()) {
      throw new SyntaxError(
          peek(), "expected an expression before " + SyntaxError.describe(peek()));
    }
    return new Expression(lexemes);
  }

  private static boolean endsExpression(Token token, boolean inAngles) {
    return switch (token.kind) {
      case COMMA, SEMICOLON, RPAREN, RBRACKET, RBRACE, EOF, END_OF_IMPORT, CODE -> true;
      case GT -> inAngles;
      default ->
          token.kind >= MODULE
              && token.source.lineStart()
              && token.source.kind() == PpToken.Kind.DIRECTIVE;
    };
  }

  /** In {@code a < b, c > d} an operand follows the {@code >}, so those are comparisons. */
  private static @Nullable Token afterTemplateArguments(Token open) {
    Token end = Lookahead.afterAngles(open);
    return end == null
            || (end.source.isIdentifier()
                && Lowering.operatorWord(end) == null
                && !end.image.equals("requires"))
            || end.kind == NUMBER
        ? null
        : end;
  }

  /** An argument of a directive: adjacent strings joined and unquoted, or else the tokens' text. */
  String looseValue() throws ParseException {
    StringBuilder text = new StringBuilder();
    while (!at(COMMA) && !at(RPAREN) && !at(ASSIGN) && !at(LBRACE) && !at(SEMICOLON) && !at(EOF)) {
      Token end = Lookahead.after(peek());
      boolean operator = at(OPERATOR);
      while (peek() != end || (operator && at(ASSIGN))) {
        Token token = getNextToken();
        end = token == end ? peek() : end;
        text.append(token.kind == STRING ? Literals.unquote(token.image) : token.image);
      }
    }
    return text.toString();
  }

  /** Skips the operands of a requires-clause. */
  void skipConstraint() throws ParseException {
    do {
      getNextToken();
      if (at(LPAREN)) {
        skipGroup();
      } else if (at("requires")) {
        getNextToken();
        while (at(LPAREN)) {
          skipGroup();
        }
        skipGroup();
      } else if (at("true") || at("false")) {
        getNextToken();
      } else {
        Token end = Lookahead.afterName(peek());
        // A compiler's own test, such as __is_class(T).
        end =
            end == getToken(2) && peek().image.startsWith("__") && end.kind == LPAREN
                ? Lookahead.after(end)
                : end;
        do {
          getNextToken();
        } while (peek().index < end.index || (peek() != end && peek().index == end.index));
      }
    } while (at(AND) || peek().image.equals("||") || at("and") || at("or"));
  }

  /** Skips a constructor's member initialisers, up to its body. */
  void skipInitialisers() throws ParseException {
    while (!at(EOF)
        && !at(SEMICOLON)
        && !(at(LBRACE) && getToken(0).kind != IDENTIFIER && getToken(0).kind != GT)) {
      if (at(DECLTYPE)) {
        getNextToken();
        skipGroup();
      }
      moveTo(at(LPAREN) || at(LBRACE) ? skipGroup() : peek());
    }
  }

  /** Skips a macro that was not expanded, with its arguments. */
  void skipMacro() throws ParseException {
    getNextToken();
    doubt();
    if (at(LPAREN)) {
      skipGroup();
    }
  }

  /** Notes that the word which has been read was taken for a macro. */
  void doubt() {
    diagnostics.noteDoubt(getToken(0).source.location());
  }

  /** Skips a line such as {@code DECLARE(x)}. With a semicolon it is valid C, and in no doubt. */
  void skipMacroCall() throws ParseException {
    Location name = getNextToken().source.location();
    skipGroup();
    if (!at(SEMICOLON)) {
      diagnostics.noteDoubt(name);
    }
  }

  /** Skips past the next semicolon, and gives it. */
  Token skipToSemicolon() throws ParseException {
    while (!at(SEMICOLON)) {
      if (atBlockEnd() || at(CODE)) {
        throw new SyntaxError(peek(), "expected ';' before " + SyntaxError.describe(peek()));
      }
      moveTo(at(LPAREN) || at(LBRACKET) || at(LBRACE) ? skipGroup() : peek());
    }
    return getNextToken();
  }

  /** Skips to the end of the declaration: a semicolon, or a body that nothing follows. */
  void skipDeclaration() {
    while (!atBlockEnd()) {
      Token token = peek();
      moveTo(token.closer == null ? token : token.closer);
      boolean nextIsDirective = peek().source.kind() == PpToken.Kind.DIRECTIVE || at(CODE);
      if (token.kind == SEMICOLON
          || token.kind == CODE
          || nextIsDirective
          || (token.kind == LBRACE && peek().source.lineStart() && !at(SEMICOLON))) {
        return;
      }
    }
  }

  /**
   * Reports a declaration that was not understood, and goes on after it. In a header it is only a
   * warning.
   */
  void recover(ParseException failure, Token before, Lowering.Context context, List<Node> members) {
    lowering.restore(context);
    Token start = before.next;
    SyntaxError error = SyntaxError.of(failure, start);
    Location location = error.location();
    if (location.file().isInterface()
        || error.isAboutBrackets()
        || start.source.kind() == PpToken.Kind.DIRECTIVE) {
      diagnostics.error(location, error.reason());
    } else {
      diagnostics.noteDoubt(location);
      members.add(
          new Declaration.Skipped(
              location,
              error.declaredName(start),
              Warning.DECLARATION_SKIPPED,
              "the declaration of '"
                  + error.declaredName(start)
                  + "' is not wrapped: "
                  + error.reason()));
    }
    moveTo(before);
    skipDeclaration();
  }
}
