package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An overload set, or an accessor, after its C functions have been written.
 *
 * @param function the C function that Python calls
 */
record Wrapped(String function, List<WrapperPlan> plans, boolean hasSlots) {
  Wrapped(String function, List<WrapperPlan> plans) {
    this(function, plans, false);
  }

  /** The call whose features speak for the set: the last that passes all its arguments. */
  Call call() {
    Call found = plans.get(0).call();
    for (WrapperPlan plan : plans) {
      Function each = plan.call().function();
      found = each == null || !each.isShortened() ? plan.call() : found;
    }
    return found;
  }

  /** A feature that holds code, from the last overload that has it. */
  Directive.@Nullable Feature feature(String name) {
    Directive.Feature found = null;
    for (WrapperPlan plan : plans) {
      found = plan.call().features().isOn(name) ? plan.call().features().byName().get(name) : found;
    }
    return found;
  }

  /** The signature if there is only one, and Python can spell it; or else null. */
  @Nullable Signature signature(Typemaps typemaps) {
    Signature signature = plans.size() == 1 ? Signature.of(plans.get(0), typemaps) : null;
    return signature != null && signature.isExpressible() ? signature : null;
  }

  /** Whether it is a getter that the runtime can call with the object's pointer as it stands. */
  boolean isPlainReader() {
    WrapperPlan plan = plans.get(0);
    ClassModel owner = plan.call().owner();
    return hasSlots
        && plan.call().role() == Call.Role.GETTER
        && !plan.resultKeepsSelf()
        && owner != null
        && !owner.declared().features().isOn("smartptr");
  }
}
