package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.script.OverloadChoice;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the function that chooses among overloads. */
final class Dispatchers implements OverloadChoice.Style {
  private final Context context;

  /** The distinct lists of parameter names, as runtime/keywords.h reads them. */
  private final List<String> readings;

  private Dispatchers(Context context, List<WrapperPlan> plans) {
    this.context = context;
    this.readings = plans.stream().map(this::reading).distinct().toList();
  }

  private String reading(WrapperPlan plan) {
    StringBuilder text =
        new StringBuilder("|").append(plan.required() - uncounted(plan)).append(' ');
    Signature.of(plan, context.typemaps())
        .keywords()
        .forEach(name -> text.append(name).append(' '));
    return text.toString();
  }

  static Views.Dispatcher view(Context context, String name, List<WrapperPlan> plans) {
    boolean declines =
        plans.stream().anyMatch(plan -> plan.call().features().isOn("python:maybecall"));
    String failure =
        declines
            ? "Quaff_Decline()"
            : "Quaff_NoOverload("
                + Literals.quote(plans.get(0).call().symbol())
                + ", "
                + Literals.quote(prototypes(plans))
                + ")";
    Dispatchers style = new Dispatchers(context, plans);
    context.require("quaff_keywords");
    String choice = OverloadChoice.render(context.generation(), name, plans, style);
    List<String> locals = new ArrayList<>();
    if (context.hasImplicitConversions()) {
      locals.add("quaff::Temporaries quaff_temporaries");
    }
    if (CodeText.mentions(choice, "argc") || CodeText.mentions(choice, "argv")) {
      context.require("quaff_python_arguments");
      boolean hasSelf = plans.stream().anyMatch(plan -> plan.call().hasSelf());
      locals.add("QUAFF_ARGC_AND_ARGV(" + (hasSelf ? "self" : "NULL") + ")");
    }
    return new Views.Dispatcher(
        name, locals, Literals.quote(String.join("", style.readings)), choice, failure);
  }

  /**
   * The overloads, as {@code Quaff_NoOverload} reads them. One that has no name has that of the
   * last.
   */
  static String prototypes(List<WrapperPlan> plans) {
    StringBuilder text = new StringBuilder();
    String last = "";
    for (WrapperPlan plan : plans) {
      String whole = Objects.requireNonNull(plan.call().function()).describe();
      String name = whole.substring(0, Math.max(0, whole.indexOf('(')));
      text.append(name.equals(last) ? whole.substring(name.length()) : whole).append(';');
      last = name;
    }
    return text.toString();
  }

  @Override
  public int uncounted(WrapperPlan plan) {
    return plan.call().hasSelf() && plan.inputs().get(0).index() == 0 ? 1 : 0;
  }

  @Override
  public String input(int position) {
    return "quaff_arguments[" + position + "]";
  }

  @Override
  public Map<String, String> variables() {
    return context.variables("0");
  }

  @Override
  public boolean ranks() {
    return context.hasImplicitConversions() || context.option("castmode");
  }

  @Override
  public String condition(WrapperPlan plan) {
    Call call = plan.call();
    boolean explicit =
        context.hasImplicitConversions()
            && call.role() == Call.Role.CONSTRUCTOR
            && Objects.requireNonNull(call.function()).is(Specifier.EXPLICIT);
    String reading = "QUAFF_IS_READING(" + readings.indexOf(reading(plan)) + ")";
    return explicit
        ? reading
            + " && !"
            + WrapperSteps.isConverting(context, Objects.requireNonNull(call.owner()))
        : reading;
  }

  @Override
  public String isGiven(int position) {
    return "quaff_count > " + position + " && " + input(position);
  }
}
