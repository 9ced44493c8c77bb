package dev.quaff.lang.python;

import dev.quaff.ir.syntax.Directive;
import dev.quaff.typemaps.plan.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names a wrapper in module.py. It writes a {@code def} only where a feature needs one. */
final class ProxyFunctions {
  private final Context context;
  private final Docstrings docstrings;
  private final TypeHints hints;
  private final boolean alwaysDefines;

  ProxyFunctions(Context context, Docstrings docstrings, TypeHints hints) {
    this.context = context;
    this.docstrings = docstrings;
    this.hints = hints;
    this.alwaysDefines = context.option("olddefs") || context.userPython().needsPythonFunctions();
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
      String code = code(shadow).replace("$action", context.flat(wrapped.call().symbol()));
      // With these flags the method is there even if the code defines another name.
      boolean keepsNative =
          binding == Binding.METHOD
              && wrapped.call().role() != Call.Role.CONSTRUCTOR
              && wrapped.call().role() != Call.Role.DESTRUCTOR
              && (context.option("fastproxy") || context.option("O"));
      return keepsNative ? name + " = " + context.flat(flatName) + "\n" + code : code;
    }
    Directive.Feature before = wrapped.feature("pythonprepend");
    Directive.Feature after = wrapped.feature("pythonappend");
    TypeHints.Style style = hints.style(wrapped.call().features());
    String target = context.flat(flatName);
    // Only a def has __annotations__, even an empty one.
    if (before == null && after == null && style == TypeHints.Style.NONE && !alwaysDefines) {
      return name + " = " + (binding == Binding.STATIC ? "staticmethod(" + target + ")" : target);
    }
    Signature signature = signature(wrapped, before, after);
    // A def that the user's code does not see keeps the keywords that the native function takes.
    boolean takesKeywords =
        wrapped.call().features().isOn("kwargs") || (before == null && after == null);
    List<String> open = takesKeywords ? List.of("*args", "**kwargs") : List.of("*args");
    List<String> parameters =
        new ArrayList<>(
            signature == null ? open : signature.declarations(annotation(style, wrapped)));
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
    String returns = initialises ? "" : resultAnnotation(style, wrapped);
    return context.render(
        "function",
        new Views.ProxyFunction(
            binding == Binding.STATIC,
            name,
            String.join(", ", parameters),
            returns,
            PythonCode.indent(String.join("\n", body))));
  }

  /** Null if the def takes {@code *args}, as it must where the user's code reads them. */
  private @Nullable Signature signature(
      Wrapped wrapped, Directive.@Nullable Feature before, Directive.@Nullable Feature after) {
    Signature signature = wrapped.signature(context.typemaps());
    if (signature == null || signature.names().contains("args")) {
      return signature;
    }
    boolean hasDefaults = signature.arguments().stream().anyMatch(each -> each.input().optional());
    boolean readsArgs =
        Stream.of(before, after)
            .anyMatch(code -> code != null && UserPython.mentions(code.value(), "args"));
    boolean leavesDefaults = wrapped.call().features().isOn("python:cdefaultargs");
    return hasDefaults && (readsArgs || leavesDefaults) ? null : signature;
  }

  private @Nullable Function<Signature.Argument, String> annotation(
      TypeHints.Style style, Wrapped wrapped) {
    return switch (style) {
      case C_TYPES -> argument -> docstrings.typeName(argument.type());
      case TYPING -> argument -> hints.argument(argument.input(), wrapped.call().declared());
      case NONE, OFF -> null;
    };
  }

  private String resultAnnotation(TypeHints.Style style, Wrapped wrapped) {
    return switch (style) {
      case C_TYPES -> " -> " + PythonCode.quote(wrapped.call().result().spelling());
      case TYPING -> " -> " + PythonCode.quote(hints.result(wrapped));
      case NONE, OFF -> "";
    };
  }

  String code(Directive.Feature feature) {
    return PythonCode.dedent(
        PythonCode.withoutBraces(feature.value()), feature.location(), context.diagnostics());
  }
}
