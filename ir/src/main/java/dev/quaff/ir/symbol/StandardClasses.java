package dev.quaff.ir.symbol;

import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.List;
import java.util.Set;

/** What is known of the standard library's classes by name, since their headers are not read. */
public final class StandardClasses {
  /** The templates whose arguments are commonly deduced from a variable's initialiser. */
  private static final Set<String> TEMPLATES =
      Set.of(
          "array",
          "atomic",
          "complex",
          "deque",
          "function",
          "list",
          "map",
          "optional",
          "pair",
          "set",
          "shared_ptr",
          "span",
          "tuple",
          "unordered_map",
          "unordered_set",
          "vector");

  private static final Set<String> UNCOPYABLE =
      Set.of(
          "atomic",
          "atomic_bool",
          "atomic_flag",
          "atomic_int",
          "condition_variable",
          "condition_variable_any",
          "fstream",
          "future",
          "ifstream",
          "istringstream",
          "jthread",
          "mutex",
          "ofstream",
          "once_flag",
          "ostringstream",
          "promise",
          "recursive_mutex",
          "shared_mutex",
          "stringstream",
          "thread",
          "timed_mutex",
          "unique_lock",
          "unique_ptr");

  private StandardClasses() {}

  public static boolean isTemplate(Type.Named type) {
    return TEMPLATES.contains(nameInStd(type));
  }

  /** Whether a class is one that cannot be copied, or holds such values. */
  static boolean isUncopyable(Type.Named type) {
    String name = nameInStd(type);
    List<Type> arguments = type.name().last().arguments();
    if (arguments != null && Copies.holdsValues(name)) {
      return arguments.stream()
          .anyMatch(
              argument ->
                  Typedefs.shape(argument) instanceof Type.Named held && isUncopyable(held));
    }
    return UNCOPYABLE.contains(name);
  }

  private static String nameInStd(Type.Named type) {
    List<Name.Segment> segments = type.name().segments();
    return segments.size() == 2 && segments.get(0).identifier().equals("std")
        ? type.name().simple()
        : "";
  }
}
