package dev.quaff.lang.ruby;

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
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.VariableCalls;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans and writes the C functions. */
final class Wrappers implements ScriptWrappers.Language {
  private static final String METHOD =
      "int argc, VALUE *argv QUAFF_UNUSED, VALUE self QUAFF_UNUSED";
  private static final Map<String, String> VARIABLES = Map.of("result", "vresult", "self", "self");
  private static final Map<String, String> ACCESSOR_VARIABLES =
      Map.of("result", "vresult", "self", "self", "input", "_val", "owner", "0");

  /** The local by which {@code %append_output} knows an array that is one result. */
  private static final String SINGLE = "quaff_single";

  private final Generation generation;
  private final ScriptDirectors directors;
  private final ScriptWrappers wrappers;
  private final FunctionCalls destructors;
  private final boolean cplusplus;

  Wrappers(Generation generation, ScriptDirectors directors) {
    this.generation = generation;
    this.directors = directors;
    this.wrappers = new ScriptWrappers(generation, this);
    this.destructors =
        new FunctionCalls(generation.typemaps(), FunctionCalls.Subclasses.KNOWN_TO_WRAPPER);
    this.cplusplus = generation.module().dialect().cplusplus();
  }

  ScriptWrappers.@Nullable Wrapped wrap(List<Function> overloads, @Nullable ClassModel owner) {
    return wrappers.wrap(overloads, owner);
  }

  ScriptWrappers.@Nullable Wrapped wrap(@Nullable Call accessor) {
    return wrappers.wrap(accessor);
  }

  /** The function that reads a global or a static member, or null. It takes no argument. */
  @Nullable String getter(Variable variable, @Nullable ClassModel owner) {
    VariableCode code =
        VariableCode.reading(generation.typemaps(), variable, owner, ACCESSOR_VARIABLES);
    return accessor(VariableCalls.symbol(variable, owner) + "_get", "", code);
  }

  /** The function that writes one, or null. It takes the value. */
  @Nullable String setter(Variable variable, @Nullable ClassModel owner) {
    VariableCode code =
        VariableCode.writing(generation.typemaps(), variable, owner, ACCESSOR_VARIABLES);
    return accessor(
        VariableCalls.symbol(variable, owner) + "_set", ", VALUE _val QUAFF_UNUSED", code);
  }

  private @Nullable String accessor(String symbol, String parameter, @Nullable VariableCode code) {
    if (code == null) {
      return null;
    }
    String name = wrappers.section().uniqueName("_wrap_" + symbol);
    WrapperBody body = new WrapperBody(code.locals(), List.of(code.statements()), List.of());
    wrappers
        .section()
        .emit(
            "wrapper",
            new Views.Wrapper(
                name, "VALUE self QUAFF_UNUSED" + parameter, cplusplus, List.of(), body));
    return name;
  }

  /** The collector has no Ruby object to give a destructor, so it has no typemaps or handlers. */
  String destructor(Function function, ClassModel owner) {
    Call call = destructors.of(function, owner);
    Typemaps.Site site = new Typemaps.Site(call.declared(), VARIABLES, new Locals());
    String statements =
        call.action()
            .write(new Call.Arguments(call.operands(), List.of("arg1"), site), code -> code + ";");
    String name = wrappers.section().uniqueName("_wrap_" + call.symbol());
    wrappers
        .section()
        .emit(
            "destructor",
            new Views.Destructor(name, new Type.Pointer(owner.type()).spelling(), statements));
    return name;
  }

  String descriptor(ClassModel type) {
    return generation.typemaps().descriptors().use(new Type.Pointer(type.type()));
  }

  @Override
  public String action(Call call, String bare) {
    String code = bare;
    if (call.role() == Call.Role.CONSTRUCTOR) {
      // The object is filled here, so that %exception can yield it.
      ClassModel owner = Objects.requireNonNull(call.owner());
      code += "\nQuaff_Construct(self, (void *)result, " + descriptor(owner) + ");";
      code += owner.director() == null ? "" : "\nquaff::adopt(self, result);";
    }
    boolean isGuarded = directors.isEnabled() && call.features().isOn("except");
    // A simple call stays on one line, since a handler may have $action in a string.
    String gap = code.contains("\n") || code.contains("//") ? "\n" : " ";
    return isGuarded ? String.join(gap, "try {", code, "} QUAFF_CATCH_UNHANDLED") : code;
  }

  @Override
  public Views.Wrapper view(String name, WrapperPlan plan) {
    Call call = plan.call();
    int most = plan.isVariadic() ? -1 : plan.arguments().size() - uncounted(plan);
    List<String> opening = new ArrayList<>();
    opening.add("QUAFF_EXPECT_COUNT(" + (plan.required() - uncounted(plan)) + ", " + most + ");");
    WrapperBody body = WrapperBody.of(plan, this, List.of(), result(plan));
    List<String> locals = new ArrayList<>(body.locals());
    if (call.role() == Call.Role.CONSTRUCTOR) {
      ClassModel owner = Objects.requireNonNull(call.owner());
      opening.add("self = Quaff_Blank(self);");
      if (owner.director() != null) {
        locals.add(
            "const VALUE quaff_class QUAFF_UNUSED = Quaff_WrappedClass(" + descriptor(owner) + ")");
      }
    }
    if (!plan.outputs().isEmpty() || plan.result().code().contains(SINGLE)) {
      locals.add("VALUE " + SINGLE + " QUAFF_UNUSED = Qnil");
    }
    return new Views.Wrapper(
        name, METHOD, cplusplus, opening, new WrapperBody(locals, body.steps(), body.cleanup()));
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    if (call.role() == Call.Role.CONSTRUCTOR) {
      return "vresult = self;";
    }
    List<String> steps = new ArrayList<>();
    String code = plan.result().code();
    if (directors.mayReturnDirector(plan)) {
      code =
          "if (NIL_P(vresult = quaff::ruby_half(result, "
              + call.ownsResult()
              + "))) {\n"
              + code
              + "\n}";
    }
    steps.add(code);
    if (plan.resultKeepsSelf()) {
      steps.add("Quaff_KeepAlive(vresult, self);");
    }
    if (call.role() == Call.Role.FUNCTION) {
      if (call.features().isOff("numoutputs")) {
        steps.add("vresult = Qnil;");
      } else if (call.features().isOn("predicate") && !Typedefs.isVoid(call.result())) {
        steps.add("vresult = Quaff_Truth(vresult);");
      }
      if (cplusplus) {
        steps.add("QUAFF_CHECK_THREADS;");
      }
    }
    if (!plan.outputs().isEmpty() && plan.result().typemap().isBuiltIn()) {
      steps.add(SINGLE + " = vresult;");
    }
    return String.join("\n", steps);
  }

  @Override
  public int uncounted(WrapperPlan plan) {
    return plan.call().hasSelf() ? 1 : 0;
  }

  @Override
  public String argument(Call call, int position) {
    return input(call.hasSelf() ? position - 1 : position);
  }

  @Override
  public String input(int position) {
    return position < 0 ? "self" : "argv[" + position + "]";
  }

  @Override
  public String isGiven(int position) {
    return "argc > " + position;
  }

  @Override
  public Map<String, String> variables(Call call) {
    return VARIABLES;
  }

  @Override
  public Map<String, String> variables() {
    return VARIABLES;
  }

  @Override
  public boolean ranks() {
    return true;
  }
}
