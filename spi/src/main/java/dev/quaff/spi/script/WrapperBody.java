package dev.quaff.spi.script;

import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;

/**
 * The statements of a wrapper, in order. The steps end with the cleanup, which a failure must run
 * too.
 */
public record WrapperBody(List<String> locals, List<String> steps, List<String> cleanup) {
  /**
   * Lays a plan out. The opening, such as a check of the count, comes before any conversion, and
   * the result is the code that converts it. Optional arguments read {@code quaff_count}.
   */
  public static WrapperBody of(
      WrapperPlan plan, OverloadChoice.Style style, List<String> opening, String result) {
    List<String> cleanup = plan.cleanup().stream().map(WrapperPlan.Cleanup::code).toList();
    List<String> steps = new ArrayList<>(plan.setup());
    steps.addAll(opening);
    for (WrapperPlan.Input input : plan.inputs()) {
      boolean conditional =
          input.optional() && !input.isVariadic() && input.index() >= plan.required();
      steps.add(
          conditional
              ? "if ("
                  + style.isGiven(input.index() - style.uncounted(plan))
                  + ") {\n"
                  + input.code()
                  + "\n}"
              : input.code());
    }
    steps.addAll(plan.checks());
    steps.add(plan.action());
    steps.add(result);
    plan.outputs().forEach(output -> steps.add(output.code()));
    steps.addAll(cleanup);
    steps.addAll(plan.finish());
    steps.replaceAll(step -> step.replace(WrapperSection.CLEANUP, String.join("\n", cleanup)));
    return new WrapperBody(plan.locals().declarations(), steps, cleanup);
  }
}
