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
      if (!context.generation.flags().has("auto") && clashes(function, functions)) {
        context.names.refuse(function.declared());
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

  /**
   * SWIG wraps a name from only the first namespace that has it. A function from another one is
   * added as an overload where that changes nothing for the callers of the first.
   */
  private static boolean clashes(Function function, List<Function> earlier) {
    if (earlier.isEmpty() || function.kind() != Function.Kind.FREE) {
      return false;
    }
    Function first = earlier.get(0);
    if (function.is(Specifier.FRIEND)
        || first.is(Specifier.FRIEND)
        || namespaceOf(function).equals(namespaceOf(first))) {
      return false;
    }
    return !function.type().result().key().equals(first.type().result().key())
        || earlier.stream().anyMatch(other -> signatureOf(other).equals(signatureOf(function)));
  }

  private static String namespaceOf(Function function) {
    return function.declared().name().qualifier().toString();
  }

  private static String signatureOf(Function function) {
    Type signature = new Type.Callable(Type.VOID, function.parameters(), FunctionSuffix.NONE);
    return Typedefs.canonical(signature).key();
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
      Function first = firsts.putIfAbsent(signatureOf(function), function);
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
