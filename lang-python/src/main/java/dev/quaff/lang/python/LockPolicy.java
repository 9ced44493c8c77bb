package dev.quaff.lang.python;

import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.plan.Call;
import java.util.HashSet;
import java.util.Set;

/** Decides what a call does with the interpreter's lock. */
final class LockPolicy {
  private final boolean releases;
  private final boolean lends;
  private boolean hasSeenPython;

  LockPolicy(ModuleModel module, boolean releases, boolean neverReleases) {
    this.releases = releases;
    this.lends =
        !releases
            && !neverReleases
            && module.dialect().cplusplus()
            && module.classes().values().stream().anyMatch(LockPolicy::callsPython);
  }

  private static boolean callsPython(ClassModel type) {
    return type.director() != null
        || (type.importedFrom() != null && type.declared().features().isOn("director"))
        || type.declared().features().isOn("python:callback");
  }

  /**
   * Whether calls keep the lock until a thread of C++ needs it, as runtime/lending.hpp explains.
   */
  boolean lends() {
    return lends;
  }

  /** Whether any call so far has shown that the wrapped code uses Python's API. */
  boolean hasSeenPython() {
    return hasSeenPython;
  }

  /** The statements that make a call, with what must surround them. */
  String around(Call call, String action) {
    Function function = call.function();
    Features features = call.features();
    if (function == null || features.isOn("nothread") || features.isOn("nothreadallow")) {
      return action;
    } else if (releases && !dropsSmartPointer(call)) {
      return "{\nSWIG_PYTHON_THREAD_BEGIN_ALLOW;\n" + action + "\nSWIG_PYTHON_THREAD_END_ALLOW;\n}";
    } else if (!lends || dropsSmartPointer(call)) {
      return action;
    } else if (usesPython(function)) {
      hasSeenPython = true;
      return action;
    }
    // A simple call stays on one line, since an %exception may put $action inside a string.
    String gap = action.contains("\n") || action.contains("//") ? "\n" : " ";
    return String.join(gap, "{", "quaff::Lender quaff_lender;", action, "}");
  }

  private static boolean dropsSmartPointer(Call call) {
    return call.role() == Call.Role.DESTRUCTOR
        && call.owner() != null
        && call.owner().declared().features().isOn("smartptr");
  }

  /** Whether a function's types, or a body that {@code %extend} gives it, show the Python API. */
  private static boolean usesPython(Function function) {
    Set<String> names = new HashSet<>();
    names.add(baseName(function.type().result()));
    function.parameters().forEach(parameter -> names.add(baseName(parameter.type())));
    Callee.Extension extension = function.callee().extension();
    if (extension != null) {
      CodeText.collectIdentifiers(extension.body(), names);
    }
    return names.stream().anyMatch(name -> name.startsWith("Py"));
  }

  private static String baseName(Type type) {
    return Types.unqualified(Types.base(Typedefs.canonical(type))).key();
  }
}
