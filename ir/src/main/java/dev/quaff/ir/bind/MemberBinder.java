package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Term;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.StandardClasses;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds functions and variables, in a class or outside one. */
final class MemberBinder {
  private final Binder binder;
  private final Set<String> defined = new HashSet<>();

  MemberBinder(Binder binder) {
    this.binder = binder;
  }

  Set<String> defined() {
    return defined;
  }

  private void noteDefinition(Name name, Scope scope) {
    Scope home = binder.types().findScope(name.qualifier(), scope);
    if (home != null && !home.isInsideTemplate()) {
      defined.add(home.qualify(name.simple()).toString());
    }
  }

  void bindFunction(Declaration.FunctionDecl written, Block block) {
    Scope scope = block.scope();
    if ((written.is(Specifier.DEFINED) || written.is(Specifier.DEFAULTED))
        && (scope.owner() == null || written.is(Specifier.FRIEND))) {
      noteDefinition(written.name(), scope.namespace());
    }
    // An instance of a function template is wrapped by %template, or by being a friend.
    boolean isInstance =
        written.name().last().arguments() != null
            && written.form() == Declaration.Form.ORDINARY
            && !written.name().last().isConversion();
    if (isDeclaredElsewhere(written.name(), block)
        || (isInstance && !written.is(Specifier.FRIEND))) {
      return;
    }
    Bound.Function function = resolve(written, block.place(), scope);
    if (function == null) {
      return;
    }
    Scope home = written.is(Specifier.FRIEND) ? scope.namespace() : scope;
    if (written.form() == Declaration.Form.ORDINARY && !isInstance) {
      String name = written.name().simple();
      Symbol.Entity earlier =
          home.own(name, Scope.Want.ANY) instanceof Symbol.Entity known ? known : null;
      home.declareValue(
          name,
          new Symbol.Entity(
              home.qualify(name), function.declaration().type(), null, false, earlier));
    }
    add(function, block);
  }

  void add(Bound.Function function, Block block) {
    ClassSymbol owner = block.scope().owner();
    if (owner != null && !function.declaration().is(Specifier.FRIEND)) {
      owner.functions().add(function);
    }
    block.add(function);
  }

  /** A qualified name defines, or befriends, something that has its own declaration. */
  private boolean isDeclaredElsewhere(Name name, Block block) {
    // A needless qualifier, which names the scope that the declaration is in, changes nothing.
    return name.isQualified()
        && binder.types().findScope(name.qualifier(), block.scope()) != block.scope();
  }

  /**
   * {@code scope} is where names are looked up: the place's own, or one with template arguments. It
   * gives null if the function's constraint is false.
   */
  Bound.@Nullable Function resolve(
      Declaration.FunctionDecl written, Bound.Place place, Scope scope) {
    TypeResolver types = binder.types();
    Name simple = new Name(false, List.of(written.name().last()));
    Name name = simple.mapArguments(argument -> types.resolve(argument, scope));
    Term constraint = written.type().suffix().constraint();
    Constraints.Truth holds =
        constraint == null ? Constraints.Truth.TRUE : types.constraints().of(constraint, scope);
    if (holds == Constraints.Truth.FALSE) {
      return null;
    }
    Type.Callable type = types.resolveCallable(written.type(), scope);
    if (constraint != null && holds == Constraints.Truth.TRUE) {
      type = new Type.Callable(type.result(), type.parameters(), type.suffix().requiring(null));
    }
    List<Declaration.FunctionDecl> spellings = List.of(written);
    if (scope.isInsideTemplate()) {
      spellings =
          List.of(
              written, written.with(name, (Type.Callable) types.substitute(written.type(), scope)));
    }
    String body = DirectiveBinder.substituteInCode(written.body(), scope);
    return new Bound.Function(
        place,
        new Declaration.FunctionDecl(
            written.location(), name, written.form(), type, written.specifiers(), body),
        spellings,
        null);
  }

