package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.Dispatch;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Builds the function that chooses among overloads: by the count first, then by cheap type tests.
 */
final class Dispatchers {
  private static final String FLAG = "_v";

  private Dispatchers() {}

  static Views.Dispatcher view(Context context, String name, List<WrapperPlan> plans) {
    List<Conventions> conventions = new ArrayList<>();
    StringBuilder prototypes = new StringBuilder();
    for (WrapperPlan plan : plans) {
      int self = selfCount(plan);
      conventions.add(
          new Conventions(
              index -> "quaff_arguments[" + (index - self) + "]",
              context.variables("0"),
              action -> action));
      prototypes
          .append("    ")
          .append(Objects.requireNonNull(plan.call().function()).describe())
          .append('\n');
    }
    boolean ranked = context.hasImplicitConversions() || context.option("castmode");
    List<Views.Overload> overloads = new ArrayList<>();
    for (Dispatch.Candidate candidate :
        Dispatch.rank(context.typemaps(), plans, conventions, FLAG)) {
      WrapperPlan plan = candidate.plan();
      boolean decided =
          plan.call().features().isOn("fastdispatch")
              && plans.stream().filter(other -> overlap(plan, other)).count() == 1;
      overloads.add(
          new Views.Overload(
              condition(context, plan),
              decided ? List.of() : checks(candidate, ranked),
              name + "__SWIG_" + plans.indexOf(plan)));
    }
    Call call = plans.get(0).call();
    boolean declines =
        plans.stream().anyMatch(plan -> plan.call().features().isOn("python:maybecall"));
    String failure =
        declines
            ? "Quaff_Decline()"
            : "Quaff_NoOverload("
                + Literals.quote(call.symbol())
                + ", "
                + Literals.quote(prototypes.toString())
                + ")";
    return new Views.Dispatcher(
        name,
        context.hasImplicitConversions()
            ? List.of("quaff::Temporaries quaff_temporaries")
            : List.of(),
        ranked ? 2 : 1,
        overloads,
        failure);
  }

  private static int selfCount(WrapperPlan plan) {
    return plan.call().hasSelf() && plan.inputs().get(0).index() == 0 ? 1 : 0;
  }

  private static int least(WrapperPlan plan) {
    return plan.required() - selfCount(plan);
  }

  private static int most(WrapperPlan plan) {
    return plan.isVariadic() ? Integer.MAX_VALUE : plan.arguments().size() - selfCount(plan);
  }

  private static boolean overlap(WrapperPlan one, WrapperPlan other) {
    return least(one) <= most(other) && least(other) <= most(one);
  }

  private static String condition(Context context, WrapperPlan plan) {
    String count =
        least(plan) == most(plan)
            ? "quaff_count == " + least(plan)
            : "quaff_count >= "
                + least(plan)
                + (plan.isVariadic() ? "" : " && quaff_count <= " + most(plan));
    Call call = plan.call();
    boolean explicit =
        context.hasImplicitConversions()
            && call.role() == Call.Role.CONSTRUCTOR
            && Objects.requireNonNull(call.function()).is(Specifier.EXPLICIT);
    return explicit
        ? count + " && !" + WrapperSteps.isConverting(context, Objects.requireNonNull(call.owner()))
        : count;
  }

  private static List<Views.Check> checks(Dispatch.Candidate candidate, boolean ranked) {
    WrapperPlan plan = candidate.plan();
    List<Views.Check> checks = new ArrayList<>();
    for (Dispatch.Check check : candidate.checks()) {
      int position = check.index() - selfCount(plan);
      if (!check.code().isBlank() && !plan.arguments().get(check.index()).isVariadic()) {
        checks.add(
            new Views.Check(
                position < least(plan) ? "" : "quaff_count > " + position,
                check.code(),
                ranked ? "!" + FLAG + " || (" + FLAG + " == 2 && quaff_round == 1)" : "!" + FLAG));
      }
    }
    return checks;
  }
}
