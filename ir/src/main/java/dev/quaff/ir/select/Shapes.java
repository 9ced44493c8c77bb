package dev.quaff.ir.select;

import dev.quaff.ir.expr.NumberTypes;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.List;

/** What kind of thing a class is, by its members. */
public final class Shapes {
  private Shapes() {}

  /** Whether it can be copied and assigned, as a container's element must be. */
  public static boolean isCopyable(ClassSymbol symbol) {
    return ClassFacts.isCopyable(symbol, Access.PUBLIC)
        && ClassFacts.isDestructible(symbol, Access.PUBLIC);
  }

  /**
   * Whether it is like {@code std::string_view}: a pointer to characters that it does not own, and
   * their count.
   */
  public static boolean isStringView(ClassSymbol symbol) {
    List<Type> fields =
        symbol.variables().stream()
            .map(Bound.Variable::declaration)
            .filter(field -> !field.is(Specifier.STATIC))
            .map(Declaration.VariableDecl::type)
            .toList();
    return isTextAndCount(fields)
        && hasPublic(symbol, "data")
        && hasPublic(symbol, "size")
        && ClassFacts.declared(symbol, Declaration.Form.DESTRUCTOR).isEmpty()
        && ClassFacts.declared(symbol, Declaration.Form.CONSTRUCTOR).stream()
            .anyMatch(
                each ->
                    each.place().access() == Access.PUBLIC
                        && isTextAndCount(
                            each.declaration().parameters().stream()
                                .map(Parameter::type)
                                .toList()));
  }

  private static boolean isTextAndCount(List<Type> types) {
    return types.size() == 2
        && Typedefs.canonical(types.get(0)).key().equals("char const *")
        && NumberTypes.one(Typedefs.shape(types.get(1)).key()) != null;
  }

  private static boolean hasPublic(ClassSymbol symbol, String method) {
    return symbol.functions().stream()
        .anyMatch(
            each ->
                each.place().access() == Access.PUBLIC
                    && each.declaration().name().simple().equals(method));
  }
}
