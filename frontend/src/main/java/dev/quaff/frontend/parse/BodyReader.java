package dev.quaff.frontend.parse;

import static dev.quaff.frontend.parse.GrammarConstants.*;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds what a function with a deduced result returns, and the local variables that that may name.
 */
final class BodyReader {
  private static final Set<String> CONTROL =
      Set.of("if", "else", "for", "while", "do", "switch", "try", "catch");

  private final Grammar grammar;
  private final List<Term.Returned> returns = new ArrayList<>();

  private BodyReader(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Reads the block that starts at a brace. The grammar stays where it is. */
  static Term read(Grammar grammar, Token open) {
    Token current = grammar.token;
    BodyReader reader = new BodyReader(grammar);
    reader.block(open, new ArrayList<>());
    grammar.moveTo(current);
    return new Term.Body(reader.returns);
  }

  private void block(Token open, List<Parameter> locals) {
    Token last = open;
    while (open.closer != null && last.next != open.closer) {
      Token start = last.next;
      if (start.kind == LBRACE && start.closer != null) {
        block(start, new ArrayList<>(locals));
        last = start.closer;
      } else if (CONTROL.contains(start.image)) {
        last = start.next.kind == CONSTEXPR || start.next.kind == CONSTEVAL ? start.next : start;
        if (last.next.kind == LPAREN && last.next.closer != null) {
          hideNames(last.next, last.next.closer, locals);
          last = last.next.closer;
        }
      } else {
        last = statement(last, open.closer, locals);
      }
    }
  }

  /** Reads the statement after a token, and gives its last one. */
  private Token statement(Token before, Token blockEnd, List<Parameter> locals) {
    Token start = before.next;
    boolean isLabel = start.image.equals("case") || start.next.kind == COLON;
    Token last = start;
    while (last.kind != (isLabel ? COLON : SEMICOLON) && last.next != blockEnd) {
      last = last.closer == null ? last.next : last.closer;
    }
    if (start.image.equals("return") && start.next != last) {
      returns.add(new Term.Returned(List.copyOf(locals), TermReader.between(grammar, start, last)));
    } else if (!isLabel && !declare(before, locals)) {
      hideNames(start, start.kind == IDENTIFIER ? start : last, locals);
    }
    return last;
  }

  private boolean declare(Token before, List<Parameter> locals) {
    try {
      grammar.moveTo(before);
      Specifiers specifiers = grammar.specifiers(false);
      do {
        Declarator declarator = grammar.declarator(Declarator.Use.PATTERN);
        if (declarator.name.isEmpty()) {
          return false;
        }
        grammar.afterDeclarator(specifiers, declarator);
        locals.add(declarator.toParameter(specifiers, Expression.NONE));
      } while (grammar.getNextToken().kind == COMMA);
      return true;
    } catch (ParseException e) {
      return false;
    }
  }

  /**
   * A name that may be declared here, with a type that is not known, hides any other of that name.
   */
  private static void hideNames(Token start, Token end, List<Parameter> locals) {
    for (Token token = start; token != end; token = token.next) {
      boolean bound = token.next.kind == RBRACKET && token.next.next.kind == ASSIGN;
      if (token.kind == IDENTIFIER
          && (token.next.kind == ASSIGN
              || token.next.kind == COLON
              || bound
              || (start.kind != LPAREN && token.next.kind == COMMA))) {
        locals.add(new Parameter(Type.AUTO, token.image));
      }
    }
  }
}
