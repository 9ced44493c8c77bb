package dev.quaff.typemaps.table;

import dev.quaff.ir.model.Declared;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The typemaps of one pattern, by method, each with its history. */
final class Slot {
  /** From {@code position} on, the typemap is this one, or none. */
  private record Change(int position, @Nullable Typemap typemap, @Nullable Change earlier) {
    @Nullable Typemap at(int when) {
      Change change = this;
      while (change != null && change.position > when) {
        change = change.earlier;
      }
      return change == null ? null : change.typemap;
    }
  }

  private final Map<String, Change> methods = new LinkedHashMap<>();

  /** The last declaration that the pattern fits. */
  @Nullable Declared fitted;

  boolean copied;

  void put(String method, @Nullable Typemap typemap, int position) {
    methods.put(method, new Change(position, typemap, methods.get(method)));
  }

  /** The methods that it has ever had. */
  List<String> methods() {
    return List.copyOf(methods.keySet());
  }

  @Nullable Typemap at(String method, int position) {
    Change change = methods.get(method);
    return change == null ? null : change.at(position);
  }
}
