package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the {@code .pyi} file while the module is wrapped. */
public final class Stub {
  private static final List<String> BUILTINS =
      List.of(
          "bool", "complex", "dict", "float", "int", "object", "property", "slice", "str", "tuple");

  /** The file, for its template. */
  public record View(List<String> begin, Set<String> imports, String declarations) {}

  private final Context context;
  private final PythonTypes types;
  private final StubScope module;
  private final StubScope globals;
  private final Map<String, StubScope> classes = new HashMap<>();
  private final Map<String, Supplier<String>> bodies = new HashMap<>();
  private final Set<String> imports = new LinkedHashSet<>();

  private final List<String> begin = new ArrayList<>();

  Stub(Context context, Imports names) {
    this.context = context;
    this.types = new PythonTypes(context, names);
    this.module = new StubScope(types, false);
    this.globals = new StubScope(types, true);
  }

  /** Null unless the run writes a stub. */
  static @Nullable Stub of(Context context, Imports names) {
    return (context.option("pyi") || context.option("pyifile") || context.option("auto"))
            && !context.option("noproxy")
        ? new Stub(context, names)
        : null;
  }

  /** That of a class, or with the empty string that of the module. */
  StubScope scope(String className) {
    return className.isEmpty()
        ? module
        : classes.computeIfAbsent(className, unused -> new StubScope(types, true));
  }

  /** Adds the code of a {@code %pythonstubbegin}. */
  void begin(String code) {
    begin.add(code);
  }

  void addImport(String statement) {
    imports.add(statement);
  }

  void addField(String className, Variable field, Wrapped getter, boolean writable) {
    String type = types.result(getter.plans().get(0));
    // A member that is an object is reached by its address, which is never null.
    boolean isAddress =
        getter.call().result() instanceof Type.Pointer
            && !(Typedefs.shape(field.type()) instanceof Type.Pointer);
    scope(className)
        .variable(
            field.declared().targetName(),
            isAddress ? type.replace(" | None", "") : type,
            writable);
  }

  void addGlobal(Variable variable, @Nullable ClassModel owner) {
    String type = types.variable(variable.type(), variable.declared(), "varout");
    globals.variable(VariableCalls.symbol(variable, owner), type, variable.writable());
    if (owner != null || !variable.writable()) {
      scope(owner == null ? "" : owner.declared().targetName())
          .variable(variable.declared().targetName(), type, true);
    }
  }

  void addClass(ClassModel type, List<String> bases, List<String> body) {
    String name = type.declared().targetName();
    StubScope scope = scope(name);
    scope.complete(body);
    if (scope.names().contains("__iter__") && !scope.names().contains("__next__")) {
      boolean isOff = body.contains("__iter__ = None");
      scope.declare(
          "__iter__",
          isOff
              ? "__iter__: None"
              : "def __iter__(self) -> typing.Iterator[" + types.element(type) + "]: ...");
    }
    if (type.bases().isEmpty()) {
      scope.variable("this", PythonTypes.ANY, true);
      scope.variable("thisown", "bool", true);
    }
    List<String> shown =
        bases.stream()
            .filter(
                base ->
                    !base.endsWith("._Object")
                        && !base.equals("object")
                        && !base.contains("=")
                        && !base.startsWith("collections."))
            .toList();
    String head = "class " + name + (shown.isEmpty() ? "" : "(" + String.join(", ", shown) + ")");
    module.declare(name, "");
    bodies.put(name, () -> classText(head, scope));
  }

  void nest(ClassModel inner, ClassModel outer) {
    String name = inner.declared().name().simple();
    scope(outer.declared().targetName())
        .declare(name, name + ": typing_extensions.TypeAlias = " + inner.declared().targetName());
  }

  private static String classText(String head, StubScope scope) {
    return "\n"
        + head
        + ":\n"
        + PythonCode.indent(
            scope.names().isEmpty() ? "..." : String.join("\n", scope.declarations()))
        + "\n";
  }

  void write(List<String> statements, Set<String> opaqueClasses) {
    opaqueClasses.forEach(name -> module.declare(name, "class " + name + ": ..."));
    bodies.forEach((name, body) -> module.declare(name, body.get()));
    if (!globals.names().isEmpty()) {
      module.declare(
          context.globalsName(),
          classText("@typing.type_check_only\nclass _Globals", globals)
              + "\n"
              + context.globalsName()
              + ": _Globals");
    }
    module.complete(statements);
    String text = String.join("\n", module.declarations());
    for (String word : BUILTINS) {
      if (Stream.concat(Stream.of(module, globals), classes.values().stream())
          .anyMatch(scope -> scope.names().contains(word))) {
        text =
            text.replaceAll(
                "(?<=: |-> |\\[|, |\\| |@)" + word + "\\b(?!:[^ ]|: [^.])", "builtins." + word);
      }
    }
    Set<String> all = new LinkedHashSet<>();
    for (String name : List.of("builtins", "datetime", "pathlib", "typing", "typing_extensions")) {
      all.add(text.contains(name + ".") ? "import " + name : "");
    }
    all.addAll(imports);
    all.remove("");
    String fileName =
        context.generation().flags().value("pyifile", context.module().name() + ".pyi");
    context
        .generation()
        .files()
        .add(
            context.generation().paths().folder().resolve(fileName),
            context.render("stub", new View(begin, all, text)));
  }
}
