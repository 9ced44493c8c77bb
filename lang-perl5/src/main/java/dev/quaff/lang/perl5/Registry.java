package dev.quaff.lang.perl5;

import dev.quaff.ir.expr.Literals;
import dev.quaff.spi.script.ModuleText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what the wrapper installs as it loads. */
final class Registry {
  private final Packages packages;
  private final List<Views.Function> functions = new ArrayList<>();
  private final List<Views.Constructor> constructors = new ArrayList<>();
  private final List<Views.Variable> variables = new ArrayList<>();
  private final List<Views.RuntimeClass> classes = new ArrayList<>();
  private final List<String> constants = new ArrayList<>();
  private final Set<String> subs = new HashSet<>();
  private final Set<String> scalars = new HashSet<>();

  Registry(Packages packages) {
    this.packages = packages;
  }

  /** {@code A::b_c} and {@code A_b::c} have one flat name, so the later gets a number. */
  private static String unique(Set<String> taken, String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  /** Adds a sub to the low-level package, and gives its full name. */
  String addFunction(String flatName, String wrapper) {
    String name = packages.flat(unique(subs, flatName));
    functions.add(new Views.Function(Literals.quote(name), wrapper));
    return name;
  }

  void addConstructor(String fullName, String wrapper, String descriptor) {
    constructors.add(new Views.Constructor(Literals.quote(fullName), wrapper, descriptor));
  }

  /** A flat name that no other variable or constant has. */
  String newScalar(String flatName) {
    return unique(scalars, flatName);
  }

  void addVariable(String fullName, String getter, @Nullable String setter) {
    variables.add(
        new Views.Variable(Literals.quote(fullName), getter, setter == null ? "NULL" : setter));
  }

  void addClass(Views.RuntimeClass type) {
    classes.add(type);
  }

  /** The statements that set the constants. */
  List<String> constants() {
    return constants;
  }

  Views.File file(ModuleText text) {
    return new Views.File(
        text,
        Literals.quote(packages.top()),
        functions,
        constructors,
        variables,
        classes,
        constants);
  }
}
