package dev.quaff.ir.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the target language finds a class or an enumeration.
 *
 * @param namespace the namespaces that {@code %nspace} keeps, or that {@code %nspacemove} gives
 * @param outer the classes that it is nested in, outermost first
 */
public record TypeName(List<String> namespace, List<String> outer, String simple) {
  /** The name of a type that is declared inside this one. */
  public TypeName nested(String name) {
    List<String> classes = new ArrayList<>(outer);
    classes.add(simple);
    return new TypeName(namespace, classes, name);
  }

  /** All the parts, with a separator between them. */
  public String joined(String separator) {
    if (namespace.isEmpty() && outer.isEmpty()) {
      return simple;
    }
    List<String> parts = new ArrayList<>(namespace);
    parts.addAll(outer);
    parts.add(simple);
    return String.join(separator, parts);
  }

  /** The name as a part of a C identifier. */
  public String flat() {
    return joined("_");
  }
}
