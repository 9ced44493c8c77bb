package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Names the Go types that have no members: enumerations, and the opaque types that stand for what
 * is not wrapped. Each has the name that SWIG gives it, and a shorter alias if that is free.
 */
public final class SimpleTypes {
  /** The declarations, for the template. */
  public record View(Set<String> enumerations, Set<String> opaque, Map<String, String> aliases) {}

  private final ModuleModel module;
  private final Names names;

  /** The name of each type so far, by the key of its canonical form. */
  private final Map<String, String> known = new HashMap<>();

  private final Set<String> enumerations = new HashSet<>();
  private final Set<String> ownEnumerations = new TreeSet<>();
  private final Set<String> opaque = new TreeSet<>();

  /** The aliases that are wanted, each with the type that it stands for. */
  private final Map<String, String> aliases = new TreeMap<>();

  SimpleTypes(ModuleModel module, Names names, Imports imports) {
    this.module = module;
    this.names = names;
    module.enums().forEach((key, model) -> known.put(key, declare(model, imports)));
  }

  private String declare(EnumModel model, Imports imports) {
    Item.Import home = model.importedFrom();
    String name;
    if (home != null && !home.module().isEmpty()) {
      name = imports.qualifier(home) + nameOf(model);
    } else {
      name = names.free(nameOf(model));
      ownEnumerations.add(name);
      aliases.putIfAbsent(shortNameOf(model), name);
      if (!module.dialect().cplusplus()) {
        aliases.putIfAbsent(Names.exported(model.name().simple()), name);
      }
    }
    enumerations.add(name);
    return name;
  }

  /** An enumeration is named after all its scopes, as C++ spells them. */
  private String nameOf(EnumModel model) {
    Name name = model.declared().name();
    List<String> scopes = new ArrayList<>();
    for (Name.Segment scope : name.qualifier().segments()) {
      scopes.add(Mangler.identifier(scope.toString()));
    }
    if (scopes.isEmpty()) {
      // In C a struct is no scope, but SWIG treats it as one.
      scopes.addAll(model.name().outer());
    }
    boolean followsRenames = module.dialect().release().isAtLeast(4, 5);
    if (!module.dialect().cplusplus() && model.isTagged()) {
      if (!scopes.isEmpty()) {
        return "Enum_SS_" + String.join("", scopes) + Names.exported(name.simple());
      } else if (!followsRenames) {
        return "Enum_SS_" + name.simple();
      }
    }
    return joined(scopes, followsRenames ? model.name().simple() : name.simple());
  }

  /** This follows {@code %rename} and typedefs, and has no namespaces before a class. */
  private static String shortNameOf(EnumModel model) {
    List<String> scopes = new ArrayList<>(model.name().outer());
    if (scopes.isEmpty()) {
      for (Name.Segment scope : model.declared().name().qualifier().segments()) {
        scopes.add(scope.identifier());
      }
    }
    return joined(scopes, model.name().simple());
  }

  private static String joined(List<String> scopes, String own) {
    return scopes.stream().map(Names::exported).collect(Collectors.joining()) + Names.exported(own);
  }

  /**
   * The Go type for an enumeration or a class. One that is not wrapped gets a type made up for it.
   */
  String of(Type type) {
    Type bare = Types.unqualified(Typedefs.canonical(type));
    ClassModel wrapped = module.classOf(bare);
    String name = wrapped == null ? null : names.of(wrapped);
    return name != null ? name : known.computeIfAbsent(bare.key(), key -> makeUp(type, bare));
  }

  private String makeUp(Type type, Type bare) {
    boolean isEnumeration = Typedefs.isEnum(bare);
    String written = Types.unqualified(module.lookup().spelledOut(type)).key();
    if (!module.dialect().cplusplus()
        && !isEnumeration
        && bare instanceof Type.Named named
        && named.tag() != Tag.NONE) {
      written = named.tag().keyword() + " " + written;
    }
    String name = names.free(Names.exported(Mangler.identifier(written)));
    aliases.putIfAbsent(Names.exported(Mangler.identifier(bare.key())), name);
    if (isEnumeration) {
      enumerations.add(name);
      ownEnumerations.add(name);
    } else {
      opaque.add(name);
    }
    return name;
  }

  /** Adds an opaque type that no C type stands behind, if its name is free. */
  void addOpaque(String name) {
    if (names.offer(name)) {
      opaque.add(name);
    }
  }

  boolean isEnumeration(String name) {
    return enumerations.contains(name) || enumerations.contains(aliases.get(name));
  }

  boolean isOpaque(String name) {
    return opaque.contains(name);
  }

  /** Call this last, so that an alias takes no name that something else needs. */
  View finish() {
    Map<String, String> granted = new TreeMap<>();
    aliases.forEach(
        (alias, name) -> {
          if (names.offer(alias)) {
            granted.put(alias, name);
            if (opaque.contains(name)) {
              granted.put(Names.pointerType(alias), Names.pointerType(name));
            }
          }
        });
    return new View(ownEnumerations, opaque, granted);
  }
}
