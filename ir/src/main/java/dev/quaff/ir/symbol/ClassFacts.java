package dev.quaff.ir.symbol;

import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** What the language says of a class: whether it is abstract, and its implicit special members. */
public final class ClassFacts {
  enum Special {
    CONSTRUCTOR,
    COPY,
    ASSIGNMENT,
    DESTRUCTOR
  }

  private final Map<ClassSymbol, Map<String, Set<ClassSymbol>>> pureByClass = new HashMap<>();

  public boolean isAbstract(ClassSymbol symbol) {
    return !pureFunctions(symbol).isEmpty();
  }

  /** The pure functions that have no overrider, each with the classes that declare it so. */
  private Map<String, Set<ClassSymbol>> pureFunctions(ClassSymbol symbol) {
    Map<String, Set<ClassSymbol>> pure = pureByClass.get(symbol);
    if (pure != null) {
      return pure;
    }
    pure = new HashMap<>();
    pureByClass.put(symbol, pure);
    for (ClassSymbol.Base base : symbol.bases()) {
      if (base.symbol() != null) {
        for (Map.Entry<String, Set<ClassSymbol>> entry : pureFunctions(base.symbol()).entrySet()) {
          pure.computeIfAbsent(entry.getKey(), key -> new HashSet<>()).addAll(entry.getValue());
        }
      }
    }
    pure.remove("~");
    if (symbol.bases().size() > 1) {
      pure.forEach((key, owners) -> owners.removeIf(owner -> isDominated(symbol, owner, key)));
      pure.values().removeIf(Set::isEmpty);
    }
    for (Bound.Function function : declared(symbol)) {
      if (function.declaration().is(Specifier.PURE)) {
        pure.put(function.overrideKey(), Set.of(symbol));
      } else if (!pure.isEmpty()) {
        pure.remove(function.overrideKey());
      }
    }
    return pure;
  }

