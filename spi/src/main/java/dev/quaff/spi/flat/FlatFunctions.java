package dev.quaff.spi.flat;

import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.Planner;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the exported C function for each call. */
public final class FlatFunctions {

  /** Stands for {@code $null} until it is known whether cleanup must come before the return. */
  private static final String NULL = "quaff_null";

  private static final Pattern EARLY_RETURN = Pattern.compile("\\breturn\\s+" + NULL + "\\s*;");

  /** Some code, and the cleanup that is due once it has run. */
  public record Step(String code, List<String> cleanup) {
    /** Whether it has a cleanup. */
    public boolean cleansUp() {
      return !cleanup.isEmpty();
    }
  }

  /**
   * A function, for the templates.
   *
   * @param late what runs only on success, last of all: the cleanup that returns by itself, and the
   *     typemaps {@code newfree} and {@code ret}
   * @param failure the value to return after an error
   * @param cleanupOrder the steps that have a cleanup, counted from 1, in their parameters' order
   */
  public record View(
      String head,
      String prologue,
      String result,
      boolean hasResult,
      List<String> locals,
      List<Step> steps,
      List<String> late,
      String failure,
      List<Integer> cleanupOrder) {
    /** A function whose cleanup all waits until it is left. */
    public View(
        String head,
        String prologue,
        String result,
        boolean hasResult,
        List<String> locals,
        List<Step> steps,
        List<String> late,
        String failure) {
      this(head, prologue, result, hasResult, locals, steps, late, failure, List.of());
    }

    /** The cleanup of a step, counted from 1. */
    public List<String> cleanupOf(int step) {
      return steps.get(step - 1).cleanup();
    }

    /** Whether any step has a cleanup. */
    public boolean cleansUp() {
      return steps.stream().anyMatch(Step::cleansUp);
    }

    /** The steps up to the last one that has a cleanup, which may read their variables. */
    public List<Step> early() {
      int count = steps.size();
      while (count > 0 && !steps.get(count - 1).cleansUp()) {
        count--;
      }
      return steps.subList(0, count);
    }

    /** The other steps. They get a block, since C++ cannot jump past a variable's initializer. */
    public List<Step> rest() {
      return steps.subList(early().size(), steps.size());
    }
  }

  private final Generation generation;
  private final CallingConvention convention;
  private final Set<String> names = new HashSet<>();

  /** Adds its functions to the section {@code wrapper}. */
  public FlatFunctions(Generation generation, CallingConvention convention) {
    this.generation = generation;
    this.convention = convention;
  }

  /** Claims a flat name, or a numbered form of it if two declarations come to the same one. */
  public String claim(String wanted) {
    String name = wanted;
    for (int number = 2; !names.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  /**
   * Writes the function for a call. It gives null, after a warning, if there can be none.
   *
   * @param parameters the declarations of the slots' variables, and of any that the language adds
   */
  public @Nullable WrapperPlan add(
      String name, Call call, List<Slot> slots, String result, List<String> parameters) {
    Map<String, String> variables =
        Map.of(
            "result",
            "jresult",
            "null",
            NULL,
            "cleanup",
            "",
            "owner",
            call.ownsResult() ? "1" : "0",
            "wrapname",
            convention.symbol(name),
            "overname",
            Mangler.overloadSuffix(name));
    WrapperPlan plan =
        Planner.plan(
            generation.typemaps(),
            call,
            new Conventions(
                index -> index >= 0 && index < slots.size() ? slots.get(index).variable() : "",
                variables,
                action -> action));
    if (plan != null) {
      View view = view(convention.head(name, result, parameters), result, plan);
      generation
          .typemaps()
          .sections()
          .add(Sections.WRAPPER, generation.renderer().later(() -> render(view)));
    }
    return plan;
  }

  private String render(View view) {
    boolean cplusplus = generation.module().dialect().cplusplus();
    String text =
        generation.renderer().render(cplusplus ? "flat_function" : "flat_c_function", view);
    if (!cplusplus && view.cleansUp()) {
      text = EARLY_RETURN.matcher(text).replaceAll("goto fail;");
    }
    return generation.layOut(text.replace(NULL, view.failure)) + "\n";
  }

  private View view(String head, String result, WrapperPlan plan) {
    List<Step> steps = new ArrayList<>();
    List<String> late = new ArrayList<>();
    Map<Integer, Integer> stepsByParameter = new TreeMap<>();
    Consumer<String> plain = code -> steps.add(new Step(code, List.of()));
    plan.setup().forEach(plain);
    // The setup has converted the inputs that take no argument, so their cleanup is due first.
    List<WrapperPlan.Input> inputs = new ArrayList<>(plan.inputs());
    inputs.sort(Comparator.comparing(input -> input.index() >= 0));
    for (WrapperPlan.Input input : inputs) {
      List<String> cleanup = new ArrayList<>();
      for (WrapperPlan.Cleanup each : plan.cleanup()) {
        if (each.first() == input.first()) {
          String code = convention.cleanup(plan, input, each.code());
          (CodeText.mentions(each.code(), "return") ? late : cleanup).add(code);
        }
      }
      steps.add(new Step(convention.conversion(plan, input), cleanup));
      if (!cleanup.isEmpty()) {
        stepsByParameter.put(input.first(), steps.size());
      }
    }
    plan.checks().forEach(plain);
    plain.accept(plan.action());
    plain.accept(plan.result().code());
    plan.outputs().forEach(output -> plain.accept(output.code()));
    late.addAll(plan.finish());
    boolean hasResult = !result.strip().equals("void");
    String failure =
        Objects.requireNonNullElse(
            plan.result().option("null"), hasResult ? convention.nullOf(result) : "");
    return new View(
        head,
        convention.prologue(),
        result,
        hasResult,
        plan.locals().declarations(),
        steps,
        late,
        failure,
        List.copyOf(stepsByParameter.values()));
  }

  /** Adds finished C code after the functions so far. */
  public void emit(String code) {
    generation.typemaps().sections().add(Sections.WRAPPER, generation.layOut(code) + "\n");
  }
}
