package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.ir.expr.Term;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a run of tokens again, as a tree, by precedence climbing. The grammar reads the types in
 * it. What cannot be read is opaque, and never an error.
 */
final class TermReader {
  private static final Set<String> CASTS =
      Set.of("static_cast", "const_cast", "reinterpret_cast", "dynamic_cast");
  private static final Map<String, String> WORDS =
      Map.of("and", "&&", "or", "||", "not", "!", "not_eq", "!=");
  private static final Set<String> PREFIXES = Set.of("+", "-", "!", "~", "*", "&", "++", "--");

  /** The binary operators, loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of(","),
          Set.of("?", "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="),
          Set.of("||"),
          Set.of("&&"),
          Set.of("|"),
          Set.of("^"),
          Set.of("&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("<=>"),
          Set.of("<<", ">>"),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private static final int ASSIGNMENT = 1;

  private final Grammar grammar;
  private final Token end;

  private TermReader(Grammar grammar, Token end) {
    this.grammar = grammar;
    this.end = end;
  }

  /** The term between two tokens. The grammar stays where it is. */
  static Term between(Grammar grammar, Token before, Token end) {
    Token current = grammar.token;
    try {
      grammar.moveTo(before);
      Term term = new TermReader(grammar, end).binary(0);
      return grammar.peek() == end ? term : new Term.Opaque();
    } catch (ParseException e) {
      return new Term.Opaque();
    } finally {
      grammar.moveTo(current);
    }
  }

  private String operator() {
    Token token = grammar.peek();
    if (token == end) {
      return "";
    }
    boolean shift = token.kind == GT && token.next.kind == GT && token.next.index == token.index;
    return shift ? ">>" : WORDS.getOrDefault(token.image, token.image);
  }

  private Term binary(int lowest) throws ParseException {
    Term left = unary();
    while (true) {
      String operator = operator();
      int level = lowest;
      while (level < LEVELS.size() && !LEVELS.get(level).contains(operator)) {
        level++;
      }
      if (level == LEVELS.size()) {
        return left;
      }
      grammar.moveTo(grammar.getToken(operator.equals(">>") ? 2 : 1));
      if (operator.equals("?")) {
        Term first = binary(0);
        expect(COLON);
        left = new Term.Choice(first, binary(ASSIGNMENT));
      } else {
        left = new Term.Binary(operator, left, binary(level == ASSIGNMENT ? level : level + 1));
      }
    }
  }

  private Term unary() throws ParseException {
    String operator = operator();
    if (PREFIXES.contains(operator)) {
      grammar.getNextToken();
      return new Term.Unary(operator, unary());
    } else if (grammar.at(LPAREN) && isCast(grammar.peek())) {
      grammar.getNextToken();
      Type type = grammar.typeId();
      expect(RPAREN);
      unary();
      return new Term.Typed(type);
    }
    Term term = primary();
    while (true) {
      switch (operator()) {
        case "(", "{" -> term = new Term.Call(term, arguments());
        case "[" -> term = new Term.Binary("[]", term, new Term.Call(term, arguments()));
        case "++", "--" -> {
          grammar.getNextToken();
          term = new Term.Unary("post", term);
        }
        case ".", "->" -> {
          Term object = grammar.getNextToken().kind == ARROW ? new Term.Unary("*", term) : term;
          term = new Term.Member(object, name());
        }
        default -> {
          return term;
        }
      }
    }
  }

  /** A name in parentheses is a cast only if an operand follows, and no operator. */
  private boolean isCast(Token open) {
    Token first = open.next;
    Token following = Lookahead.after(open);
    if (following == end) {
      return false;
    } else if (first.kind == BUILTIN || first.kind == CONST || first.kind == STRUCT) {
      return first.next.kind != LPAREN && first.next.kind != LBRACE;
    }
    Token last = Lookahead.afterName(first);
    return Lookahead.startsName(first)
        && (last.kind == RPAREN
            ? (following.kind == IDENTIFIER && !WORDS.containsKey(following.image))
                || following.kind == NUMBER
                || following.kind == LPAREN
            : last.kind == STAR && last.next.kind == RPAREN);
  }

  private Term primary() throws ParseException {
    Token token = grammar.peek();
    if (token.kind == NUMBER || token.kind == CHARACTER || token.kind == STRING) {
      do {
        grammar.getNextToken();
      } while (grammar.at(STRING));
      return new Term.Literal(token.source.toLexeme());
    } else if (token.kind == LPAREN) {
      return new Term.Group(between(grammar, token, grammar.skipGroup()));
    } else if (token.kind == BUILTIN || token.kind == TYPENAME || token.kind == DECLTYPE) {
      Type type = grammar.specifiers(false).type();
      grammar.skipGroup();
      return new Term.Typed(type);
    } else if (token.kind == NEW) {
      grammar.getNextToken();
      Type type = grammar.conversionType();
      while (grammar.peek() != end && grammar.peek().closer != null) {
        grammar.skipGroup();
      }
      return new Term.Typed(new Type.Pointer(type));
    } else if (CASTS.contains(token.image)) {
      grammar.getNextToken();
      List<Type> types = grammar.templateArguments();
      grammar.skipGroup();
      return types.size() == 1 ? new Term.Typed(types.get(0)) : new Term.Opaque();
    } else if (Set.of("sizeof", "alignof", "noexcept", "requires").contains(token.image)) {
      do {
        grammar.moveTo(grammar.peek().closer == null ? grammar.peek() : grammar.peek().closer);
      } while (grammar.peek() != end && (grammar.peek().closer != null || grammar.at(ELLIPSIS)));
      return new Term.Typed(
          token.image.endsWith("of")
              ? new Type.Named(Name.of("size_t"))
              : new Type.Builtin("bool"));
    }
    return new Term.Named(name());
  }

  private Name name() throws ParseException {
    Name name = new Name(grammar.at(SCOPE), List.of());
    do {
      while (grammar.at(SCOPE) || grammar.at(TEMPLATE)) {
        grammar.getNextToken();
      }
      String identifier = expect(IDENTIFIER).image;
      Token after = grammar.at(LT) ? Lookahead.afterAngles(grammar.peek()) : null;
      boolean isTemplate =
          after != null
              && (after == end
                  || WORDS.containsKey(after.image)
                  || (after.kind != IDENTIFIER && after.kind != NUMBER));
      name =
          name.plus(new Name.Segment(identifier, isTemplate ? grammar.templateArguments() : null));
    } while (grammar.at(SCOPE) && grammar.peek() != end);
    return name;
  }

  private List<Term> arguments() throws ParseException {
    Token open = grammar.peek();
    Token closer = grammar.skipGroup();
    List<Term> arguments = new ArrayList<>();
    Term rest = open.next == closer ? null : between(grammar, open, closer);
    while (rest instanceof Term.Binary list && list.operator().equals(",")) {
      arguments.add(0, list.right());
      rest = list.left();
    }
    if (rest != null) {
      arguments.add(0, rest);
    }
    return arguments;
  }

  private Token expect(int kind) throws SyntaxError {
    if (!grammar.at(kind)) {
      throw new SyntaxError(grammar.peek(), "not an expression");
    }
    return grammar.getNextToken();
  }
}
