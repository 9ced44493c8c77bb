package dev.quaff.lang.tcl;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.spi.script.ScriptWrappers;
import dev.quaff.spi.script.VariableCode;
import dev.quaff.spi.script.WrapperBody;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.VariableCalls;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Plans and writes the C functions. Each method gives a function's name, or null for none. */
final class Wrappers implements ScriptWrappers.Language {
  private static final Map<String, String> OF_FUNCTION = Map.of("result", "Quaff_Result(interp)");
  private static final Map<String, String> OF_VARIABLE =
      Map.of("result", "quaff_result", "input", "objv[1]", "owner", "0");

  private final Generation generation;
  private final ScriptDirectors directors;
  private final ScriptWrappers wrappers;

  /** The symbols of the getters whose results are no part of the object. */
  private final Set<String> linkGetters = new HashSet<>();

  Wrappers(Generation generation, ScriptDirectors directors) {
    this.generation = generation;
    this.directors = directors;
    this.wrappers = new ScriptWrappers(generation, this);
  }

  @Nullable String wrap(List<Function> overloads, @Nullable ClassModel owner) {
    return nameOf(wrappers.wrap(overloads, owner));
  }

  @Nullable String getter(Variable variable, @Nullable ClassModel owner) {
    if (hasTypemapsOfItsOwn(variable)) {
      return accessor(
          VariableCalls.symbol(variable, owner) + "_get",
          VariableCode.reading(generation.typemaps(), variable, owner, OF_VARIABLE));
    }
    Call call = new VariableCalls(generation.typemaps()).getter(variable, owner);
    // A script may free a list's node, and go on to the one that it pointed to.
    if (Typedefs.shape(variable.type()) instanceof Type.Pointer
        && !call.features().isOn("keepalive")) {
      linkGetters.add(call.symbol());
    }
    return nameOf(wrappers.wrap(call));
  }

  @Nullable String setter(Variable variable, @Nullable ClassModel owner) {
    return hasTypemapsOfItsOwn(variable)
        ? accessor(
            VariableCalls.symbol(variable, owner) + "_set",
            VariableCode.writing(generation.typemaps(), variable, owner, OF_VARIABLE))
        : nameOf(wrappers.wrap(new VariableCalls(generation.typemaps()).setter(variable, owner)));
  }

  /** Whether varin and varout serve a variable, and not in and out. */
  private static boolean hasTypemapsOfItsOwn(Variable variable) {
    return variable.kind() != Variable.Kind.FIELD && variable.callee().extension() == null;
  }

  private @Nullable String accessor(String symbol, @Nullable VariableCode code) {
    if (code == null) {
      return null;
    }
    String name = wrappers.section().uniqueName("_wrap_" + symbol);
    List<String> locals = new ArrayList<>(code.locals());
    List<String> steps = new ArrayList<>(List.of(code.statements()));
    if (code.statements().contains("quaff_result")) {
      locals.add("Tcl_Obj *quaff_result = NULL");
      steps.add("if (quaff_result) Tcl_SetObjResult(interp, quaff_result);");
    }
    wrappers.section().emit("wrapper", view(name, new WrapperBody(locals, steps, List.of())));
    return name;
  }

  private static @Nullable String nameOf(ScriptWrappers.@Nullable Wrapped wrapped) {
    return wrapped == null ? null : wrapped.name();
  }

  @Override
  public Views.Wrapper view(String name, WrapperPlan plan) {
    List<String> opening = new ArrayList<>(List.of(countCheck(plan)));
    if (plan.call().role() == Call.Role.DESTRUCTOR && plan.required() == 1) {
      opening.add("if (Quaff_IsDeleted(objv[1])) return TCL_OK;");
    }
    return view(name, WrapperBody.of(plan, this, opening, result(plan)));
  }

  private Views.Wrapper view(String name, WrapperBody body) {
    return new Views.Wrapper(name, generation.module().dialect().cplusplus(), body);
  }

  private static String countCheck(WrapperPlan plan) {
    StringJoiner usage = new StringJoiner(" ").add(plan.call().symbol());
    for (WrapperPlan.Input input : plan.arguments()) {
      String name = input.operands().get(0).name();
      String word = input.isVariadic() ? "arg ..." : name.isEmpty() ? "arg" : name;
      usage.add(input.index() < plan.required() ? word : "?" + word + "?");
    }
    String most = plan.isVariadic() ? "INT_MAX" : Integer.toString(plan.arguments().size());
    return "QUAFF_CHECK_COUNT("
        + String.join(
            ", ", Integer.toString(plan.required()), most, Literals.quote(usage.toString()))
        + ");";
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    ClassModel owner = call.owner();
    String code = plan.result().code();
    if (directors.mayReturnDirector(plan)) {
      String own = call.ownsResult() ? "1" : "0";
      code = "if (!quaff::return_director(interp, result, " + own + ")) {\n" + code + "\n}";
    }
    if (call.role() == Call.Role.CONSTRUCTOR && owner != null && owner.director() != null) {
      return code + "\nquaff::adopt_result(interp, QUAFF_DIRECTOR_SELF, result);";
    } else if (call.role() == Call.Role.DESTRUCTOR && owner != null && plan.required() == 1) {
      // An object that counts its references may well outlive this call.
      boolean counted =
          owner.declared().features().isOn("smartptr")
              || !owner.inheritedFeature("unref").isEmpty();
      return counted ? code : code + "\nQuaff_Forget(objv[1]);";
    }
    return plan.resultKeepsSelf() && !linkGetters.contains(call.symbol()) && plan.required() > 0
        ? code + "\nQuaff_KeepOwner(interp, objv[1]);"
        : code;
  }

  @Override
  public int uncounted(WrapperPlan plan) {
    return 0;
  }

  @Override
  public String input(int position) {
    return "objv[" + (position + 1) + "]";
  }

  @Override
  public String isGiven(int position) {
    return "objc > " + (position + 1);
  }

  @Override
  public Map<String, String> variables(Call call) {
    return OF_FUNCTION;
  }

  @Override
  public Map<String, String> variables() {
    return Map.of();
  }

  @Override
  public boolean ranks() {
    return false;
  }
}
