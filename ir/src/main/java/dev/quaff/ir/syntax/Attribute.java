package dev.quaff.ir.syntax;

import dev.quaff.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code name=value} pair in a directive's parentheses.
 *
 * @param type the type in {@code "value"{type}}, which specialises a fragment's name
 */
public record Attribute(String name, String value, @Nullable Type type) {
  public Attribute(String name, String value) {
    this(name, value, null);
  }

  /** The value of the last attribute of a name, or null. */
  public static @Nullable String find(List<Attribute> attributes, String name) {
    for (int at = attributes.size() - 1; at >= 0; at--) {
      if (attributes.get(at).name.equals(name)) {
        return attributes.get(at).value;
      }
    }
    return null;
  }

  /** Whether an attribute is present with a value other than 0. */
  public static boolean isSet(List<Attribute> attributes, String name) {
    String value = find(attributes, name);
    return value != null && !value.equals("0");
  }
}
