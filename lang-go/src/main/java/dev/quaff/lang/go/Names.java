package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.Generation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the names of the package. Types get theirs first, since other declarations depend on
 * them.
 */
final class Names {
  private static final int NAME_CONFLICT = 890;

  private final Generation generation;
  private final Set<String> taken = new HashSet<>();
  private final Map<ClassSymbol, String> classes = new HashMap<>();
  private final Map<String, ClassModel> classesByName = new HashMap<>();
  private final Map<String, String> enumerations = new HashMap<>();
  private final Set<String> enumerationNames = new HashSet<>();
  private final Map<String, String> strangers = new HashMap<>();
  private final Set<String> opaque = new TreeSet<>();
  private final Set<String> ownEnumerations = new TreeSet<>();

  Names(Generation generation, Imports imports) {
    this.generation = generation;
    for (ClassModel type : generation.module().classes().values()) {
      String name = exported(type.name().flat());
      Item.Import module = type.importedFrom();
      if (!type.isUnnamed()
          && (module == null ? claim(name, type.declared()) : !module.module().isEmpty())) {
        name = module == null ? name : imports.qualifier(module) + name;
        classes.put(type.symbol(), name);
        classesByName.put(name, type);
      }
    }
    generation
        .module()
        .enums()
        .forEach(
            (key, model) -> {
              Item.Import module = model.importedFrom();
              String name = nameOf(model);
              if (module == null || module.module().isEmpty()) {
                name = free(name);
                ownEnumerations.add(name);
              } else {
                name = imports.qualifier(module) + name;
              }
              enumerations.put(key, name);
              enumerationNames.add(name);
            });
  }

  /** A name that other packages can see. */
  static String exported(String name) {
    return name.isEmpty()
        ? name
        : Character.isLetter(name.charAt(0))
            ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
            : "X" + name;
  }

  /** An enumeration is named after its class, or else after its namespaces. */
  private static String nameOf(EnumModel model) {
    List<String> scopes =
        model.name().outer().isEmpty()
            ? model.declared().name().qualifier().segments().stream()
                .map(Name.Segment::identifier)
                .toList()
            : model.name().outer();
    return scopes.stream().map(Names::exported).collect(Collectors.joining())
        + exported(model.name().simple());
  }

  /** Takes a name of the package, or warns that it is taken. */
  boolean claim(String name, Declared declared) {
    return claim(taken, name, declared);
  }

  /** Takes a name if it is free, for something that the interface does not itself declare. */
  boolean offer(String name) {
    return taken.add(name);
  }

  /** Takes one of some other set of names, such as those of a type's methods. */
  boolean claim(Set<String> scope, String name, Declared declared) {
    if (!scope.add(name)) {
      generation
          .diagnostics()
          .warn(
              NAME_CONFLICT,
              declared.location(),
              declared.silenced(),
              "'"
                  + declared.name()
                  + "' is not wrapped, because its name in Go, '"
                  + name
                  + "', is taken; %rename can give it another");
      return false;
    }
    return true;
  }

  private String free(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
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

  /** The type that holds the pointer behind an interface. */
  static String pointerType(String name) {
    int dot = name.lastIndexOf('.') + 1;
    return name.substring(0, dot) + "Swigcptr" + name.substring(dot);
  }

  /**
   * The Go type for an enumeration or a class. One that is not wrapped gets a type made up for it.
   */
  String of(Type type) {
    Type bare = Types.unqualified(Typedefs.canonical(type));
    ClassModel wrapped = generation.module().classOf(bare);
    String known = wrapped != null ? of(wrapped) : enumerations.get(bare.key());
    if (known != null) {
      return known;
    }
    return strangers.computeIfAbsent(
        bare.key(),
        key -> {
          String name = free(exported(Mangler.identifier(key)));
          (Typedefs.isEnum(bare) ? ownEnumerations : opaque).add(name);
          if (Typedefs.isEnum(bare)) {
            enumerationNames.add(name);
          }
          return name;
        });
  }

  boolean isEnumeration(String name) {
    return enumerationNames.contains(name);
  }

  boolean isOpaque(String name) {
    return opaque.contains(name);
  }

  Set<String> opaque() {
    return opaque;
  }

  Set<String> ownEnumerations() {
    return ownEnumerations;
  }
}
