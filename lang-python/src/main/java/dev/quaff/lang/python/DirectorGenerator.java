package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the C++ subclasses through which Python overrides virtual methods. */
final class DirectorGenerator {
  private final Context context;
  private final List<Views.DirectorClass> classes = new ArrayList<>();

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
    Map<String, Views.DirectorConstructor> constructors = new LinkedHashMap<>();
    for (Function constructor : director.constructors()) {
      String parameters = DirectorPlan.parameterList(constructor);
      constructors.putIfAbsent(
          Typedefs.canonical(constructor.type().withParameters(constructor.parameters())).key(),
          new Views.DirectorConstructor(
              parameters.isEmpty() ? "" : ", " + parameters, DirectorPlan.forwarded(constructor)));
    }
    List<String> methods = new ArrayList<>();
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
        methods.add(plan.signature());
        context.emit("director_method", view(type, plan));
      }
    }
    List<Views.DirectorAccessor> accessors = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    for (Item member : type.members()) {
      if (member instanceof Variable variable && variable.declared().access() == Access.PROTECTED) {
        variables.add(variable.declared().name().toString());
      } else if (member instanceof OverloadSet set && set.kind() != Function.Kind.CONSTRUCTOR) {
        set.functions().forEach(function -> addAccessor(function, accessors));
      }
    }
    classes.add(
        new Views.DirectorClass(
            DirectorNames.of(type),
            type.type().name().toString(),
            List.copyOf(constructors.values()),
            methods,
            accessors,
            variables));
  }

  private static void addAccessor(Function function, List<Views.DirectorAccessor> accessors) {
    if (function.declared().access() == Access.PROTECTED && !function.is(Specifier.PURE)) {
      String signature = DirectorPlan.signature(function, DirectorNames.accessor(function));
      accessors.add(
          new Views.DirectorAccessor(
              (function.kind() == Function.Kind.STATIC_METHOD ? "static " : "") + signature,
              baseCall(function)));
    }
  }

  private static String baseCall(Function function) {
    return function.declared().name() + "(" + DirectorPlan.forwarded(function) + ")";
  }

  private Views.DirectorMethod view(ClassModel type, DirectorPlan plan) {
    Function function = plan.method().function();
    Declared declared = function.declared();
    boolean pure = function.is(Specifier.PURE);
    String fallback =
        pure
            ? "QUAFF_PURE_VIRTUAL(" + Literals.quote(declared.name().toString()) + ");"
            : "return " + baseCall(function) + ";";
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
        fallback,
        plan.usable(),
        plan.locals().declarations(),
        arguments,
        plan.inputs(),
        onError,
        outputs,
        plan.returned(),
        rescue(function, fallback));
  }

  /** An exception that left a {@code noexcept} method would end the process. */
  private static String rescue(Function function, String fallback) {
    FunctionSuffix suffix = function.type().suffix();
    if (!suffix.isNoexcept() && (suffix.thrown() == null || !suffix.thrown().isEmpty())) {
      return "";
    } else if (!function.is(Specifier.PURE)) {
      return fallback;
    }
    Type result = function.type().result();
    return Typedefs.isVoid(result)
        ? "return;"
        : "return quaff::neutral< " + result.spelling() + " >(quaff::Prefer<1>());";
  }
}
