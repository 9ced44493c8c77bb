package dev.quaff.spi.script;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.type.Mangler;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.Dispatch;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The C code that chooses among overloads: by the count first, then by cheap type tests. It reads
 * {@code quaff_count}, and returns what a wrapper gives for {@code QUAFF_FORWARD}. If none fits, it
 * goes on.
 */
public final class OverloadChoice {
  private static final String FLAG = "_v";

  /** How a language passes arguments. */
  public interface Style {
    /** How many leading arguments, such as the object, {@code quaff_count} leaves out. */
    int uncounted(WrapperPlan plan);

    /** The expression for a counted argument, by its position from zero. */
    String input(int position);

    /** The special variables of the {@code typecheck} typemaps. */
    Map<String, String> variables();

    /** Whether a test may give 2 for a loose match, which an exact one then beats. */
    boolean ranks();

    /** The condition that an optional argument is there. */
    default String isGiven(int position) {
      return "quaff_count > " + position;
    }

    /** What else must hold for an overload to be tried, or the empty string. */
    default String condition(WrapperPlan plan) {
      return "";
    }
  }

  /** All the overloads. With two rounds, the first takes only exact matches. */
  public record View(int rounds, List<Overload> overloads) {}

  /** One overload. It is tried if the condition on the number of arguments holds. */
  public record Overload(String condition, List<Check> checks, String wrapper) {}

  /** The test of one argument. The condition is empty unless the argument is optional. */
  public record Check(String condition, String code, String rejected) {}

  private final Style style;
  private final List<WrapperPlan> plans;

  private OverloadChoice(Style style, List<WrapperPlan> plans) {
    this.style = style;
    this.plans = plans;
  }

  /** The name of one overload's wrapper, after that of the function that chooses. */
  public static String suffix(int position) {
    return Mangler.OVERLOAD + position;
  }

  /** The statements of the function {@code name}. */
  public static String render(
      Generation generation, String name, List<WrapperPlan> plans, Style style) {
    View view = new OverloadChoice(style, plans).view(generation.typemaps(), name);
    return generation.renderer().render("overloads", view);
  }

  /** A C string that lists the overloads, one on each line. */
  public static String prototypes(List<WrapperPlan> plans) {
    StringBuilder text = new StringBuilder();
    for (WrapperPlan plan : plans) {
      text.append("    ")
          .append(Objects.requireNonNull(plan.call().function()).describe())
          .append('\n');
    }
    return Literals.quote(text.toString());
  }

  private View view(Typemaps typemaps, String name) {
    List<Conventions> conventions = new ArrayList<>();
    IdentityHashMap<WrapperPlan, Integer> positions = new IdentityHashMap<>();
    for (WrapperPlan plan : plans) {
      positions.put(plan, positions.size());
      int uncounted = style.uncounted(plan);
      conventions.add(
          new Conventions(
              index -> style.input(index - uncounted), style.variables(), action -> action));
    }
    List<Overload> overloads = new ArrayList<>();
    for (Dispatch.Candidate candidate : Dispatch.rank(typemaps, plans, conventions, FLAG)) {
      WrapperPlan plan = candidate.plan();
      boolean decided =
          plan.call().features().isOn("fastdispatch")
              && plans.stream().filter(other -> overlap(plan, other)).count() == 1;
      overloads.add(
          new Overload(
              condition(plan),
              decided ? List.of() : checks(candidate),
              name + suffix(Objects.requireNonNull(positions.get(plan)))));
    }
    return new View(style.ranks() ? 2 : 1, overloads);
  }

  private int least(WrapperPlan plan) {
    return plan.required() - style.uncounted(plan);
  }

  private int most(WrapperPlan plan) {
    return plan.isVariadic() ? Integer.MAX_VALUE : plan.arguments().size() - style.uncounted(plan);
  }

  private boolean overlap(WrapperPlan one, WrapperPlan other) {
    return least(one) <= most(other) && least(other) <= most(one);
  }

  private String condition(WrapperPlan plan) {
    String count =
        least(plan) == most(plan)
            ? "quaff_count == " + least(plan)
            : "quaff_count >= "
                + least(plan)
                + (plan.isVariadic() ? "" : " && quaff_count <= " + most(plan));
    String more = style.condition(plan);
    return more.isEmpty() ? count : count + " && " + more;
  }

  private List<Check> checks(Dispatch.Candidate candidate) {
    WrapperPlan plan = candidate.plan();
    List<Check> checks = new ArrayList<>();
    for (Dispatch.Check check : candidate.checks()) {
      int position = check.index() - style.uncounted(plan);
      if (!check.code().isBlank() && !plan.arguments().get(check.index()).isVariadic()) {
        checks.add(
            new Check(
                position < least(plan) ? "" : style.isGiven(position),
                check.code(),
                "!" + FLAG + (style.ranks() ? " || (" + FLAG + " == 2 && quaff_round == 1)" : "")));
      }
    }
    return checks;
  }
}
