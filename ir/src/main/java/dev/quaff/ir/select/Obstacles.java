package dev.quaff.ir.select;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each method says why a declaration is better left out, or gives null. */
final class Obstacles {
  private static final Set<String> PRIVATE_NAMESPACES =
      Set.of("detail", "details", "internal", "impl", "priv");

  /** Of these the standard headers may give only a declaration, or no way to move one. */
  private static final Set<String> IMMOVABLE =
      Set.of(
          "mutex",
          "recursive_mutex",
          "atomic",
          "once_flag",
          "condition_variable",
          "locale",
          "istream",
          "ostream");

  private Obstacles() {}

  static @Nullable String ofPlace(Declared declared) {
    List<Name.Segment> path = declared.name().segments();
    for (Name.Segment segment : path.subList(0, Math.max(0, path.size() - 1))) {
      if (PRIVATE_NAMESPACES.contains(segment.identifier())) {
        return "it is in '" + segment.identifier() + "', which is not meant for users";
      }
    }
    return path.size() > 1 && path.get(0).identifier().equals("std")
        ? "it is the standard library's"
        : null;
  }

  static @Nullable String of(Variable variable) {
    Type shape = Typedefs.shape(variable.type());
    return ofType(
        variable.type(),
        !(shape instanceof Type.Array)
            && ClassSymbol.of(shape) == null
            && variable.kind() != Variable.Kind.FIELD);
  }

  /** {@code overloads} are the functions of the same name. */
  static @Nullable String of(
      Function function, List<Function> overloads, @Nullable ClassSymbol owner) {
    String reason = ofType(function.type().result(), true);
    for (Parameter parameter : function.parameters()) {
      Type value =
          Typedefs.shape(parameter.type()) instanceof Type.Reference reference
              ? reference.target()
              : parameter.type();
      if (parameter.isEllipsis()) {
        return "it takes variable arguments; %varargs can give them types";
      } else if (Typedefs.shape(value).key().startsWith("std::initializer_list<")) {
        return "it takes a std::initializer_list";
      } else if (function.kind() == Function.Kind.CONSTRUCTOR
          && owner != null
          && Shapes.isStringView(owner)
          && Typedefs.shape(value).key().equals("std::string")) {
        return "the object would point into a temporary string";
      }
      reason = reason != null ? reason : ofType(parameter.type(), true);
      reason = reason != null ? reason : ofArgument(parameter.type());
    }
    String copying = signature(function);
    boolean hasTwin =
        moves(function)
            && overloads.stream()
                .anyMatch(other -> !moves(other) && signature(other).equals(copying));
    return reason == null && hasTwin ? "it moves from an argument that an overload copies" : reason;
  }

  private static boolean moves(Function function) {
    return function.parameters().stream()
        .anyMatch(
            each ->
                Typedefs.shape(each.type()) instanceof Type.Reference reference
                    && reference.rvalue());
  }

  /** The parameters, whether they come by value or by either kind of reference. */
  private static String signature(Function function) {
    List<Parameter> values =
        Types.mapParameters(
            function.parameters(),
            type ->
                Typedefs.shape(type) instanceof Type.Reference reference
                    ? reference.target()
                    : type);
    return Typedefs.canonical(new Type.Callable(Type.VOID, values, FunctionSuffix.NONE)).key();
  }

  private static @Nullable String ofArgument(Type type) {
    ClassSymbol symbol = ClassSymbol.of(type);
    return symbol == null || ClassFacts.isMovable(symbol)
        ? null
        : "'" + symbol.name() + "' can be neither copied nor moved";
  }

  private static @Nullable String ofType(Type type, boolean needsDefinition) {
    Type shape = Typedefs.shape(type);
    ClassSymbol held =
        ClassSymbol.of(
            shape instanceof Type.Reference reference && reference.rvalue()
                ? reference.target()
                : shape);
    held = held != null && held.declaration().location().file().isLibrary() ? null : held;
    if (needsDefinition && held != null && !held.isDefined()) {
      return "'" + held.name() + "' is declared but not defined";
    } else if (needsDefinition && held != null && !ClassFacts.isDestructible(held, Access.PUBLIC)) {
      return "'" + held.name() + "' has no public destructor";
    } else if (needsDefinition
        && shape instanceof Type.Named named
        && named.key().startsWith("std::")
        && IMMOVABLE.contains(named.name().simple())) {
      return "'" + named.name() + "' cannot be held by value";
    }
    for (Type part : Types.parts(Typedefs.canonical(type))) {
      if (part instanceof Type.Named named && isHidden(named)) {
        return "'" + named.name() + "' is not public";
      } else if (part instanceof Type.Decltype
          || (part instanceof Type.Builtin builtin
              && builtin.name().matches(".*(__int128|_BitInt|_Complex).*"))) {
        return "the type '" + part.spelling() + "' has no conversion";
      }
    }
    return null;
  }

  private static boolean isHidden(Type.Named type) {
    return (type.referent() instanceof Symbol.Enumeration enumeration
            && !enumeration.scope().isPublic())
        || (type.referent() instanceof ClassSymbol symbol && !symbol.scope().isPublic());
  }
}
