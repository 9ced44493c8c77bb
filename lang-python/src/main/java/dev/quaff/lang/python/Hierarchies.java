package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Item;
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

  Hierarchies(Context context, Imports imports) {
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

  /** Whether its instances keep their pointer in a {@code this} attribute. */
  boolean isIndirect(ClassModel type) {
    return indirect.contains(type.symbol());
  }

  private boolean isException(ClassModel type) {
    return exceptions.contains(type.symbol()) || type.bases().stream().anyMatch(this::isException);
  }

  private static boolean hasImportedBase(ClassModel type) {
    return type.bases().stream()
        .anyMatch(base -> base.importedFrom() != null || hasImportedBase(base));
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
    } else if (names.isEmpty() && !isIndirect(type)) {
      names.add(context.flat("_Object"));
    }
    if (type.declared().features().isOn("python:abc")) {
      names.add(type.declared().features().text("python:abc"));
    }
    return names;
  }
}
