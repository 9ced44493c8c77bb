package dev.quaff.lang.python;

import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Function;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of a module or of a class, as its stub declares them. */
final class StubScope {
  /**
   * C++ overloads may overlap as Python's may not. Versions of mypy differ in the code, and in the
   * line.
   */
  private static final String OVERLAP =
      "  # type: ignore[misc, overload-overlap, overload-cannot-match]";

  private static final Pattern DEFINITION =
      Pattern.compile("(?m)^(?:def (\\w+)|class (\\w+)|((?:\\w+ *= *)+)(?!=)(\\w+$)?)");

  private static final Pattern DELETION = Pattern.compile("(?m)^del (\\w+)$");

  private final PythonTypes types;
  private final boolean isClass;
  private final Map<String, String> declarations = new LinkedHashMap<>();

  private final Set<String> written = new HashSet<>();

  StubScope(PythonTypes types, boolean isClass) {
    this.types = types;
    this.isClass = isClass;
  }

  Collection<String> declarations() {
    return declarations.values();
  }

  Set<String> names() {
    return declarations.keySet();
  }

  void declare(String name, String text) {
    if (!written.contains(name)) {
      declarations.put(name, text);
    }
  }

  /** Adds the code of a {@code %pythonstubcode}. What it defines is not declared again. */
  void addCode(String code) {
    Matcher found = DEFINITION.matcher(code);
    while (found.find()) {
      String name = found.group(1) == null ? found.group(2) : found.group(1);
      if (name != null) {
        written.add(name);
        declarations.remove(name);
      }
    }
    declarations.put(code, code);
  }

  void variable(String name, String type, boolean writable) {
    declare(
        name,
        writable ? name + ": " + type : "@property\ndef " + name + "(self) -> " + type + ": ...");
  }

  void constant(String name, Constant constant) {
    String type = types.variable(constant.type(), constant.declared(), "constcode");
    variable(name, type.replace("str | None", "str"), true);
  }

  void function(String name, Wrapped wrapped, boolean isStatic) {
    if (wrapped.feature("shadow") != null) {
      return;
    }
    boolean isAltered = wrapped.feature("pythonappend") != null;
    List<String> heads =
        wrapped.plans().stream()
            .filter(plan -> !isCovered(plan, wrapped))
            .map(
                plan ->
                    "def "
                        + name
                        + parameters(name, plan, wrapped, isClass && !isStatic)
                        + " -> "
                        + result(name, plan, isAltered)
                        + ": ...")
            .distinct()
            // A checker takes the first that fits, and an int fits a float.
            .sorted(
                Comparator.comparingInt(
                    head ->
                        head.substring(0, head.lastIndexOf("->"))
                            .split("\\b(float|Any)\\b", -1)
                            .length))
            .toList();
    String decorator = isStatic ? "@staticmethod\n" : "";
    declare(
        name,
        heads.size() == 1
            ? decorator + heads.get(0)
            : heads.stream()
                .map(head -> "@typing.overload" + OVERLAP + "\n" + decorator + head + OVERLAP)
                .collect(Collectors.joining("\n")));
  }

  /** A call that leaves out default arguments shows in the signature of the longest. */
  private static boolean isCovered(WrapperPlan plan, Wrapped wrapped) {
    return forms(plan, wrapped)
        .anyMatch(other -> other.arguments().size() > plan.arguments().size());
  }

  private static Stream<WrapperPlan> forms(WrapperPlan plan, Wrapped wrapped) {
    return wrapped.plans().stream().filter(other -> key(other).equals(key(plan)));
  }

  private static String key(WrapperPlan plan) {
    Function function = plan.call().function();
    return function == null ? "" : function.declared().location() + function.type().key();
  }

  private String parameters(String name, WrapperPlan plan, Wrapped wrapped, boolean hasSelf) {
    Signature signature = types.signature(plan);
    int required = forms(plan, wrapped).mapToInt(WrapperPlan::required).min().orElse(0);
    StringJoiner list = new StringJoiner(", ", "(", ")");
    if (hasSelf) {
      list.add("self");
    }
    for (Signature.Argument argument : signature.arguments()) {
      String type =
          name.equals("__eq__") || name.equals("__ne__")
              ? "object"
              : types.argument(argument.input(), plan.call().declared());
      list.add(
          argument.name()
              + ": "
              + type
              + (argument.input().index() < required
                  ? ""
                  : " = " + Objects.requireNonNullElse(argument.literal(), "...")));
    }
    return (signature.variadic() ? list.add("*args: " + PythonTypes.ANY) : list).toString();
  }

  private String result(String name, WrapperPlan plan, boolean isAltered) {
    return name.equals("__init__") ? "None" : isAltered ? PythonTypes.ANY : types.result(plan);
  }

  /**
   * Declares what else some statements define, such as those of {@code %pythoncode}. An alias keeps
   * its types.
   */
  void complete(List<String> statements) {
    String code = String.join("\n", statements).replaceAll("(?s)\"\"\".*?\"\"\"|'''.*?'''", "");
    Set<String> deleted = new HashSet<>();
    DELETION.matcher(code).results().forEach(deletion -> deleted.add(deletion.group(1)));
    Matcher found = DEFINITION.matcher(code);
    while (found.find()) {
      String names =
          found.group(1) != null
              ? found.group(1)
              : found.group(2) != null ? found.group(2) : found.group(3);
      String original = found.group(4) == null ? null : declarations.get(found.group(4));
      for (String name : names.split(" *= *", -1)) {
        if (name.isEmpty()
            || name.startsWith("_swig")
            || name.equals("__hash__")
            || deleted.contains(name)
            || declarations.containsKey(name)) {
          continue;
        }
        if (original != null && original.contains("def ")) {
          declare(name, original.replace("def " + found.group(4) + "(", "def " + name + "("));
        } else {
          declare(name, name + ": " + PythonTypes.ANY);
        }
      }
    }
  }
}
