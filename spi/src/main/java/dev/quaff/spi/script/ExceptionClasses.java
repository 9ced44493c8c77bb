package dev.quaff.spi.script;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the classes whose objects the language must be able to raise. */
public final class ExceptionClasses {
  private final ModuleModel module;
  private final Set<ClassSymbol> exceptions = new HashSet<>();

  private ExceptionClasses(ModuleModel module) {
    this.module = module;
  }

  /** Those that {@code %exceptionclass} marks, and those that a function says it throws. */
  public static Set<ClassSymbol> of(ModuleModel module) {
    ExceptionClasses found = new ExceptionClasses(module);
    found.findThrown(module.items());
    for (ClassModel type : module.classes().values()) {
      if (type.declared().features().isOn("exceptionclass")) {
        found.exceptions.add(type.symbol());
      }
    }
    return found.exceptions;
  }

  private void findThrown(List<Item> items) {
    for (Item item : items) {
      if (item instanceof ClassModel type) {
        findThrown(type.members());
      } else if (item instanceof OverloadSet set) {
        for (Function function : set.functions()) {
          List<Type> thrown =
              new ArrayList<>(
                  Objects.requireNonNullElse(function.type().suffix().thrown(), List.of()));
          Objects.requireNonNullElse(
                  function.features().parameters("catches"), List.<Parameter>of())
              .forEach(each -> thrown.add(each.type()));
          for (Type type : thrown) {
            ClassModel known = module.classOf(Types.base(Typedefs.canonical(type)));
            if (known != null && !known.declared().features().isOff("exceptionclass")) {
              exceptions.add(known.symbol());
            }
          }
        }
      }
    }
  }
}
