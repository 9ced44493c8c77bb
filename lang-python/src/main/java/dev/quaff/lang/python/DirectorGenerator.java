package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Mangler;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.DirectorClass;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the C++ subclasses through which Python overrides virtual methods. */
final class DirectorGenerator {
  private final Context context;
  private final List<DirectorClass> classes = new ArrayList<>();

  DirectorGenerator(Context context) {
    this.context = context;
  }

  /** The declarations of all the classes. */
  String header() {
    return context.render(
        "director_header",
        new Views.DirectorHeader(
            "QUAFF_" + Mangler.identifier(context.module().name()) + "_DIRECTORS_H", classes));
  }

  void add(ClassModel type, Director director) {
    List<DirectorPlan> plans = new ArrayList<>();
    for (Director.Method method : director.methods()) {
      Map<String, String> variables = context.variables("0");
      variables.putAll(
          Map.of("result", "quaff_reply", "self", "swig_get_self()", "temporaries", "NULL"));
      DirectorPlan plan =
          DirectorPlan.of(
              context.typemaps(),
              method,
              type,
              new Conventions(index -> "quaff_argument" + index, variables, action -> action));
      if (plan.usable() || method.function().is(Specifier.PURE)) {
        plans.add(plan);
        context.emit("director_method", view(type, plan));
      }
    }
    classes.add(DirectorClass.of(type, director, plans));
  }

  private Views.DirectorMethod view(ClassModel type, DirectorPlan plan) {
    Function function = plan.method().function();
    Declared declared = function.declared();
    List<String> arguments = new ArrayList<>();
    for (int index = 0; index < plan.inputs().size(); index++) {
      arguments.add("quaff_argument" + index);
    }
    String handler = declared.features().over(type.declared().features()).text("director:except");
    Typemaps.Site site =
        new Typemaps.Site(
            declared,
            Map.of(
                "error",
                "quaff_error",
                "symname",
                declared.targetName(),
                "self",
                "swig_get_self()"),
            plan.locals());
    boolean returnsNothing = plan.returned().isEmpty();
    String onError =
        context.typemaps().substitute(handler, List.of(), site)
            + "\n"
            + (returnsNothing && !handler.isEmpty()
                ? "return;"
                : "Swig::DirectorMethodException::raise("
                    + Literals.quote(
                        "Error detected when calling '"
                            + type.declared().targetName()
                            + "."
                            + declared.targetName()
                            + "'")
                    + ");");
    List<String> outputs = new ArrayList<>(List.of(plan.result()));
    outputs.addAll(plan.outputs());
    String signature =
        DirectorPlan.signature(function, DirectorNames.of(type) + "::" + declared.name().last());
    return new Views.DirectorMethod(
        signature,
        Literals.quote(declared.targetName()),
        plan.fallback(),
        plan.usable(),
        plan.locals().declarations(),
        arguments,
        plan.inputs().stream().map(DirectorPlan.Input::code).toList(),
        onError,
        outputs,
        plan.returned(),
        plan.rescue());
  }
}
