package dev.quaff.lang.python;

import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.spi.script.OverloadChoice;
import dev.quaff.spi.script.WrapperSection;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.Planner;
import dev.quaff.typemaps.plan.SlotPlan;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Plans and writes the C functions for functions, methods and data members. */
final class Wrappers {
  private final Context context;
  private final FunctionCalls calls;
  private final WrapperSteps steps;
  private final SlotCalls slots;

  Wrappers(Context context) {
    this.context = context;
    this.calls = new FunctionCalls(context.typemaps(), FunctionCalls.Subclasses.KNOWN_TO_WRAPPER);
    this.slots = new SlotCalls(context);
    this.steps = new WrapperSteps(context);
  }

  /** Gives null if none of the overloads can be wrapped. */
  @Nullable Wrapped wrap(OverloadSet set, @Nullable ClassModel owner) {
    return wrap(set.functions(), owner);
  }

  /** The same, for some of a name's overloads. */
  @Nullable Wrapped wrap(List<Function> functions, @Nullable ClassModel owner) {
    Function merged = withSimpleDefaults(functions);
    List<Call> all = new ArrayList<>();
    (merged == null ? functions : List.of(merged))
        .forEach(function -> all.add(calls.of(function, owner)));
    String name = context.uniqueName("_wrap_" + all.get(0).symbol());
    Wrapped brief = throughSlots(name, all);
    if (brief != null) {
      return brief;
    }
    WrapperPlan only = merged == null ? null : plan(all.get(0), name, "");
    List<WrapperPlan> plans = new ArrayList<>();
    if (only != null && hasPlainOptions(only)) {
      plans.add(only);
    } else {
      for (Function function : functions) {
        WrapperPlan plan =
            plan(
                calls.of(function, owner),
                name,
                functions.size() == 1 ? "" : OverloadChoice.suffix(plans.size()));
        if (plan != null) {
          plans.add(plan);
        }
      }
    }
    if (plans.size() == 1) {
      context.emit("wrapper", steps.view(name, plans.get(0)));
    } else if (!plans.isEmpty()) {
      for (int at = 0; at < plans.size(); at++) {
        context.emit("wrapper", steps.view(name + OverloadChoice.suffix(at), plans.get(at)));
      }
      context.emit("dispatcher", Dispatchers.view(context, name, plans));
    }
    return plans.isEmpty() ? null : new Wrapped(name, plans);
  }

  @Nullable Wrapped wrap(@Nullable Call accessor) {
    String name = accessor == null ? "" : context.uniqueName("_wrap_" + accessor.symbol());
    Wrapped brief = accessor == null ? null : throughSlots(name, List.of(accessor));
    if (brief != null) {
      return brief;
    }
    WrapperPlan plan = accessor == null ? null : plan(accessor, name, "");
    if (plan == null) {
      return null;
    }
    context.emit("wrapper", steps.view(name, plan));
    return new Wrapped(name, List.of(plan));
  }

  /**
   * If the set is one function whose default arguments are all simple, one wrapper can supply them.
   * It needs no dispatch, and takes any argument by keyword.
   */
  private static @Nullable Function withSimpleDefaults(List<Function> functions) {
    Function whole = functions.get(0);
    int count = whole.type().parameters().size();
    for (int at = 0; at < functions.size(); at++) {
      Function each = functions.get(at);
      if (!each.declared().location().isAt(whole.declared().location())
          || !each.overrideKey().equals(whole.overrideKey())
          || each.arity() != count - at
          || !each.features().byName().keySet().equals(whole.features().byName().keySet())
          || !each.features().text("except").equals(whole.features().text("except"))
          || (at > 0 && !hasSimpleDefault(whole.type().parameters().get(each.arity())))) {
        return null;
      }
    }
    int least = count - functions.size() + 1;
    if (functions.size() == 1
        || (least > 0 && whole.type().parameters().get(least - 1).hasDefault())) {
      return null;
    }
    return new Function(
        whole.declared(),
        whole.kind(),
        whole.type(),
        count,
        true,
        whole.specifiers(),
        whole.callee(),
        whole.overrideKey());
  }

  /** Whether a default argument is a literal, an empty value or a public enumerator. */
  private static boolean hasSimpleDefault(Parameter parameter) {
    Type shape = Typedefs.shape(parameter.type());
    Type value =
        shape instanceof Type.Reference reference && Typedefs.isConst(reference.target())
            ? Typedefs.shape(reference.target())
            : shape;
    Expression given = parameter.defaultValue();
    boolean isString = value.key().equals("std::string") || value.key().equals("std::string_view");
    boolean isText =
        (isString || value.key().equals("char const *"))
            && Evaluator.valueOf(given) instanceof Value.Text;
    boolean isEnumerator =
        Typedefs.isEnum(value)
            && given.lexemes().size() == 1
            && given.lexemes().get(0).value() != null;
    boolean isEmpty =
        value.key().startsWith("std::")
            && Set.of("{}", "std::nullopt", "std::string()").contains(given.toString());
    return Signature.literal(parameter) != null || isText || isEnumerator || isEmpty;
  }

  /** The user's typemaps, and output arguments, expect to have converted a real argument. */
  private static boolean hasPlainOptions(WrapperPlan plan) {
    for (WrapperPlan.Input input : plan.inputs()) {
      Expansion conversion = input.conversion();
      boolean defaulted =
          plan.call().parameters().get(input.first() + input.operands().size() - 1).hasDefault();
      boolean plain =
          conversion != null
              && conversion.typemap().isBuiltIn()
              && input.operands().size() == 1
              && input.index() >= 0;
      if (defaulted
          && (!plain
              || plan.outputs().stream()
                  .anyMatch(output -> input.operands().contains(output.operand())))) {
        return false;
      }
    }
    return true;
  }

  SlotCalls slots() {
    return slots;
  }

  private @Nullable Wrapped throughSlots(String name, List<Call> overloads) {
    String symbol = overloads.get(0).symbol();
    List<SlotPlan> planned = new ArrayList<>();
    for (Call call : name.equals("_wrap_" + symbol) ? overloads : List.<Call>of()) {
      String suffix = overloads.size() == 1 ? "" : OverloadChoice.suffix(planned.size());
      SlotPlan plan = slots.plan(call, conventions(call, name, suffix, SlotCalls::slot));
      if (plan == null) {
        return null;
      }
      planned.add(plan);
    }
    List<WrapperPlan> plans = planned.isEmpty() ? null : slots.write(symbol, planned);
    return plans == null ? null : new Wrapped(name, plans, true);
  }

  private @Nullable WrapperPlan plan(Call call, String name, String overload) {
    return Planner.plan(context.typemaps(), call, conventions(call, name, overload, this::input));
  }

  private String input(int index) {
    if (index < 0) {
      return "NULL";
    }
    return context.option("nofastunpack") ? "obj" + index : "swig_obj[" + index + "]";
  }

  private Conventions conventions(
      Call call, String name, String overload, IntFunction<String> input) {
    String owner = call.ownsResult() ? "SWIG_POINTER_OWN" : "0";
    Map<String, String> variables =
        context.variables(WrapperSteps.initialises(call) ? "QUAFF_OWN_NEW" : owner);
    variables.put("overname", overload);
    variables.put("wrapname", name + overload);
    variables.put("cleanup", WrapperSection.CLEANUP);
    return new Conventions(input, variables, action -> context.lock().around(call, action));
  }
}
