package dev.quaff.lang.lua;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.OverloadChoice;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.spi.script.WrapperSection;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.Planner;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans and writes the C functions. Each method gives a function's name, or null for none. */
final class Wrappers implements OverloadChoice.Style {
  /** Lua passes the operand of these twice. */
  private static final Set<String> UNARY = Set.of("__unm", "__len", "__bnot");

  private final Generation generation;
  private final ScriptDirectors directors;
  private final WrapperSection section;
  private final FunctionCalls calls;
  private final Set<String> deleters = new HashSet<>();

  Wrappers(Generation generation, ScriptDirectors directors) {
    this.generation = generation;
    this.directors = directors;
    this.section = new WrapperSection(generation);
    this.calls =
        new FunctionCalls(generation.typemaps(), FunctionCalls.Subclasses.KNOWN_TO_WRAPPER);
  }

  @Nullable String wrap(List<Function> overloads, @Nullable ClassModel owner) {
    return wrapCalls(overloads.stream().map(function -> calls.of(function, owner)).toList());
  }

  @Nullable String wrap(@Nullable Call accessor) {
    return accessor == null ? null : wrapCalls(List.of(accessor));
  }

  private @Nullable String wrapCalls(List<Call> overloads) {
    if (overloads.isEmpty()) {
      return null;
    }
    String symbol = overloads.get(0).symbol();
    String name = section.uniqueName("_wrap_" + symbol);
    List<WrapperPlan> plans = new ArrayList<>();
    for (Call call : overloads) {
      WrapperPlan plan =
          plan(call, name, overloads.size() == 1 ? "" : OverloadChoice.suffix(plans.size()));
      if (plan != null) {
        plans.add(plan);
      }
    }
    for (int at = 0; at < plans.size(); at++) {
      section.emit(
          "wrapper",
          view(plans.size() == 1 ? name : name + OverloadChoice.suffix(at), plans.get(at)));
    }
    if (plans.size() == 1 && plans.get(0).onlyDeletes()) {
      deleters.add(name);
    } else if (plans.size() > 1) {
      section.emit(
          "dispatcher",
          new Views.Dispatcher(
              name,
              OverloadChoice.render(generation, name, plans, this),
              Literals.quote(symbol),
              OverloadChoice.prototypes(plans)));
    }
    return plans.isEmpty() ? null : name;
  }

  boolean onlyDeletes(@Nullable String wrapper) {
    return deleters.contains(wrapper);
  }

  private static String title(Call call) {
    return Literals.quote(call.declared().name().toString());
  }

  private @Nullable WrapperPlan plan(Call call, String name, String overload) {
    Map<String, String> variables =
        Map.of(
            "owner",
            call.ownsResult() ? "1" : "0",
            "result",
            "result",
            "title",
            title(call),
            "overname",
            overload,
            "wrapname",
            name + overload,
            "cleanup",
            WrapperSection.CLEANUP);
    return Planner.plan(
        generation.typemaps(), call, new Conventions(this::input, variables, action -> action));
  }

  private Views.Wrapper view(String name, WrapperPlan plan) {
    List<String> locals = new ArrayList<>(plan.locals().declarations());
    List<String> cleanup = plan.cleanup().stream().map(WrapperPlan.Cleanup::code).toList();
    List<String> steps = new ArrayList<>(plan.setup());
    int most = plan.arguments().size();
    if (plan.call().hasSelf() && most == 1 && UNARY.contains(plan.call().declared().targetName())) {
      steps.add("lua_settop(L, 1);");
    }
    steps.add(
        "SWIG_check_num_args("
            + String.join(
                ", ",
                title(plan.call()),
                Integer.toString(plan.required()),
                plan.isVariadic() ? "INT_MAX" : Integer.toString(most))
            + ");");
    if (plan.required() < most) {
      locals.add("const int quaff_count QUAFF_UNUSED = lua_gettop(L)");
    }
    for (WrapperPlan.Input input : plan.inputs()) {
      boolean conditional = input.optional() && input.index() >= 0 && !input.isVariadic();
      steps.add(
          conditional && input.index() >= plan.required()
              ? "if (quaff_count > " + input.index() + ") {\n" + input.code() + "\n}"
              : input.code());
    }
    steps.addAll(plan.checks());
    steps.add(plan.action());
    steps.add(result(plan));
    plan.outputs().forEach(output -> steps.add(output.code()));
    steps.addAll(cleanup);
    steps.addAll(plan.finish());
    steps.replaceAll(step -> step.replace(WrapperSection.CLEANUP, String.join("\n", cleanup)));
    return new Views.Wrapper(
        name, generation.module().dialect().cplusplus(), locals, steps, cleanup);
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    String code = plan.result().code();
    if (directors.mayReturnDirector(plan)) {
      String own = call.ownsResult() ? "1" : "0";
      code =
          "if (quaff::push_lua_half(L, result, "
              + own
              + ")) {\n++SWIG_arg;\n} else {\n"
              + code
              + "\n}";
    }
    if (call.role() == Call.Role.CONSTRUCTOR
        && call.owner() != null
        && call.owner().director() != null) {
      code += "\nquaff::adopt(L, result);";
    }
    if (call.role() == Call.Role.DESTRUCTOR && generation.flags().has("eluac")) {
      // Only then can Lua code call a destructor.
      code += "\nQuaff_Forget(L);";
    }
    return plan.resultKeepsSelf() ? code + "\nif (SWIG_arg) Quaff_KeepAlive(L);" : code;
  }

  @Override
  public int uncounted(WrapperPlan plan) {
    return 0;
  }

  @Override
  public String input(int position) {
    return Integer.toString(position + 1);
  }

  @Override
  public Map<String, String> variables() {
    return Map.of();
  }

  @Override
  public boolean ranks() {
    return true;
  }
}
