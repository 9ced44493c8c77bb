package dev.quaff.ir.symbol;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the language says of a class: whether it is abstract, and its implicit special members. */
public final class ClassFacts {
  enum Special {
    CONSTRUCTOR,
    COPY,
    COPY_FROM_CONST,
    ASSIGNMENT,
    DESTRUCTOR
  }

  private final PureFunctions pure = new PureFunctions();

  public boolean isAbstract(ClassSymbol symbol) {
    return pure.anyIn(symbol);
  }

  static List<Bound.Function> declared(ClassSymbol symbol) {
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
    return holdsForParts(Special.CONSTRUCTOR, symbol, ClassFacts::isDefaultConstructible);
  }

  private static boolean isDefaultConstructible(ClassSymbol symbol, Access reach) {
    if (!isDestructible(symbol, reach)) {
      return false;
    } else if (symbol.hasConstructorTemplate()) {
      // It may take no arguments.
      return true;
    } else if (declared(symbol, Declaration.Form.CONSTRUCTOR).isEmpty()) {
      return allowsImplicitConstructor(symbol);
    }
    return symbol.functions().stream()
        .anyMatch(
            function ->
                isDefaultConstructor(function)
                    && function.place().origin() != Bound.Origin.EXTENSION
                    && isUsable(function, reach));
  }

  /**
   * Whether the rest of a class can be constructed when an inherited constructor makes one base.
   */
  public static boolean allowsInherited(Bound.Function constructor) {
    Bound.Function source = constructor.source();
    if (source == null) {
      return !isDefaultedAsDeleted(constructor);
    }
    ClassSymbol base = ownerOf(source);
    return allowsInherited(source)
        && testParts(
            Special.CONSTRUCTOR,
            ownerOf(constructor),
            (part, reach) ->
                (part == base && reach != Access.PUBLIC) || isDefaultConstructible(part, reach));
  }

  /** Whether a constructor is {@code = default}, and yet cannot be made ([dcl.fct.def.default]). */
  public static boolean isDefaultedAsDeleted(Bound.Function function) {
    Declaration.FunctionDecl declaration = function.declaration();
    if (!declaration.is(Specifier.DEFAULTED)
        || declaration.form() != Declaration.Form.CONSTRUCTOR) {
      return false;
    }
    ClassSymbol owner = ownerOf(function);
    if (declaration.parameters().isEmpty()) {
      return function.source() == null && !allowsImplicitConstructor(owner);
    }
    return copiesOrMoves(function, owner, false)
        && !holdsForParts(Special.COPY, owner, ClassFacts::isCopyable);
  }

  private static ClassSymbol ownerOf(Bound.Function member) {
    return Objects.requireNonNull(member.place().scope().owner());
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
    Bound.Function constructor = copyConstructor(symbol);
    return constructor == null ? allowsImplicitCopy(symbol) : isUsable(constructor, reach);
  }

  /**
   * Whether the copy constructor, declared or implicit, takes a const object ([class.copy.ctor]).
   */
  public static boolean copiesFromConst(ClassSymbol symbol) {
    Bound.Function constructor = copyConstructor(symbol);
    return constructor == null
        ? holdsForParts(Special.COPY_FROM_CONST, symbol, (part, reach) -> copiesFromConst(part))
        : takesConst(constructor);
  }

  /** The declared copy constructor. Of several, it is the one that takes a const object. */
  private static Bound.@Nullable Function copyConstructor(ClassSymbol symbol) {
    Bound.Function found = null;
    for (Bound.Function function : declared(symbol, Declaration.Form.CONSTRUCTOR)) {
      if (copiesOrMoves(function, symbol, false) && (found == null || takesConst(function))) {
        found = function;
      }
    }
    return found;
  }

