package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.spi.script.OverloadChoice;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the function that chooses among overloads. */
final class Dispatchers implements OverloadChoice.Style {
  private final Context context;

  private Dispatchers(Context context) {
    this.context = context;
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
                + OverloadChoice.prototypes(plans)
                + ")";
    return new Views.Dispatcher(
        name,
        context.hasImplicitConversions()
            ? List.of("quaff::Temporaries quaff_temporaries")
            : List.of(),
        OverloadChoice.render(context.generation(), name, plans, new Dispatchers(context)),
        failure);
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
    return explicit
        ? "!" + WrapperSteps.isConverting(context, Objects.requireNonNull(call.owner()))
        : "";
  }
}
