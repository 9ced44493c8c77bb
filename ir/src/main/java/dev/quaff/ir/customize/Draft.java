package dev.quaff.ir.customize;

import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member of a module or class before the last pass: ignored and private ones are still here. */
public sealed interface Draft {
  /** The name and features of a function, class, variable, constant or enumeration; or null. */
  static @Nullable Declared declaredOf(Draft draft) {
    if (draft instanceof Callable callable) {
      return callable.function().declared();
    } else if (draft instanceof Body body) {
      return body.declared();
    }
    return draft instanceof Ready ready && ready.item() instanceof Item.Named item
        ? item.declared()
        : null;
  }

  /** Anything but a function or a class, which the last pass takes as it is or leaves out. */
  record Ready(Item item) implements Draft {}

  /** The module's copy of a {@code %constant} in a class. It gives way to anything of its name. */
  record ModuleConstant(Constant constant) implements Draft {}

  /** An enumeration that another module wraps. */
  record ImportedEnum(EnumModel model) implements Draft {}

  /**
   * One call of a function, not yet grouped with its overloads.
   *
   * @param overrules whether it comes from an {@code %extend} that preceded the class
   */
  record Callable(Function function, Bound.Origin origin, boolean overrules) implements Draft {}

  /**
   * A class. Extensions that follow it add to its members.
   *
   * @param implicit its implicit constructors and destructor, in case it turns out to have them
   */
  record Body(
      Declared declared,
      int end,
      ClassSymbol symbol,
      List<Draft> members,
      List<Function> implicit,
      ConstructorNames constructorNames,
      Item.@Nullable Import importedFrom)
      implements Draft {
    /** The member functions, whatever their access. */
    public List<Callable> callables() {
      List<Callable> callables = new ArrayList<>();
      for (Draft member : members) {
        if (member instanceof Callable callable
            && callable.function().kind() != Function.Kind.FREE) {
          callables.add(callable);
        }
      }
      return callables;
    }
  }
}
