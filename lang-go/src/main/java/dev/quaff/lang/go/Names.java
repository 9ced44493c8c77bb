package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.spi.Generation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the names of the package. Of two declarations that want one name, the first gets it.
 * Classes are named before anything is written, since other declarations depend on them.
 */
final class Names {
  private static final int NAME_CONFLICT = 890;

  /** A template's instance is wrapped once for each name that {@code %template} gives it. */
  private record Key(ClassSymbol symbol, String name) {
    static Key of(ClassModel type) {
      return new Key(type.symbol(), type.name().flat());
    }
  }

  private final Generation generation;
  private final Set<String> taken = new HashSet<>();

  /** The names that functions and constants will ask for when they are written. */
  private final Set<String> reserved = new HashSet<>();

  private final Map<Key, String> classes = new HashMap<>();
  private final Map<String, ClassModel> classesByName = new HashMap<>();

  Names(Generation generation, Imports imports) {
    this.generation = generation;
    reserve(generation.module().items(), null);
    for (ClassModel type : generation.module().classes().values()) {
      Item.Import module = type.importedFrom();
      if (!type.isUnnamed() && module != null && !module.module().isEmpty()) {
        add(type, imports.qualifier(module) + exported(type.name().flat()));
      }
    }
  }

  private void add(ClassModel type, String name) {
    classes.put(Key.of(type), name);
    classesByName.put(name, type);
  }

  /** Names the classes, and notes the names that functions and constants will ask for. */
  private void reserve(List<Item> items, @Nullable ClassModel owner) {
    for (Item item : items) {
      if (item instanceof ClassModel type && type.isWrappedHere()) {
        name(type);
        reserve(type.members(), type);
      } else if (item instanceof OverloadSet set && set.declared().access() == Access.PUBLIC) {
        String name = exported(set.declared().targetName());
        if (owner == null) {
          reserved.add(name);
        } else if (set.kind() == Function.Kind.CONSTRUCTOR && !owner.isAbstract()) {
          reserved.add("New" + name);
        }
      } else if (item instanceof Constant constant && owner == null) {
        reserved.add(exported(constant.declared().targetName()));
      }
    }
  }

  private void name(ClassModel type) {
    String name = exported(type.name().flat());
    // A plain header gives no way to rename, and there a class is worth more than a function.
    if (reserved.contains(name) && !taken.contains(name) && !generation.flags().has("auto")) {
      String other = free(name);
      warn(type.declared(), "is wrapped as '" + other + "'", name);
      add(type, other);
    } else if (claim(name, type.declared())) {
      add(type, name);
    }
  }

  /** A name that other packages can see. */
  static String exported(String name) {
    if (name.isEmpty()) {
      return name;
    }
    return Character.isLetter(name.charAt(0))
        ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
        : "X" + name;
  }

  /** Takes a name of the package, or warns that it is taken. */
  boolean claim(String name, Declared declared) {
    return claim(taken, name, declared);
  }

  /** Takes one of some other set of names, such as those of a type's methods. */
  boolean claim(Set<String> scope, String name, Declared declared) {
    if (!scope.add(name)) {
      warn(declared, "is not wrapped", name);
      return false;
    }
    return true;
  }

  /** Warns that a declaration is left out, because another has its name. */
  void refuse(Declared declared) {
    warn(declared, "is not wrapped", exported(declared.targetName()));
  }

  private void warn(Declared declared, String outcome, String name) {
    String message =
        "'%s' %s, because its name in Go, '%s', is taken; %%rename can give it another"
            .formatted(declared.name(), outcome, name);
    generation.diagnostics().warn(NAME_CONFLICT, declared.location(), declared.silenced(), message);
  }

  /** Takes a name if it is free, for something that the interface does not itself declare. */
  boolean offer(String name) {
    return !reserved.contains(name) && taken.add(name);
  }

  /** Takes a name, with as many underscores after it as make it free. */
  String free(String wanted) {
    String name = wanted;
    while (!offer(name)) {
      name += "_";
    }
    return name;
  }

  /** The interface of a class, with its package if that is another; or null if it has none. */
  @Nullable String of(ClassModel type) {
    return classes.get(Key.of(type));
  }

  /** The class whose interface a Go type is, or null. */
  @Nullable ClassModel classNamed(String name) {
    return classesByName.get(name);
  }

  /** A name without its package. */
  static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The type that holds the pointer behind an interface. */
  static String pointerType(String name) {
    int dot = name.lastIndexOf('.') + 1;
    return name.substring(0, dot) + "Swigcptr" + name.substring(dot);
  }
}