  private static boolean takesConst(Bound.Function copy) {
    Type type = Typedefs.shape(copy.declaration().parameters().get(0).type());
    return !(type instanceof Type.Reference reference) || Typedefs.isConst(reference.target());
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
        && (parameters.isEmpty()
            || parameters.get(0).hasDefault()
            || parameters.get(0).isEllipsis());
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
        && !function.declaration().is(Specifier.DELETED)
        && !isDefaultedAsDeleted(function);
  }

  /** Tests each base and data member of class type, with the access that the class has to it. */
  private static boolean holdsForParts(
      Special member, ClassSymbol symbol, BiFunction<ClassSymbol, Access, Boolean> test) {
    Boolean holds = symbol.allowedByParts().get(member);
    if (holds == null) {
      // Faulty input may make a class a part of itself.
      symbol.allowedByParts().put(member, true);
      holds = testParts(member, symbol, test);
      symbol.allowedByParts().put(member, holds);
    }
    return holds;
  }

  private static boolean testParts(
      Special member, ClassSymbol symbol, BiFunction<ClassSymbol, Access, Boolean> test) {
    for (ClassSymbol.Base base : symbol.bases()) {
      if (base.symbol() != null
          && !test.apply(base.symbol(), reach(symbol, base.symbol(), Access.PROTECTED))) {
        return false;
      }
    }
    for (Bound.Variable variable : symbol.variables()) {
      Declaration.VariableDecl field = variable.declaration();
      if (variable.place().origin() != Bound.Origin.DECLARED
          || field.is(Specifier.STATIC)
          || (member == Special.CONSTRUCTOR && field.initializer().isPresent())) {
        continue;
      }
      Type type = field.type();
      while (Typedefs.shape(type) instanceof Type.Array array) {
        type = array.element();
      }
      ClassSymbol part = ClassSymbol.of(type);
      // An instance is complete only where %template names it, which may be after its first use.
      boolean isKnown = part != null && (part.isDefinedBefore(symbol) || part.template() != null);
      if (forbids(member, type, symbol)
          || (part != null
              && isKnown
              && !mayOmit(member, part)
              && !test.apply(part, reach(symbol, part, Access.PUBLIC)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a member's type rules out a special member of its class, whatever that type declares.
   */
  private static boolean forbids(Special member, Type field, ClassSymbol owner) {
    Type shape = Typedefs.shape(field);
    if (member == Special.CONSTRUCTOR) {
      // An interface may call a member const only to make it read-only.
      boolean needsValue =
          Typedefs.isConst(field) && !(shape instanceof Type.Named) && isCompiled(owner);
      return needsValue || shape instanceof Type.Reference;
    }
    return member == Special.COPY
        && ((shape instanceof Type.Reference reference && reference.rvalue())
            || (shape instanceof Type.Named named && StandardClasses.isUncopyable(named)));
  }

  /** The access that a class has to a part's members: all, if it is its friend or is inside one. */
  private static Access reach(ClassSymbol user, ClassSymbol part, Access usual) {
    for (String friend : part.declaration().friends()) {
      Symbol named = part.scope().lookup(friend, Scope.Want.TYPE);
      boolean isAlias = named instanceof Symbol.Argument || named instanceof Symbol.Typedef;
      if (isAlias
          || user.name().segments().stream().anyMatch(each -> each.identifier().equals(friend))) {
        return Access.PRIVATE;
      }
    }
    return part.scope().encloses(user.scope()) ? Access.PRIVATE : usual;
  }

  /** An interface often declares only some of a class's constructors. */
  private static boolean mayOmit(Special member, ClassSymbol symbol) {
    return member == Special.CONSTRUCTOR
        && !isCompiled(symbol)
        && symbol.functions().stream().noneMatch(ClassFacts::isDefaultConstructor);
  }

  /** Whether the compiler reads this very definition, so that it is known to be whole. */
  static boolean isCompiled(ClassSymbol symbol) {
    Location at = symbol.declaration().location();
    return at.file().isCompiled(at.line());
  }
}
