package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.Generation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the macros and untyped constants that SWIG makes an {@code int}, though C gives them
 * another type.
 */
final class MacroTypes {
  private final Map<Location, List<Lexeme>> macros = new HashMap<>();
  private final boolean negationIsInt;

  MacroTypes(Generation generation) {
    this.negationIsInt = !generation.module().dialect().release().isAtLeast(4, 2);
    collect(generation.syntax());
  }

  private void collect(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Directive.ConstantDecl constant
          && (constant.isMacro() || constant.type() == null)) {
        macros.put(constant.location(), constant.value().lexemes());
      } else if (node instanceof Declaration.Namespace namespace) {
        collect(namespace.members());
      } else if (node instanceof Declaration.ClassDecl type && type.members() != null) {
        collect(type.members());
      }
    }
  }

  /** Whether it is like {@code 0x80000000}: 32 bits that are unsigned without saying so. */
  boolean isBitPattern(Constant constant) {
    List<Lexeme> value = macros.get(constant.declared().location());
    return value != null
        && Types.isBuiltin(Typedefs.shape(constant.type()), "unsigned int")
        && value.stream().allMatch(MacroTypes::isPlain);
  }

  private static boolean isPlain(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.PUNCTUATOR
        || (lexeme.kind() == Lexeme.Kind.NUMBER
            && !lexeme.text().toLowerCase(Locale.ROOT).contains("u"));
  }

  /** Whether it is like {@code !7} or {@code !(1 < 2)}. */
  boolean isNegatedNumber(Constant constant) {
    List<Lexeme> value = macros.get(constant.declared().location());
    if (!negationIsInt || value == null || value.size() < 2 || !value.get(0).is("!")) {
      return false;
    }
    int depth = 0;
    for (Lexeme lexeme : value.subList(1, value.size() - 1)) {
      if (lexeme.is("(")) {
        depth++;
      } else if (lexeme.is(")")) {
        depth--;
      }
      if (depth == 0) {
        return false;
      }
    }
    return true;
  }
}
