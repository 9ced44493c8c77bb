package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.syntax.Directive;
import java.util.ArrayList;
import java.util.List;

/** Names a wrapper in module.py. It writes a {@code def} only where a feature needs one. */
final class ProxyFunctions {
  private final Context context;
  private final Docstrings docstrings;

  ProxyFunctions(Context context, Docstrings docstrings) {
    this.context = context;
    this.docstrings = docstrings;
  }

  /** How a function is bound. */
  enum Binding {
    FUNCTION,
    METHOD,
    STATIC
  }

  /** The statement that defines {@code name} in terms of the extension's {@code flatName}. */
  String statement(Wrapped wrapped, String name, String flatName, Binding binding) {
    Directive.Feature shadow = wrapped.feature("shadow");
    if (shadow != null) {
      return code(shadow).replace("$action", context.flat(wrapped.call().symbol()));
    }
    Directive.Feature before = wrapped.feature("pythonprepend");
    Directive.Feature after = wrapped.feature("pythonappend");
    boolean annotated = wrapped.call().features().text("python:annotations").equals("c");
    String target = context.flat(flatName);
    // Only a def has __annotations__, even an empty one.
    if (before == null
        && after == null
        && !annotated
        && !wrapped.call().features().isOff("python:annotations")) {
      return name + " = " + (binding == Binding.STATIC ? "staticmethod(" + target + ")" : target);
    }
    Signature signature = wrapped.signature();
    List<String> open =
        wrapped.call().features().isOn("kwargs") ? List.of("*args", "**kwargs") : List.of("*args");
    List<String> parameters =
        new ArrayList<>(
            signature == null ? open : signature.declarations(annotated ? docstrings : null));
    List<String> arguments = new ArrayList<>(signature == null ? open : signature.names());
    if (binding == Binding.METHOD) {
      parameters.add(0, "self");
      arguments.add(0, "self");
    }
    String call = target + "(" + String.join(", ", arguments) + ")";
    boolean initialises = name.equals("__init__");
    List<String> body =
        new ArrayList<>(
            List.of(
                PythonCode.docstring(docstrings.of(wrapped, name)),
                before == null ? "" : code(before)));
    if (initialises || after != null) {
      body.addAll(
          List.of(
              initialises ? call : "val = " + call,
              after == null ? "" : code(after),
              initialises ? "" : "return val"));
    } else {
      body.add("return " + call);
    }
    body.removeIf(String::isEmpty);
    String returns =
        annotated && !initialises
            ? " -> " + Literals.quote(wrapped.call().result().spelling())
            : "";
    return context.render(
        "function",
        new Views.ProxyFunction(
            binding == Binding.STATIC,
            name,
            String.join(", ", parameters),
            returns,
            PythonCode.indent(String.join("\n", body))));
  }

  String code(Directive.Feature feature) {
    return PythonCode.dedent(
        PythonCode.withoutBraces(feature.value()), feature.location(), context.diagnostics());
  }
}
