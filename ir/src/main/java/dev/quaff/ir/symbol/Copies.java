package dev.quaff.ir.symbol;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.NumberTypes;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether a copy that nobody asked for is sure to compile, and to be sound. The compiler cannot be
 * asked: it calls a {@code vector<unique_ptr<T>>} copyable, until one is copied.
 */
public final class Copies {
  /** Each can be copied if its arguments can. */
  private static final Set<String> VALUES =
      Set.of(
          "string",
          "wstring",
          "basic_string",
          "string_view",
          "vector",
          "array",
          "deque",
          "list",
          "pair",
          "tuple",
          "map",
          "set",
          "multimap",
          "multiset",
          "unordered_map",
          "unordered_set",
          "optional",
          "variant",
          "complex",
          "path");

  /** Each can be copied, whatever its arguments. */
  private static final Set<String> HANDLES =
      Set.of("shared_ptr", "weak_ptr", "function", "span", "duration", "time_point");

  private final Set<ClassSymbol> entered = new HashSet<>();

  private Copies() {}

  public static boolean areSafe(ClassSymbol symbol) {
    return new Copies().ofType(symbol.type());
  }

  /** Whether a copy of the standard class of this name copies values of its arguments' types. */
  static boolean holdsValues(String name) {
    return VALUES.contains(name);
  }

  private boolean ofClass(ClassSymbol symbol) {
    if (!entered.add(symbol)) {
      return true;
    } else if (!ClassFacts.isCopyable(symbol, Access.PUBLIC)) {
      return false;
    }
    boolean managesItself = false;
    for (Bound.Function function : symbol.functions()) {
      Declaration.FunctionDecl declaration = function.declaration();
      if (function.place().origin() == Bound.Origin.DECLARED
          && !declaration.is(Specifier.DEFAULTED)) {
        boolean copies = ClassFacts.copiesOrMoves(function, symbol, false);
        if (copies && declaration.form() == Declaration.Form.CONSTRUCTOR) {
          return true;
        }
        // Such a class most likely owns something, which its implicit copy would share.
        managesItself |=
            copies || (declaration.form() == Declaration.Form.DESTRUCTOR && holdsAddress(symbol));
      }
    }
    Location at = symbol.declaration().location();
    return !managesItself
        && at.file().isCompiled(at.line())
        && symbol.bases().stream().allMatch(base -> base.symbol() != null && ofClass(base.symbol()))
        && fields(symbol).stream().allMatch(this::ofType);
  }

  private static boolean holdsAddress(ClassSymbol symbol) {
    return fields(symbol).stream().anyMatch(type -> Typedefs.shape(type) instanceof Type.Pointer);
  }

  private static List<Type> fields(ClassSymbol symbol) {
    return symbol.variables().stream()
        .filter(
            each ->
                each.place().origin() == Bound.Origin.DECLARED
                    && !each.declaration().is(Specifier.STATIC))
        .map(each -> each.declaration().type())
        .toList();
  }

  private boolean ofType(Type type) {
    Type shape = Typedefs.shape(type);
    if (shape instanceof Type.Array array) {
      return ofType(array.element());
    }
    if (!(shape instanceof Type.Named named)
        || Typedefs.isEnum(shape)
        || NumberTypes.one(shape.key()) != null) {
      return !(shape instanceof Type.Reference reference && reference.rvalue());
    } else if (named.key().startsWith("std::")) {
      List<Type> arguments = named.name().last().arguments();
      String name = named.name().simple();
      return HANDLES.contains(name)
          || (VALUES.contains(name)
              && (arguments == null || arguments.stream().allMatch(this::ofType)));
    }
    ClassSymbol symbol = ClassSymbol.of(shape);
    return symbol != null && ofClass(symbol);
  }
}
