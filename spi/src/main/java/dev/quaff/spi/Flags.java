package dev.quaff.spi;

import java.util.ArrayList;
import java.util.List;

/** The flags of one run, in the order in which they were given. */
public record Flags(List<Given> given) {
  /** One use of a flag. The value is empty if the flag takes none. */
  public record Given(String name, String value) {}

  /** Whether a flag was given. */
  public boolean has(String name) {
    for (int at = 0; at < given.size(); at++) {
      if (given.get(at).name.equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The value of a flag's last use, or {@code usual} if it was not given. */
  public String value(String name, String usual) {
    List<String> values = values(name);
    return values.isEmpty() ? usual : values.get(values.size() - 1);
  }

  /** The values of all of a flag's uses. */
  public List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (Given each : given) {
      if (each.name.equals(name)) {
        values.add(each.value);
      }
    }
    return values;
  }
}
