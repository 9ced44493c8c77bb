package dev.quaff.lang.perl5;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.spi.script.ScriptWrappers;
import dev.quaff.spi.script.WrapperBody;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How Perl passes arguments to a wrapper, and takes its results. */
final class Wrappers implements ScriptWrappers.Language {
  /** What throws in C++, in place of Perl's functions that leave by longjmp. */
  private static final Map<String, String> THROWERS =
      Map.of("croak", "quaff::raise_formatted", "croak_sv", "quaff::raise_value");

  /** The locals of every XS function, which would hide a C function of the same name. */
  private static final Set<String> LOCALS = Set.of("argvi", "ax", "cv", "items", "mark", "sp");

  private final Sections sections;
  private final ScriptDirectors directors;
  private final boolean cplusplus;
  private final boolean proxies;
  private final Set<String> aliased = new HashSet<>();

  Wrappers(Generation generation, ScriptDirectors directors, Packages packages) {
    this.sections = generation.typemaps().sections();
    this.directors = directors;
    this.cplusplus = generation.module().dialect().cplusplus();
    this.proxies = packages.proxies();
  }

  @Override
  public Views.Wrapper view(String name, WrapperPlan plan) {
    int count = plan.arguments().size();
    List<String> opening =
        plan.call().role() == Call.Role.DESTRUCTOR
            ? List.of("if (Quaff_IsReleased(quaff_arguments[0])) XSRETURN_EMPTY;")
            : List.of();
    WrapperBody body = WrapperBody.of(plan, this, opening, result(plan));
    return new Views.Wrapper(
        name,
        cplusplus,
        count,
        plan.required(),
        plan.isVariadic() ? "I32_MAX" : Integer.toString(count),
        usage(plan),
        cplusplus ? unwinding(body) : body);
  }

  /** A cleanup that threw would be run again. */
  private static WrapperBody unwinding(WrapperBody body) {
    List<String> steps = new ArrayList<>(body.steps());
    steps.replaceAll(
        step ->
            !step.contains("croak") || body.cleanup().contains(step)
                ? step
                : CodeText.replaceNames(step, THROWERS));
    return new WrapperBody(body.locals(), steps, body.cleanup());
  }

  private static String usage(WrapperPlan plan) {
    List<String> names = new ArrayList<>();
    for (WrapperPlan.Input input : plan.arguments()) {
      String name = input.operands().get(0).name();
      names.add(name.isEmpty() ? input.operands().get(0).type().spelling() : name);
    }
    return Literals.quote(plan.call().symbol() + "(" + String.join(",", names) + ")");
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    ClassModel owner = call.owner();
    String code = plan.result().code();
    if (directors.mayReturnDirector(plan)) {
      code =
          "if (SV *quaff_half = quaff::perl_half(result, "
              + call.ownsResult()
              + ")) {\nST(argvi++) = quaff_half;\n} else {\n"
              + code
              + "\n}";
    }
    if (!plan.outputs().isEmpty() || !plan.result().typemap().isBuiltIn()) {
      code = "QUAFF_MAKE_ROOM(" + (plan.outputs().size() + 1) + ");\n" + code;
    }
    if (call.role() == Call.Role.CONSTRUCTOR && owner != null && owner.director() != null) {
      code += "\nif (argvi) quaff::adopt_object(ST(0), result);";
    } else if (call.role() == Call.Role.DESTRUCTOR) {
      code += "\nQuaff_Forget(quaff_arguments[0]);";
    } else if (plan.resultKeepsSelf()) {
      code += "\nif (argvi) Quaff_KeepAlive(ST(0), quaff_arguments[0]);";
    }
    return code;
  }

  @Override
  public String action(Call call, String bare) {
    Function function = call.function();
    String name = function == null || call.owner() != null ? "" : function.callee().name();
    if (!LOCALS.contains(name)) {
      return bare;
    }
    if (!cplusplus && aliased.add(name)) {
      sections.add(Sections.WRAPPER, "QUAFF_OUTER_NAME(" + name + ");\n\n");
    }
    return CodeText.replaceNames(bare, Map.of(name, (cplusplus ? "::" : "quaff_outer_") + name));
  }

  @Override
  public Map<String, String> variables(Call call) {
    return Map.of(
        "result",
        "ST(argvi)",
        "self",
        "quaff_arguments[0]",
        "shadow",
        proxies ? "SWIG_SHADOW" : "0");
  }

  @Override
  public String argument(Call call, int position) {
    return position < 0 ? "(&PL_sv_undef)" : "quaff_arguments[" + position + "]";
  }

  @Override
  public String input(int position) {
    return "ST(" + position + ")";
  }

  @Override
  public String isGiven(int position) {
    return "items > " + position;
  }

  @Override
  public int uncounted(WrapperPlan plan) {
    return 0;
  }

  @Override
  public Map<String, String> variables() {
    return Map.of();
  }

  /** The template {@code overloads} weighs all the candidates in one round. */
  @Override
  public boolean ranks() {
    return false;
  }
}
