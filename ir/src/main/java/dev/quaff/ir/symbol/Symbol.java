package dev.quaff.ir.symbol;

import dev.quaff.ir.expr.Value;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a name is declared to be. */
public sealed interface Symbol extends Referent
    permits ClassSymbol,
        TemplateSymbol,
        Symbol.Namespace,
        Symbol.Enumeration,
        Symbol.Typedef,
        Symbol.Argument,
        Symbol.Entity {
  /** A namespace, under its own name or an alias. */
  record Namespace(Scope scope) implements Symbol {}

  /**
   * An enumeration. Its scope holds the enumerators.
   *
   * @param isUnnamed whether it is known only as a variable's type, so that its name is made up
   */
  record Enumeration(Name name, Tag tag, Scope scope, boolean isUnnamed)
      implements Symbol, Referent.Enumeration {
    public Type.Named type() {
      return new Type.Named(name, tag, this);
    }
  }

  /** A name that is replaced by types wherever it is used, as a template's parameter is. */
  record Argument(List<Type> types, boolean isPack) implements Symbol {
    public Argument(Type type) {
      this(List.of(type), false);
    }

    public String text() {
      StringJoiner text = new StringJoiner(",");
      types.forEach(type -> text.add(type.spelling()));
      return text.toString();
    }
  }

  /**
   * A variable, function or enumerator, with its value if that is a known constant.
   *
   * @param isField whether it is a data member that is const in a const object
   * @param overloaded the function of the same name that was declared before it
   */
  record Entity(
      Name name, Type type, @Nullable Value value, boolean isField, @Nullable Entity overloaded)
      implements Symbol {
    public Entity(Name name, Type type, @Nullable Value value) {
      this(name, type, value, false, null);
    }
  }

  /** A typedef. Names in its definition may be declared after it. */
  final class Typedef implements Symbol, Referent.Alias {
    private final Name name;
    private final boolean accessible;
    private Type target;
    private boolean settled;

    public Typedef(Name name, Type target, boolean accessible) {
      this.name = name;
      this.target = target;
      this.accessible = accessible;
    }

    /** How a wrapper spells this type: by its name, unless that is private. */
    public Type type() {
      return accessible ? new Type.Named(name, Tag.NONE, this) : target;
    }

    @Override
    public Type target() {
      if (!settled) {
        settled = true;
        Type again = Typedefs.settle(target);
        if (!leadsBack(again)) {
          target = again;
          settled = !hasUnknownName(again);
        }
      }
      return target;
    }

    /** Whether a definition would be circular, as {@code typedef set<x> x} would. */
    private boolean leadsBack(Type type) {
      for (Type part : Types.parts(type)) {
        if (part instanceof Type.Named named
            && named.referent() instanceof Typedef other
            && (other == this || leadsBack(other.target))) {
          return true;
        }
      }
      return false;
    }

    private static boolean hasUnknownName(Type type) {
      for (Type part : Types.parts(type)) {
        if (part instanceof Type.Named named && named.referent() instanceof Referent.Pending) {
          return true;
        }
      }
      return false;
    }
  }
}