  /** Whether a function of a shared virtual base is overridden along another path. */
  private static boolean isDominated(ClassSymbol whole, ClassSymbol owner, String key) {
    for (ClassSymbol other : whole.lineage()) {
      if (other != owner && derivesVirtually(other, owner)) {
        for (Bound.Function function : declared(other)) {
          if (function.overrideKey().equals(key)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean derivesVirtually(ClassSymbol derived, ClassSymbol ancestor) {
    for (ClassSymbol each : derived.lineage()) {
      for (ClassSymbol.Base base : each.bases()) {
        ClassSymbol symbol = base.symbol();
        if (base.written().isVirtual() && symbol != null && symbol.lineage().contains(ancestor)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Bound.Function> declared(ClassSymbol symbol) {
    List<Bound.Function> functions = new ArrayList<>(symbol.functions());
    functions.removeIf(function -> function.place().origin() != Bound.Origin.DECLARED);
    return functions;
  }

  /** The constructors or destructors that the class itself declares. */
  public static List<Bound.Function> declared(ClassSymbol symbol, Declaration.Form form) {
    List<Bound.Function> functions = declared(symbol);
    functions.removeIf(function -> function.declaration().form() != form);
    return functions;
  }

  /** Whether {@code new} can make one: the nearest {@code operator new} must be usable. */
  public static boolean allowsNew(ClassSymbol symbol) {
    for (ClassSymbol owner : symbol.lineage()) {
      Predicate<Bound.Function> isNew =
          function -> function.declaration().name().simple().equals("operator new");
      if (declared(owner).stream().anyMatch(isNew)) {
        return hasUsable(owner, Access.PUBLIC, isNew);
      }
    }
    return true;
  }

  /** Whether the implicit default constructor would be usable ([class.default.ctor]). */
  public static boolean allowsImplicitConstructor(ClassSymbol symbol) {
    return holdsForParts(
        Special.CONSTRUCTOR,
        symbol,
        (part, reach) ->
            isDestructible(part, reach)
                && (declared(part, Declaration.Form.CONSTRUCTOR).isEmpty()
                    ? allowsImplicitConstructor(part)
                    : hasUsable(part, reach, ClassFacts::isDefaultConstructor)));
  }

  /** Whether the implicit copy constructor would be usable ([class.copy.ctor]). */
  public static boolean allowsImplicitCopy(ClassSymbol symbol) {
    for (Bound.Function function : declared(symbol)) {
      if (copiesOrMoves(function, symbol, true)) {
        return false;
      }
    }
    return holdsForParts(Special.COPY, symbol, ClassFacts::isCopyable);
  }

  /** Whether one can be passed by value. */
  public static boolean isMovable(ClassSymbol symbol) {
    for (Bound.Function function : declared(symbol, Declaration.Form.CONSTRUCTOR)) {
      if (copiesOrMoves(function, symbol, true)) {
        return isUsable(function, Access.PUBLIC);
      }
    }
    return isCopyable(symbol, Access.PUBLIC)
        || declared(symbol).stream().noneMatch(function -> copiesOrMoves(function, symbol, false));
  }

  public static boolean isCopyable(ClassSymbol symbol, Access reach) {
    for (Bound.Function function : declared(symbol, Declaration.Form.CONSTRUCTOR)) {
      if (copiesOrMoves(function, symbol, false)) {
        return isUsable(function, reach);
      }
    }
    return allowsImplicitCopy(symbol);
  }

  /** Whether the implicit destructor would be usable ([class.dtor]). */
  public static boolean allowsImplicitDestructor(ClassSymbol symbol) {
    return holdsForParts(Special.DESTRUCTOR, symbol, ClassFacts::isDestructible);
  }

  public static boolean isDestructible(ClassSymbol symbol, Access reach) {
    List<Bound.Function> destructors = declared(symbol, Declaration.Form.DESTRUCTOR);
    return destructors.isEmpty()
        ? allowsImplicitDestructor(symbol)
        : isUsable(destructors.get(0), reach);
  }

  /** Whether a variable of the class can be given a new value, as far as its declaration shows. */
  public static boolean isAssignable(ClassSymbol symbol) {
    return isAssignable(symbol, Access.PUBLIC);
  }

  private static boolean isAssignable(ClassSymbol symbol, Access reach) {
    for (Bound.Function function : declared(symbol)) {
      if (function.declaration().form() == Declaration.Form.ORDINARY
          && copiesOrMoves(function, symbol, false)) {
        return isUsable(function, reach);
      }
    }
    return holdsForParts(Special.ASSIGNMENT, symbol, ClassFacts::isAssignable);
  }

  /** Whether a function is the class's copy (or move) constructor or assignment. */
  public static boolean copiesOrMoves(Bound.Function function, ClassSymbol symbol, boolean moves) {
    Declaration.FunctionDecl declaration = function.declaration();
    List<Parameter> parameters = declaration.parameters();
    boolean constructor = declaration.form() == Declaration.Form.CONSTRUCTOR;
    if (!(constructor || declaration.name().simple().equals("operator ="))
        || parameters.isEmpty()
        || (parameters.size() > 1 && !parameters.get(1).hasDefault())) {
      return false;
    }
    Type type = Typedefs.shape(parameters.get(0).type());
    if (type instanceof Type.Reference reference) {
      return reference.rvalue() == moves && ClassSymbol.of(reference.target()) == symbol;
    }
    return !moves && ClassSymbol.of(type) == symbol;
  }

  private static boolean isDefaultConstructor(Bound.Function function) {
    List<Parameter> parameters = function.declaration().parameters();
    return function.declaration().form() == Declaration.Form.CONSTRUCTOR
        && (parameters.isEmpty() || parameters.get(0).hasDefault());
  }

  private static boolean hasUsable(ClassSymbol symbol, Access reach, Predicate<Bound.Function> is) {
    for (Bound.Function function : declared(symbol)) {
      if (is.test(function) && isUsable(function, reach)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUsable(Bound.Function function, Access reach) {
    return function.place().access().compareTo(reach) <= 0
        && !function.declaration().is(Specifier.DELETED);
  }

  /** Tests each base and data member of class type, with the access that the class has to it. */
  private static boolean holdsForParts(
      Special member, ClassSymbol symbol, BiFunction<ClassSymbol, Access, Boolean> test) {
    Boolean holds = symbol.allowedByParts().get(member);
    if (holds == null) {
      holds = testParts(symbol, test, member != Special.CONSTRUCTOR);
      symbol.allowedByParts().put(member, holds);
    }
    return holds;
  }

  private static boolean testParts(
      ClassSymbol symbol, BiFunction<ClassSymbol, Access, Boolean> test, boolean initialisedToo) {
    for (ClassSymbol.Base base : symbol.bases()) {
      if (base.symbol() != null && !test.apply(base.symbol(), Access.PROTECTED)) {
        return false;
      }
    }
    for (Bound.Variable variable : symbol.variables()) {
      Declaration.VariableDecl field = variable.declaration();
      if (variable.place().origin() != Bound.Origin.DECLARED
          || field.is(Specifier.STATIC)
          || (!initialisedToo && field.initializer().isPresent())) {
        continue;
      }
      Type type = Typedefs.shape(field.type());
      while (type instanceof Type.Array array) {
        type = Typedefs.shape(array.element());
      }
      ClassSymbol part = ClassSymbol.of(type);
      if (!initialisedToo && type instanceof Type.Reference) {
        return false;
      }
      if (part != null && part.isDefinedBefore(symbol) && !test.apply(part, Access.PUBLIC)) {
        return false;
      }
    }
    return true;
  }
}
