package dev.quaff.typemaps.output;

import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The types that wrappers identify at run time. All spellings of a type share one descriptor. */
public final class Descriptors {
  public static final String PREFIX = "SWIGTYPE";

  /**
   * One type.
   *
   * @param mangled its name after {@code SWIGTYPE}
   * @param spellings the ways in which the input wrote it, by their keys; the first is the one
   *     shown
   */
  public record Descriptor(String mangled, Map<String, Type> spellings) {
    public Type type() {
      return spellings.values().iterator().next();
    }
  }

  private final Map<String, Descriptor> byName = new TreeMap<>();
  private final Map<String, String> nameBySpelling = new HashMap<>();

  /** Qualifiers, references and arrays make no difference to a descriptor. */
  public static String mangle(Type type) {
    return Mangler.descriptor(Typedefs.local(Typedefs.canonical(type)));
  }

  /** The C name of a type's descriptor, which the output will now define. */
  public String use(Type type) {
    String key = type.key();
    String name = nameBySpelling.get(key);
    if (name == null) {
      String mangled = mangle(type);
      Type local = Typedefs.local(type);
      byName
          .computeIfAbsent(mangled, unused -> new Descriptor(mangled, new LinkedHashMap<>()))
          .spellings
          .putIfAbsent(local.key(), local);
      name = PREFIX + mangled;
      nameBySpelling.put(key, name);
    }
    return name;
  }

  public boolean isUsed(Type type) {
    return byName.containsKey(mangle(type));
  }

  /** The descriptors so far, in order of their names. */
  public List<Descriptor> all() {
    return List.copyOf(byName.values());
  }
}
