package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.spi.script.ExceptionClasses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the Python bases of each class. */
final class Hierarchies {
  private final Context context;
  private final Imports imports;
  private final Set<ClassSymbol> exceptions;

  /** Python cannot combine Exception with the native base, so their relatives do without it. */
  private final Set<ClassSymbol> indirect = new HashSet<>();

  private final boolean definesObject;

  Hierarchies(Context context, Imports imports) {
    this.definesObject = context.module().items().stream().anyMatch(Hierarchies::isNamedObject);
    this.context = context;
    this.imports = imports;
    this.exceptions = ExceptionClasses.of(context.module());
    indirect.addAll(exceptions);
    for (int known = 0; known < indirect.size(); ) {
      known = indirect.size();
      for (ClassModel type : context.module().classes().values()) {
        for (ClassModel base : type.bases()) {
          if (indirect.contains(type.symbol()) || indirect.contains(base.symbol())) {
            indirect.addAll(List.of(type.symbol(), base.symbol()));
          }
        }
      }
    }
  }

  private static boolean isNamedObject(Item item) {
    if (item instanceof EnumModel enumeration) {
      return enumeration.enumerators().stream().anyMatch(Hierarchies::isNamedObject);
    }
    Declared declared = null;
    if (item instanceof ClassModel type) {
      declared = type.declared();
    } else if (item instanceof OverloadSet set) {
      declared = set.declared();
    } else if (item instanceof Constant constant) {
      declared = constant.declared();
    } else if (item instanceof Variable variable) {
      declared = variable.declared();
    }
    return declared != null && declared.targetName().equals("object");
  }

  /** Whether its instances keep their pointer in a {@code this} attribute. */
  boolean isIndirect(ClassModel type) {
    return indirect.contains(type.symbol()) || context.userPython().needsThisInDictionary();
  }

  private boolean isException(ClassModel type) {
    return exceptions.contains(type.symbol()) || type.bases().stream().anyMatch(this::isException);
  }

  private static boolean hasImportedBase(ClassModel type) {
    return type.bases().stream()
        .anyMatch(base -> base.importedFrom() != null || hasImportedBase(base));
  }

  /**
   * What the name {@code object} must stand for in the class statement, or the empty string. Builds
   * edit the text {@code class X(object):}, so a class with no base is written so.
   */
  String nativeBase(ClassModel type) {
    return type.bases().isEmpty() && !isIndirect(type) && !definesObject
        ? context.flat("_Object")
        : "";
  }

  List<String> basesOf(ClassModel type) {
    List<String> names = new ArrayList<>();
    for (ClassModel base : type.bases()) {
      // Python refuses a base that comes before one of its own subclasses.
      if (type.bases().stream()
          .noneMatch(other -> other.symbol() != base.symbol() && other.derivesFrom(base))) {
        Item.Import origin = base.importedFrom();
        names.add((origin == null ? "" : imports.prefix(origin)) + base.declared().targetName());
      }
    }
    if (exceptions.contains(type.symbol())
        && type.bases().stream().noneMatch(this::isException)
        && !hasImportedBase(type)) {
      names.add("Exception");
    } else if (names.isEmpty()) {
      if (!definesObject) {
        names.add("object");
      } else if (!isIndirect(type)) {
        names.add(context.flat("_Object"));
      }
    }
    if (type.declared().features().isOn("python:abc")) {
      names.removeIf(name -> name.equals("object") && isIndirect(type));
      names.add(type.declared().features().text("python:abc"));
    }
    return names;
  }
}