  void bindVariable(Declaration.VariableDecl written, Block block) {
    Scope scope = block.scope();
    if (written.initializer().isPresent()
        || written.is(Specifier.INLINE)
        || (scope.owner() == null && !written.is(Specifier.EXTERN))) {
      noteDefinition(written.name(), scope);
    }
    if (isDeclaredElsewhere(written.name(), block)) {
      return;
    }
    Type type = binder.types().resolveDeduced(written.type(), scope);
    if (Typedefs.shape(type) instanceof Type.Callable callable) {
      // Declared through a typedef of a function type.
      bindFunction(
          new Declaration.FunctionDecl(
              written.location(),
              written.name(),
              Declaration.Form.ORDINARY,
              callable,
              written.specifiers(),
              ""),
          block);
      return;
    }
    if (needsDeducedArguments(type) && !block.isExtension()) {
      if (block.isAccessible()) {
        block.add(
            new Bound.Remark(
                block.place(),
                written.location(),
                written.name().simple(),
                Warning.CPP17_CTAD,
                "'"
                    + written.name()
                    + "' is not wrapped, because the arguments of '"
                    + type.spelling()
                    + "' are left to the compiler; write them out"));
      }
      return;
    }
    binder.checkNumbers(written.initializer(), written.location());
    Expression initializer = binder.types().resolve(written.initializer(), scope);
    Value value = initializer.isPresent() ? Evaluator.valueOf(initializer) : null;
    if (value != null && Types.isBuiltin(Types.unqualified(type), "auto")) {
      type = Types.withBase(type, DirectiveBinder.typeOf(value));
    }
    type = written.is(Specifier.CONSTEXPR) ? Types.constant(type) : type;
    String name = written.name().simple();
    boolean isField =
        scope.owner() != null && !written.is(Specifier.STATIC) && !written.is(Specifier.MUTABLE);
    scope.declareValue(
        name,
        new Symbol.Entity(
            scope.qualify(name),
            type,
            Typedefs.isConst(type) && !isField ? value : null,
            isField,
            null));
    add(
        new Bound.Variable(
            block.place(),
            new Declaration.VariableDecl(
                written.location(), Name.of(name), type, written.specifiers(), initializer),
            null),
        block);
  }

  /**
   * An instance of a variable template, whose name has the arguments. It has no initialiser, since
   * a specialisation may give it another.
   */
  Bound.Variable instanceOf(
      Declaration.VariableDecl written,
      Name name,
      Location location,
      Bound.Place place,
      Scope scope) {
    Type type = binder.types().resolveDeduced(written.type(), scope);
    if (written.is(Specifier.CONSTEXPR)) {
      type = Types.constant(type);
    }
    return new Bound.Variable(
        place,
        new Declaration.VariableDecl(location, name, type, written.specifiers(), Expression.NONE),
        null);
  }

  /** Whether a variable's type is a template's bare name, as in {@code std::pair p{1, 2}}. */
  private static boolean needsDeducedArguments(Type type) {
    if (!(Types.unqualified(type) instanceof Type.Named named)
        || named.name().last().arguments() != null) {
      return false;
    }
    return named.referent() instanceof TemplateSymbol || StandardClasses.isTemplate(named);
  }

  private static void add(Bound.Variable variable, Block block) {
    ClassSymbol owner = block.scope().owner();
    if (owner != null) {
      owner.variables().add(variable);
    }
    block.add(variable);
  }

  /** Brings in the members that {@code using Base::name} names, and tells whether there are any. */
  boolean bindInherited(Declaration.Using using, ClassSymbol base, Block block) {
    Name target = using.target();
    Bound.Place place =
        new Bound.Place(block.scope(), block.place().access(), Bound.Origin.USING, null);
    if (target.simple().equals(target.qualifier().simple())
        || target.simple().equals(base.name().simple())) {
      binder.constructors().inherit(using, base, block);
      return true;
    }
    String wanted =
        target.mapArguments(type -> binder.types().resolve(type, block.scope())).last().toString();
    for (ClassSymbol ancestor : base.lineage()) {
      boolean found = false;
      for (Bound.Function function : List.copyOf(ancestor.functions())) {
        Name.Segment name = function.declaration().name().last();
        if ((name.isConversion() ? name.toString() : name.identifier()).equals(wanted)) {
          found = true;
          if (function.place().access() != Access.PRIVATE) {
            Bound.Place named =
                new Bound.Place(
                    place.scope(), place.access(), place.origin(), function.place().instanceName());
            Declaration.FunctionDecl used = function.declaration().at(using.location());
            add(new Bound.Function(named, used, function.spellings(), function), block);
          }
        }
      }
      for (Bound.Variable variable : List.copyOf(ancestor.variables())) {
        if (variable.declaration().name().simple().equals(wanted)) {
          found = true;
          add(new Bound.Variable(place, variable.declaration(), variable), block);
        }
      }
      if (found) {
        return true;
      }
    }
    return false;
  }

  /** Removes what a using-declaration brought in and the class declares again. */
  static void dropHidden(ClassSymbol symbol, List<Bound> members) {
    Set<String> declared = new HashSet<>();
    Set<Bound> hidden = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Bound.Function function : symbol.functions()) {
      if (function.source() != null) {
        if (declared.isEmpty()) {
          symbol.functions().stream()
              .filter(own -> own.source() == null)
              .forEach(own -> declared.add(own.overrideKey()));
        }
        if (declared.contains(function.overrideKey())) {
          hidden.add(function);
        }
      }
    }
    symbol.functions().removeIf(hidden::contains);
    members.removeIf(hidden::contains);
  }
}
