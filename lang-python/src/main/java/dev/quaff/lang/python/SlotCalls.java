package dev.quaff.lang.python;

import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.Dispatch;
import dev.quaff.typemaps.plan.SlotPlan;
import dev.quaff.typemaps.plan.SlotPlanner;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the short form of wrapper that runtime/slot_calls.hpp runs, and keeps its table. */
final class SlotCalls {
  /** As in the runtime. */
  private static final int MOST_SLOTS = 32;

  /** A site has 16 bits for a converter, and a set of overloads needs some room. */
  private static final int MOST_CONVERTERS = 60_000;

  private final Context context;
  private final boolean possible;
  private final List<SlotPlan.Converter> converters = new ArrayList<>();
  private final Map<String, Integer> numberByText = new HashMap<>();
  private boolean used;

  SlotCalls(Context context) {
    this.context = context;
    // Those rank their overloads, and make temporaries.
    this.possible = !context.hasImplicitConversions() && !context.option("castmode");
  }

  boolean isUsed() {
    return used;
  }

  List<SlotPlan.Converter> converters() {
    return converters;
  }

  static String slot(int index) {
    return "_a[" + index + "]";
  }

  /** Gives null if the call needs an ordinary wrapper. */
  @Nullable SlotPlan plan(Call call, Conventions conventions) {
    return possible
            && converters.size() < MOST_CONVERTERS
            && call.parameters().size() <= MOST_SLOTS
            && !context.directors().concerns(call)
        ? SlotPlanner.plan(context.typemaps(), call, conventions)
        : null;
  }

  /** Writes the function {@code _wrap_symbol}, unless its overloads need an ordinary dispatcher. */
  @Nullable List<WrapperPlan> write(String symbol, List<SlotPlan> calls) {
    List<WrapperPlan> plans = new ArrayList<>();
    IdentityHashMap<WrapperPlan, SlotPlan> byPlan = new IdentityHashMap<>();
    for (SlotPlan call : calls) {
      plans.add(call.plan());
      byPlan.put(call.plan(), call);
    }
    List<WrapperPlan> order = calls.size() == 1 ? plans : Dispatch.order(context.typemaps(), plans);
    if (order == null) {
      return null;
    }
    used = true;
    context.require("quaff_slot_calls");
    List<String> texts =
        new ArrayList<>(calls.size() == 1 ? List.of() : List.of(Dispatchers.prototypes(plans)));
    StringJoiner numbers = new StringJoiner(",  ");
    List<String> bodies = new ArrayList<>();
    for (WrapperPlan plan : order) {
      SlotPlan call = Objects.requireNonNull(byPlan.get(plan));
      texts.add(String.join(" ", Signature.of(plan, context.typemaps()).keywords()));
      numbers.add(numbers(call));
      bodies.add(body(call));
    }
    context.emit(
        "slot_call", new Views.SlotCall(symbol, Entries.joined(texts), numbers.toString(), bodies));
    return plans;
  }

  private String numbers(SlotPlan call) {
    WrapperPlan plan = call.plan();
    StringBuilder numbers =
        new StringBuilder(flags(plan)).append(", ").append(call.converters().size());
    numbers.append(", ").append(plan.required() - (plan.call().hasSelf() ? 1 : 0));
    for (SlotPlan.Converter converter : call.converters()) {
      Integer number =
          numberByText.putIfAbsent(converter.code().concat(converter.type()), converters.size());
      numbers.append(", ").append(number == null ? converters.size() : number);
      if (number == null) {
        converters.add(converter);
      }
    }
    return numbers.toString();
  }

  private static String body(SlotPlan call) {
    WrapperPlan plan = call.plan();
    if (call.returns()) {
      return plan.action();
    } else if (Typedefs.isVoid(plan.call().result()) && !plan.call().features().isOn("except")) {
      return plan.action() + "\nPy_RETURN_NONE;";
    }
    StringBuilder body = new StringBuilder("PyObject *resultobj = NULL;\n");
    plan.locals().declarations().forEach(local -> body.append(local).append(";\n"));
    return body + plan.action() + "\n" + plan.result().code() + "\nreturn resultobj;";
  }

  private static String flags(WrapperPlan plan) {
    Call call = plan.call();
    StringJoiner flags = new StringJoiner(" | ").setEmptyValue("0");
    boolean destroys = call.role() == Call.Role.DESTRUCTOR;
    addIf(flags, call.hasSelf() && !destroys, "QUAFF_SELF");
    addIf(flags, WrapperSteps.initialises(call), "QUAFF_CONSTRUCTS");
    addIf(flags, destroys, "QUAFF_DESTROYS");
    addIf(flags, WrapperSteps.forgets(call), "QUAFF_FORGETS");
    addIf(flags, plan.resultKeepsSelf(), "QUAFF_KEEPS");
    addIf(flags, WrapperSteps.isInPlace(call), "QUAFF_IN_PLACE");
    addIf(flags, call.features().isOn("python:maybecall"), "QUAFF_DECLINES");
    return flags.toString();
  }

  private static void addIf(StringJoiner flags, boolean holds, String flag) {
    if (holds) {
      flags.add(flag);
    }
  }
}
