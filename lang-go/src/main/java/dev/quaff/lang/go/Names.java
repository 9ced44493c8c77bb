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

  private final Generation generation;
  private final Set<String> taken = new HashSet<>();

  /** The names that functions and constants will ask for when they are written. */
  private final Set<String> reserved = new HashSet<>();

  private final Map<ClassSymbol, String> classes = new HashMap<>();
  private final Map<String, ClassModel> classesByName = new HashMap<>();

  Names(Generation generation, Imports imports) {
    this.generation = generation;
    Set<ClassSymbol> overtaken = new HashSet<>();
    reserve(generation.module().items(), null, overtaken);
    for (ClassModel type : generation.module().classes().values()) {
      String name = exported(type.name().flat());
      Item.Import module = type.importedFrom();
      if (type.isUnnamed()) {
        continue;
      }
      if (module != null) {
        if (!module.module().isEmpty()) {
          add(type, imports.qualifier(module) + name);
        }
      } else if (overtaken.contains(type.symbol())) {
        String other = free(name);
        warn(type.declared(), "is wrapped as '" + other + "'", name);
        add(type, other);
      } else if (claim(name, type.declared())) {
        add(type, name);
      }
    }
  }

  private void add(ClassModel type, String name) {
    classes.put(type.symbol(), name);
    classesByName.put(name, type);
  }

  /** Notes the names of functions and constants, and the classes that come too late for theirs. */
  private void reserve(List<Item> items, @Nullable ClassModel owner, Set<ClassSymbol> overtaken) {
    for (Item item : items) {
      if (item instanceof ClassModel type && type.isWrappedHere()) {
        // A plain header gives no way to rename, and there a class is worth more than a function.
        if (reserved.contains(exported(type.name().flat())) && !generation.flags().has("auto")) {
          overtaken.add(type.symbol());
        }
        reserve(type.members(), type, overtaken);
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
    return classes.get(type.symbol());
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
