package dev.quaff.ir.customize;

import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;

/** Works out how a wrapper spells the function or variable that it reaches. */
final class Callees {
  private Callees() {}

  static Callee of(Bound.Function bound, Function.Kind kind) {
    Bound.Function original = bound.original();
    Name.Segment name = bound.declaration().name().last();
    Scope scope = bound.place().scope();
    ClassSymbol owner = original.place().scope().owner();
    if (kind == Function.Kind.FREE || owner == null) {
      boolean byArguments = owner != null && isFoundByArguments(bound.declaration(), owner);
      return new Callee(
          (byArguments ? name : scope.namespace().path().plus(name)).toString(), null, null);
    }
    Callee.Extension extension = null;
    if (original.place().origin() == Bound.Origin.EXTENSION) {
      extension =
          new Callee.Extension(
              Typedefs.settle(owner.type()),
              extensionName(original, kind, owner),
              original.declaration().body());
    }
    Name spelled =
        kind == Function.Kind.STATIC_METHOD
            ? scope.path().plus(name)
            : new Name(false, List.of(name));
    return new Callee(spelled.mapArguments(Typedefs::settle).toString(), extension, null);
  }

  /** A friend may have no declaration outside its class, so only its arguments can find it. */
  private static boolean isFoundByArguments(Declaration.FunctionDecl friend, ClassSymbol owner) {
    for (Type part : Types.parts(friend.type().withResult(Type.VOID))) {
      ClassSymbol named = ClassSymbol.of(part);
      if (named != null && named.scope().namespace() == owner.scope().namespace()) {
        return true;
      }
    }
    return false;
  }

  private static String extensionName(
      Bound.Function function, Function.Kind kind, ClassSymbol owner) {
    String simple = function.declaration().name().last().toString();
    String name =
        switch (kind) {
          case CONSTRUCTOR -> "new_" + prefix(owner);
          case DESTRUCTOR -> "delete_" + prefix(owner);
          default -> prefix(owner) + "_" + Mangler.identifier(simple);
        };
    // C has no overloading, and in C++ default arguments could make a call ambiguous.
    int index = 0;
    int count = 0;
    for (Bound.Function other : owner.functions()) {
      boolean sameName =
          (kind == Function.Kind.METHOD || kind == Function.Kind.STATIC_METHOD)
              ? other.declaration().name().simple().equals(function.declaration().name().simple())
              : other.declaration().form() == function.declaration().form();
      if (sameName && other.place().origin() == Bound.Origin.EXTENSION) {
        boolean same =
            other.declaration().location().isAt(function.declaration().location())
                && other.declaration().type().key().equals(function.declaration().type().key());
        index = same ? count : index;
        count++;
      }
    }
    return count > 1 && !function.declaration().body().isEmpty()
        ? name + Mangler.OVERLOAD + index
        : name;
  }

  static Callee of(Bound.Variable bound, Variable.Kind kind) {
    Bound.Variable original = bound.original();
    String name = bound.declaration().name().simple();
    ClassSymbol owner = original.place().scope().owner();
    Callee.Extension extension = null;
    if (owner != null && original.place().origin() == Bound.Origin.EXTENSION) {
      extension =
          new Callee.Extension(Typedefs.settle(owner.type()), prefix(owner) + "_" + name, "");
    }
    Name qualified = bound.place().scope().path().plus(bound.declaration().name().last());
    return new Callee(
        kind == Variable.Kind.FIELD ? name : qualified.mapArguments(Typedefs::settle).toString(),
        extension,
        null);
  }

  private static String prefix(ClassSymbol owner) {
    return Mangler.identifier(owner.name().toString());
  }
}
