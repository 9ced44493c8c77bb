package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.ir.diag.Limit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decides between readings of the tokens ahead. There is no symbol table to ask, because unknown
 * types are legal. Brackets are paired beforehand, so each decision is a short walk.
 */
final class Lookahead {
  private Lookahead() {}

  /** The token after a bracketed group, or after a single token. */
  static Token after(Token token) {
    return token.closer == null ? token.next : token.closer.next;
  }

  /** The token after the {@code >} that closes a template argument list, or null if none does. */
  static @Nullable Token afterAngles(Token open) {
    int depth = 0;
    Token previous = open;
    Token doubtful = null;
    for (Token token = open; ; token = after(token)) {
      switch (token.kind) {
        case LT -> {
          boolean opens = token == open || previous.kind == IDENTIFIER || previous.kind == TEMPLATE;
          depth += opens ? 1 : 0;
          Limit.NESTING.check(depth, token.source.location());
          boolean spaced = !token.source.space().isEmpty() && !token.next.source.space().isEmpty();
          doubtful = opens && spaced && token != open ? token : doubtful;
        }
        case GT -> depth--;
        case SEMICOLON, RPAREN, RBRACKET, RBRACE, ASSIGN, EOF -> {
          if (doubtful != null && depth == 1 && token.kind != ASSIGN) {
            // In "X<a < b>" the brackets balance only if the second is a comparison.
            doubtful.kind = OPERATOR_SYMBOL;
            return afterAngles(open);
          }
          return null;
        }
        default -> {}
      }
      if (depth == 0) {
        return token.next;
      }
      previous = token;
    }
  }

  /** The token after a qualified name. It stops at a {@code ::} that no identifier follows. */
  static Token afterName(Token start) {
    Token token = start.kind == SCOPE ? start.next : start;
    while (token.kind == IDENTIFIER) {
      token = token.next;
      Token closed = token.kind == LT ? afterAngles(token) : token;
      token = closed == null ? token : closed;
      if (token.kind != SCOPE || (token.next.kind != IDENTIFIER && token.next.kind != TEMPLATE)) {
        break;
      }
      token = token.next.kind == TEMPLATE ? token.next.next : token.next;
    }
    return token;
  }

  static boolean startsName(Token token) {
    return token.kind == IDENTIFIER || (token.kind == SCOPE && token.next.kind != STAR);
  }

  /** {@code Class::*}. */
  static boolean isMemberPointer(Token token) {
    Token end =
        startsName(token) ? afterName(token) : token.kind == DECLTYPE ? after(token.next) : token;
    return end != token && end.kind == SCOPE && end.next.kind == STAR;
  }

  static boolean isPointerOperator(Token token) {
    return token.kind == STAR
        || token.kind == AMPERSAND
        || token.kind == AND
        || isMemberPointer(token);
  }

  /** Whether a name, with no type before it, declares a constructor, destructor or conversion. */
  static boolean isTypelessFunction(Token token) {
    Token end = afterName(token);
    if (end.kind == SCOPE) {
      return end.next.kind == TILDE || end.next.kind == OPERATOR;
    }
    return end.kind == LPAREN && !opensDeclarator(end, false);
  }

  /** Whether a {@code (} groups a declarator, as opposed to starting a parameter list. */
  static boolean opensDeclarator(Token open, boolean nameRequired) {
    Token first =
        isMacroLike(open.next) && open.next.next.kind == STAR && after(open).kind == LPAREN
            ? open.next.next
            : open.next;
    if (open.kind != LPAREN || first.kind == RPAREN) {
      return false;
    }
    if (first.kind == LPAREN || nameRequired) {
      return true;
    }
    if (isMemberPointer(first)) {
      return true;
    }
    int following = after(open).kind;
    return isPointerOperator(first)
        || (startsName(first)
            && afterName(first).kind == RPAREN
            && (following == LPAREN || following == LBRACKET));
  }

  /** Whether the {@code (} after a declared name holds parameters, and not an initialiser. */
  static boolean opensParameters(Token open) {
    Token first = open.next.kind == TYPENAME ? open.next.next : open.next;
    if (startsName(first)) {
      Token end = afterName(first);
      boolean call = end.kind == LPAREN && !opensDeclarator(end, false) && !opensParameters(end);
      boolean operand =
          end.kind == ARROW
              || end.kind == LT
              || end.kind == GT
              || ((end.kind == STAR || end.kind == AMPERSAND) && end.next.kind == NUMBER);
      return !call
          && !operand
          && !hasValue(open)
          && end.kind != OPERATOR_SYMBOL
          && end.kind != LBRACE
          && !isValueWord(first);
    }
    return switch (first.kind) {
      case NUMBER,
          STRING,
          CHARACTER,
          OPERATOR_SYMBOL,
          STAR,
          AMPERSAND,
          TILDE,
          LPAREN,
          LBRACE,
          LBRACKET,
          NEW ->
          false;
      default -> true;
    };
  }

