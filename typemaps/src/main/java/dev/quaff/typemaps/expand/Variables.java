package dev.quaff.typemaps.expand;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of special variables, by their names without the dollar. */
public interface Variables {
  /** Null if there is no such variable. */
  @Nullable String get(String name);

  static Variables of(Map<String, String> values) {
    return values::get;
  }

  /** These and one more, which hides any other of its name. */
  default Variables with(String name, String value) {
    // A lambda that captures is slow to make until the JVM's second compiler has seen it.
    Variables others = this;
    return new Variables() {
      @Override
      public @Nullable String get(String wanted) {
        return wanted.equals(name) ? value : others.get(wanted);
      }
    };
  }
}
