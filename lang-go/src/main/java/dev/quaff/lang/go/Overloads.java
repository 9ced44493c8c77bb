package dev.quaff.lang.go;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Picks the functions of one name that Go wraps. */
final class Overloads {
  private Overloads() {}

  /** Gives them in the order of their numbers. */
  static List<Function> wrapped(OverloadSet set, Context context, boolean warns) {
    List<Function> functions = new ArrayList<>();
    for (Function function : set.functions()) {
      if (function.declared().access() != Access.PUBLIC) {
        continue;
      }
      // Such a function cannot be overloaded, so its default arguments are optional ones.
      if (!function.is(Specifier.C_LINKAGE) || context.generation.flags().has("auto")) {
        functions.add(function);
      } else if (!function.isShortened()) {
        functions.add(compact(function));
      }
    }
    if (warns && functions.size() > 1) {
      warnOfShadows(functions, context);
    }
    return functions;
  }

  private static Function compact(Function function) {
    return new Function(
        function.declared(),
        function.kind(),
        function.type(),
        function.arity(),
        true,
        function.specifiers(),
        function.callee(),
        function.overrideKey());
  }

  private static void warnOfShadows(List<Function> functions, Context context) {
    Map<String, Function> firsts = new HashMap<>();
    for (Function function : functions) {
      Type signature = new Type.Callable(Type.VOID, function.parameters(), FunctionSuffix.NONE);
      Function first = firsts.putIfAbsent(Typedefs.canonical(signature).key(), function);
      if (first != null) {
        function
            .declared()
            .warn(
                context.generation.diagnostics(),
                Warning.LANG_OVERLOAD_IGNORED,
                "'"
                    + function.describe()
                    + "' is never chosen, because it differs from an overload only in its qualifiers",
                new Diagnostic.Note(first.declared().location(), "this one is used"));
      }
    }
  }
}
