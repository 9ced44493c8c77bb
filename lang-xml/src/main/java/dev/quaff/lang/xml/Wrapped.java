package dev.quaff.lang.xml;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the model made of a declaration: its name in the target language, its features and its
 * resolved types.
 */
final class Wrapped {
  private final Map<Location, List<Item.Named>> items = new HashMap<>();
  private final Map<Location, List<Function>> functions = new HashMap<>();
  private final Map<String, List<Item.Named>> byTargetName = new HashMap<>();

  Wrapped(ModuleModel module) {
    add(module.items());
    module.classes().values().stream()
        .filter(type -> type.importedFrom() != null)
        .forEach(type -> add(List.of(type)));
  }

  private void add(List<? extends Item> members) {
    for (Item item : members) {
      if (item instanceof Item.Named named) {
        items.computeIfAbsent(named.declared().location(), key -> new ArrayList<>()).add(named);
        byTargetName
            .computeIfAbsent(named.declared().targetName(), key -> new ArrayList<>())
            .add(named);
      }
      if (item instanceof OverloadSet set) {
        set.functions()
            .forEach(
                each ->
                    functions
                        .computeIfAbsent(each.declared().location(), key -> new ArrayList<>())
                        .add(each));
      } else if (item instanceof ClassModel type) {
        add(type.members());
      } else if (item instanceof EnumModel enumeration) {
        add(enumeration.enumerators());
      }
    }
  }

  /** Null if the declaration is not wrapped. One macro may declare several things at one place. */
  <T extends Item.Named> @Nullable T at(Location location, String name, Class<T> kind) {
    List<T> found =
        items.getOrDefault(location, List.of()).stream()
            .filter(kind::isInstance)
            .map(kind::cast)
            .toList();
    return found.stream()
        .filter(item -> found.size() == 1 || item.declared().name().simple().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** One for each count of arguments, the longest first. */
  List<Function> calls(Declaration.FunctionDecl function) {
    Map<Integer, Function> byCount = new TreeMap<>(Comparator.reverseOrder());
    for (Function each : functions.getOrDefault(function.location(), List.of())) {
      boolean named =
          function.form() != Declaration.Form.ORDINARY
              || each.declared().name().simple().equals(function.name().simple());
      if (named && !each.is(Specifier.IMPLICIT)) {
        byCount.putIfAbsent(each.arity(), each);
      }
    }
    return List.copyOf(byCount.values());
  }

  /** What a {@code %template} made. */
  List<Item.Named> named(String targetName) {
    return byTargetName.getOrDefault(targetName, List.of());
  }
}
