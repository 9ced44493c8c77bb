package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Gives a class the constructors that it inherits ([class.inhctor.init]), and marks those that are
 * deleted although no declaration says so.
 */
final class Constructors {
  private record Definition(ClassSymbol symbol, List<Bound> members) {}

  private final Binder binder;
  private final List<Definition> definitions = new ArrayList<>();

  Constructors(Binder binder) {
    this.binder = binder;
  }

  /** Carries out {@code using Base::Base}. */
  void inherit(Declaration.Using using, ClassSymbol base, Block block) {
    ClassSymbol derived = Objects.requireNonNull(block.scope().owner());
    if (derived.bases().stream().noneMatch(each -> each.symbol() == base)) {
      block.add(
          new Bound.Remark(
              block.place(),
              using.location(),
              derived.name().simple(),
              Warning.PARSE_USING_CONSTRUCTOR,
              "the constructors of '"
                  + base.name()
                  + "' are not inherited, because it is not a direct base"));
      return;
    }
    Name name = Name.of(derived.name().simple());
    for (Bound.Function source : inheritable(base)) {
      // An inherited constructor keeps the access that it has in the base ([namespace.udecl]).
      Bound.Place place =
          new Bound.Place(block.scope(), source.place().access(), Bound.Origin.USING, null);
      Declaration.FunctionDecl declaration = source.declaration();
      binder
          .members()
          .add(
              new Bound.Function(
                  place, declaration.with(name, declaration.type()), source.spellings(), source),
              block);
    }
  }

  private static List<Bound.Function> inheritable(ClassSymbol base) {
    List<Bound.Function> constructors = new ArrayList<>();
    for (Bound.Function function : base.functions()) {
      if (isConstructor(function)
          && function.original().place().origin() == Bound.Origin.DECLARED
          && !ClassFacts.copiesOrMoves(function, base, false)
          && !ClassFacts.copiesOrMoves(function, base, true)) {
        constructors.add(function);
      }
    }
    if (!declaresConstructor(base)) {
      constructors.add(implicitDefault(base));
    }
    return constructors;
  }

  private static Bound.Function implicitDefault(ClassSymbol symbol) {
    Declaration.FunctionDecl declaration =
        new Declaration.FunctionDecl(
            symbol.declaration().location(),
            Name.of(symbol.name().simple()),
            Declaration.Form.CONSTRUCTOR,
            new Type.Callable(Type.VOID, List.of(), FunctionSuffix.NONE),
            Set.of(Specifier.DEFAULTED),
            "");
    Bound.Place place = new Bound.Place(symbol.scope(), Access.PUBLIC, Bound.Origin.DECLARED, null);
    return new Bound.Function(place, declaration, List.of(declaration), null);
  }

  private static boolean isConstructor(Bound.Function function) {
    return function.declaration().form() == Declaration.Form.CONSTRUCTOR;
  }

  private static boolean declaresConstructor(ClassSymbol symbol) {
    return symbol.hasConstructorTemplate()
        || !ClassFacts.declared(symbol, Declaration.Form.CONSTRUCTOR).isEmpty();
  }

  /**
   * Notes a finished class. If it has an implicit default constructor, that hides an inherited one.
   */
  void endClass(ClassSymbol symbol, List<Bound> members) {
    if (!binder.dialect().cplusplus()) {
      return;
    }
    definitions.add(new Definition(symbol, members));
    if (!declaresConstructor(symbol)) {
      symbol.functions().removeIf(Constructors::isInheritedDefault);
      members.removeIf(Constructors::isInheritedDefault);
    }
  }

  private static boolean isInheritedDefault(Bound member) {
    return member instanceof Bound.Function function
        && isConstructor(function)
        && function.source() != null
        && function.declaration().parameters().isEmpty();
  }

  /** Runs when all the input is bound, since a member's class may be instantiated late. */
  void finish() {
    // Looking into a member's class adds that class to the list.
    for (int at = 0; at < definitions.size(); at++) {
      lookIntoFields(definitions.get(at).symbol());
    }
    for (Definition definition : definitions) {
      IdentityHashMap<Bound, Bound.Function> deleted = new IdentityHashMap<>();
      for (Bound.Function function : definition.symbol().functions()) {
        if (isConstructor(function) && isDeletedImplicitly(function, definition.symbol())) {
          deleted.put(function, asDeleted(function));
        }
      }
      definition.symbol().functions().replaceAll(each -> deleted.getOrDefault(each, each));
      definition.members().replaceAll(each -> deleted.containsKey(each) ? deleted.get(each) : each);
    }
  }

  /** Instantiates the project's own templates that members use, whose constructors matter. */
  private void lookIntoFields(ClassSymbol symbol) {
    if (symbol.declaration().location().file().isForeign()) {
      return;
    }
    for (Bound.Variable field : List.copyOf(symbol.variables())) {
      if (Typedefs.shape(field.declaration().type()) instanceof Type.Named type
          && !field.declaration().is(Specifier.STATIC)
          && type.referent() instanceof TemplateSymbol template) {
        Location at = template.primary().template().location();
        if (at.file().isCompiled(at.line()) && !at.file().isForeign()) {
          binder.types().classOf(type);
        }
      }
    }
  }

  private static boolean isDeletedImplicitly(Bound.Function constructor, ClassSymbol symbol) {
    if (constructor.source() == null) {
      // A part's default constructor may be hidden by #ifndef SWIG, so that is left to the
      // compiler.
      return !constructor.declaration().parameters().isEmpty()
          && ClassFacts.isDefaultedAsDeleted(constructor);
    }
    return !ClassFacts.allowsInherited(constructor) || isAmbiguous(constructor, symbol);
  }

  /** Whether another base gives a constructor with the same parameters. */
  private static boolean isAmbiguous(Bound.Function constructor, ClassSymbol symbol) {
    return symbol.functions().stream()
        .anyMatch(
            other ->
                other.source() != null
                    && isConstructor(other)
                    && other.original().place().scope() != constructor.original().place().scope()
                    && other.overrideKey().equals(constructor.overrideKey()));
  }

  private static Bound.Function asDeleted(Bound.Function function) {
    Declaration.FunctionDecl old = function.declaration();
    Set<Specifier> specifiers = EnumSet.of(Specifier.DELETED);
    specifiers.addAll(old.specifiers());
    return new Bound.Function(
        function.place(),
        new Declaration.FunctionDecl(
            old.location(), old.name(), old.form(), old.type(), specifiers, old.body()),
        function.spellings(),
        function.source());
  }
}
