package dev.quaff.spi.script;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.Planner;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plans and writes one C function for each call, by the language's template {@code wrapper}; and
 * one that chooses among overloads, by its template {@code dispatcher}.
 */
public final class ScriptWrappers {
  /** What differs between languages. */
  public interface Language extends OverloadChoice.Style {
    /** The special variables of a wrapper's typemaps, such as {@code result}. */
    Map<String, String> variables(Call call);

    /** What the template {@code wrapper} prints. */
    Object view(String name, WrapperPlan plan);

    /** What the template {@code dispatcher} prints. */
    default Object view(Dispatcher dispatcher, List<WrapperPlan> plans) {
      return dispatcher;
    }

    /** The expression for an argument of a call, by its position from zero. */
    default String argument(Call call, int position) {
      return input(position);
    }

    /** What {@code $action} stands for, given the statements that make the call. */
    default String action(Call call, String bare) {
      return bare;
    }
  }

  /** A function that chooses among overloads. The symbol and the prototypes are C strings. */
  public record Dispatcher(String name, String choice, String symbol, String prototypes) {}

  /** The C function to register, and the calls that it makes. */
  public record Wrapped(String name, List<WrapperPlan> plans) {}

  private final Generation generation;
  private final Language language;
  private final WrapperSection section;
  private final FunctionCalls calls;

  /** Starts with no function written. */
  public ScriptWrappers(Generation generation, Language language) {
    this.generation = generation;
    this.language = language;
    this.section = new WrapperSection(generation);
    this.calls =
        new FunctionCalls(generation.typemaps(), FunctionCalls.Subclasses.KNOWN_TO_WRAPPER);
  }

  /** For functions of the language's own. */
  public WrapperSection section() {
    return section;
  }

  /** Wraps functions of one name. It gives null if none can be wrapped. */
  public @Nullable Wrapped wrap(List<Function> overloads, @Nullable ClassModel owner) {
    return wrapCalls(overloads.stream().map(function -> calls.of(function, owner)).toList());
  }

  /** Wraps a getter or a setter, if there is one. */
  public @Nullable Wrapped wrap(@Nullable Call accessor) {
    return accessor == null ? null : wrapCalls(List.of(accessor));
  }

  /** Wraps calls of one name. It gives null if none can be wrapped. */
  public @Nullable Wrapped wrapCalls(List<Call> overloads) {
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
      String own = plans.size() == 1 ? name : name + OverloadChoice.suffix(at);
      section.emit("wrapper", language.view(own, plans.get(at)));
    }
    if (plans.size() > 1) {
      Dispatcher dispatcher =
          new Dispatcher(
              name,
              OverloadChoice.render(generation, name, plans, language),
              Literals.quote(symbol),
              OverloadChoice.prototypes(plans));
      section.emit("dispatcher", language.view(dispatcher, plans));
    }
    return plans.isEmpty() ? null : new Wrapped(name, plans);
  }

  private @Nullable WrapperPlan plan(Call call, String name, String overload) {
    Map<String, String> variables = new HashMap<>();
    variables.put("owner", call.ownsResult() ? "1" : "0");
    variables.put("overname", overload);
    variables.put("wrapname", name + overload);
    variables.put("cleanup", WrapperSection.CLEANUP);
    variables.putAll(language.variables(call));
    return Planner.plan(
        generation.typemaps(),
        call,
        new Conventions(
            position -> language.argument(call, position),
            variables,
            bare -> language.action(call, bare)));
  }
}