  /** Whether one of the items in some parentheses is a literal. */
  private static boolean hasValue(Token open) {
    for (Token token = open.next;
        open.closer != null && token != open.closer;
        token = after(token)) {
      if (token.kind == ASSIGN || token.kind == LT) {
        return false;
      } else if (token.kind == COMMA && (token.next.kind == NUMBER || token.next.kind == STRING)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isValueWord(Token token) {
    return switch (token.image) {
      case "true",
          "false",
          "nullptr",
          "NULL",
          "sizeof",
          "alignof",
          "static_cast",
          "const_cast",
          "dynamic_cast",
          "requires",
          "typeid",
          "reinterpret_cast" ->
          true;
      default -> false;
    };
  }

  /** Whether a template argument has the form of a type. A lone name counts as one. */
  static boolean isTypeArgument(Token start) {
    boolean afterPointer = false;
    Token token = start;
    while (token.kind != COMMA && token.kind != GT) {
      if (startsName(token)) {
        if (isValueWord(token) || (afterPointer && !isMemberPointer(token))) {
          return false;
        }
        Token end = afterName(token);
        token = end == token ? token.next : end;
        continue;
      }
      switch (token.kind) {
        case STAR, AMPERSAND, AND -> afterPointer = true;
        case BUILTIN,
            CONST,
            VOLATILE,
            STRUCT,
            UNION,
            CLASS,
            ENUM,
            TYPENAME,
            DECLTYPE,
            AUTO,
            SCOPE,
            ELLIPSIS,
            LBRACKET,
            THROW,
            ARROW,
            NOEXCEPT -> {
          if (token == start && (token.kind == NOEXCEPT || token.kind == LBRACKET)) {
            return false;
          }
          afterPointer &= token.kind != ARROW;
          token = token.kind == NOEXCEPT && token.next.kind == LPAREN ? token.next : token;
        }
        case LPAREN -> {
          boolean operand = token != start && (start.kind == DECLTYPE || start.kind == TYPENAME);
          if (token == start
              || (after(token).kind == ELLIPSIS && start.kind == IDENTIFIER)
              || !(operand || opensDeclarator(token, false) || opensParameters(token))) {
            return false;
          }
        }
        default -> {
          return false;
        }
      }
      if (token == start && afterPointer) {
        return false;
      }
      token = after(token);
    }
    return token != start;
  }

  /** Whether a template parameter starts with {@code class} or {@code typename} and is a type. */
  static boolean isTypeParameter(Token token) {
    Token rest = token.next.kind == ELLIPSIS ? token.next.next : token.next;
    rest = rest.kind == IDENTIFIER ? rest.next : rest;
    return (token.kind == CLASS || token.kind == TYPENAME)
        && (rest.kind == COMMA || rest.kind == GT || rest.kind == ASSIGN);
  }

  /** By convention, capitals or a reserved prefix mark a macro. */
  static boolean isMacroLike(Token token) {
    if (token.kind != IDENTIFIER || token.image.length() < 3) {
      return false;
    }
    return (token.image.startsWith("__") && !token.image.endsWith("_t"))
        || token.image.equals(token.image.toUpperCase(Locale.ROOT));
  }

  /**
   * Whether an identifier among a declaration's specifiers can only be a macro from a header that
   * was not read, such as an export macro, since the declaration has a type and a name without it.
   */
  static boolean isStrayMacro(Token token, boolean hasType) {
    if (!isMacroLike(token)) {
      return false;
    }
    Token next = token.next;
    if (hasType) {
      return next.kind == STAR
          || next.kind == AMPERSAND
          || next.kind == OPERATOR
          || (next.kind == IDENTIFIER && !isMacroLike(next) && !isContextual(next));
    }
    while (next.kind == CONST
        || next.kind == VOLATILE
        || (next.kind >= TYPEDEF && next.kind <= INLINE)
        || (next.kind >= VIRTUAL && next.kind <= MUTABLE)) {
      next = next.next;
    }
    if (next.kind == BUILTIN
        || next.kind == STRUCT
        || next.kind == UNION
        || next.kind == ENUM
        || next.kind == CLASS
        || next.kind == TYPENAME
        || next.kind == TILDE
        || next.kind == AUTO) {
      return true;
    }
    // In "DWORD WINAPI f()" it is the second word that is the macro.
    boolean convention =
        isMacroLike(next)
            && (next.image.endsWith("API")
                || next.image.endsWith("CALL")
                || next.image.endsWith("CALLBACK"));
    if (next.kind != IDENTIFIER || convention || isMemberPointer(next)) {
      return false;
    }
    Token end = afterName(next);
    return end.kind == STAR
        || end.kind == AMPERSAND
        || end.kind == AND
        || end.kind == OPERATOR
        || (end.kind == IDENTIFIER
            && !isContextual(end)
            && (!isMacroLike(end) || end.next.kind == LPAREN));
  }

  /** The words that may follow a class's name or a function's declarator. Two are MSVC's. */
  static boolean isContextual(Token token) {
    return token.kind == IDENTIFIER
        && switch (token.image) {
          case "final", "override", "sealed", "abstract" -> true;
          default -> false;
        };
  }

  /** Whether the operand of {@code typeof} or the like can only be a type. */
  static boolean isTypeOperand(Token token) {
    return switch (token.kind) {
      case BUILTIN -> token.next.kind != LPAREN && token.next.kind != LBRACE;
      case CONST, VOLATILE, STRUCT, UNION, ENUM -> true;
      default -> false;
    };
  }

  /** Whether the target of a rule has more to it than a name, as {@code *f} and {@code x[2]} do. */
  static boolean isDecoratedName(Token token) {
    return switch (token.kind) {
      case STAR, AMPERSAND, AND -> token.next.kind != SEMICOLON;
      case LPAREN -> isPointerOperator(token.next);
      default -> startsName(token) && afterName(token).kind == LBRACKET;
    };
  }

  /**
   * Whether the string after {@code %feature(...)} names a declaration. It is usually the value of
   * a feature for all declarations, and needs no semicolon.
   */
  static boolean isQuotedTarget(Token token) {
    Token next = token.next;
    return token.kind == STRING
        && (next.kind == LPAREN
            || next.kind == LBRACE
            || (next.kind == CODE && !next.source.lineStart()));
  }

  /** {@code const auto &[a, b]}. */
  static boolean isStructuredBinding(Token start) {
    boolean deduced = false;
    Token token = start;
    while (token.kind == AUTO
        || token.kind == CONST
        || token.kind == STATIC_WORD
        || token.kind == AMPERSAND
        || token.kind == AND) {
      deduced |= token.kind == AUTO;
      token = token.next;
    }
    return deduced && token.kind == LBRACKET;
  }

  /** Whether a macro such as {@code __THROW} follows the declarator that ends with a token. */
  static boolean isTrailingMacro(Token last) {
    Token token = last.next;
    Token end = token.next.kind == LPAREN ? after(token.next) : token.next;
    return isMacroLike(token)
        && (end.kind == SEMICOLON
            || end.kind == LBRACE
            || end.kind == ASSIGN
            || end.kind == COMMA
            || end.kind == COLON
            || isContextual(end)
            || isTrailingMacro(
                token.next.kind == LPAREN && token.next.closer != null
                    ? token.next.closer
                    : token));
  }

  /** Whether a macro such as {@code __BEGIN_DECLS} stands where no declaration can follow it. */
  static boolean isLoneMacro(Token token) {
    int next = token.next.kind;
    return isMacroLike(token)
        && (next == EOF
            || next == END_OF_IMPORT
            || next == RBRACE
            || next == NAMESPACE
            || next == TEMPLATE
            || next == USING
            || next == CODE
            || next >= MODULE
            || (next >= PUBLIC && next <= PRIVATE)
            || (next == EXTERN && token.next.next.kind == STRING)
            || (next == IDENTIFIER && token.next.source.lineStart() && isLoneMacro(token.next)));
  }

  /** Whether the name after {@code class} is an export macro, with the real name to follow. */
  static boolean isMacroBeforeClassName(Token token) {
    Token name = token.next.kind == LPAREN ? after(token.next) : token.next;
    if (!isMacroLike(token) || name.kind != IDENTIFIER || isContextual(name)) {
      return false;
    }
    Token end = afterName(name);
    return end.kind == LBRACE
        || end.kind == COLON
        || isContextual(end)
        || isMacroBeforeClassName(name);
  }

  /** Whether a class's or an enumeration's body, or its base clause, comes next. */
  static boolean startsDefinition(Token token) {
    Token next = token;
    while (isContextual(next)) {
      next = next.next;
    }
    return next.kind == LBRACE || (next.kind == COLON && next.next.kind != NUMBER);
  }
}
