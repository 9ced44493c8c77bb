package dev.quaff.typemaps.table;

import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that have the same leading parameters, by the type and the name of their last.
 * Leading parameters match only as they are written, and the last by the whole search order. The
 * manual says it the other way round, but this is what SWIG does and what interfaces rely on.
 */
final class Patterns {
  private final Map<String, Map<String, Slot>> byType = new HashMap<>();
  private final Map<String, List<Map<String, Slot>>> searched = new HashMap<>();

  /** The patterns with one more leading parameter. */
  final Map<String, Patterns> longer = new HashMap<>();

  Slot slot(String typeKey, String name) {
    if (!searched.isEmpty() && !byType.containsKey(typeKey)) {
      searched.clear();
    }
    return byType
        .computeIfAbsent(typeKey, unused -> new HashMap<>())
        .computeIfAbsent(name, unused -> new Slot());
  }

  boolean hasTypemaps(String typeKey) {
    return byType.getOrDefault(typeKey, Map.of()).values().stream()
        .anyMatch(slot -> !slot.methods().isEmpty());
  }

  boolean hasLongerEndingIn(String typeKey, String name) {
    for (Patterns patterns : longer.values()) {
      Slot slot = patterns.byType.getOrDefault(typeKey, Map.of()).get(name);
      if ((slot != null && !slot.methods().isEmpty())
          || patterns.hasLongerEndingIn(typeKey, name)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the patterns whose last parameter fits, best first. */
  void addFitting(Parameter last, String qualifiedName, List<Slot> fitting) {
    for (Map<String, Slot> byName : search(last.type())) {
      if (!qualifiedName.isEmpty()) {
        addIfPresent(byName.get(qualifiedName), fitting);
      }
      if (!last.name().isEmpty()) {
        addIfPresent(byName.get(last.name()), fitting);
      }
      addIfPresent(byName.get(""), fitting);
    }
  }

  private static void addIfPresent(@Nullable Slot slot, List<Slot> fitting) {
    if (slot != null) {
      fitting.add(slot);
    }
  }

  /** One spelling can name types of different kinds, whose searches differ. */
  private static String kindOf(Type base) {
    if (Typedefs.isEnum(base)) {
      return "enum";
    }
    return base instanceof Type.Named named && named.referent() instanceof Referent.Alias
        ? "typedef"
        : "";
  }

  private List<Map<String, Slot>> search(Type type) {
    String spelling = type.declare(kindOf(Types.base(type)));
    List<Map<String, Slot>> found = searched.get(spelling);
    if (found == null) {
      found = new ArrayList<>();
      for (String key : SearchOrder.of(type, true)) {
        Map<String, Slot> byName = byType.get(key);
        if (byName != null) {
          found.add(byName);
        }
      }
      searched.put(spelling, found);
    }
    return found;
  }
}
