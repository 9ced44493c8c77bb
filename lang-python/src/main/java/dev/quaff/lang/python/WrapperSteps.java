package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.spi.script.WrapperSection;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Adds Python's own steps to a plan: taking the arguments, ownership, directors and operators. */
final class WrapperSteps {
  private static final Set<String> IN_PLACE =
      Set.of(
          "__iadd__",
          "__isub__",
          "__imul__",
          "__itruediv__",
          "__imod__",
          "__iand__",
          "__ior__",
          "__ixor__",
          "__ilshift__",
          "__irshift__");

  private final Context context;

  WrapperSteps(Context context) {
    this.context = context;
  }

  /** Whether a call is a class's {@code __init__}, and not a constructor under another name. */
  static boolean initialises(Call call) {
    return call.role() == Call.Role.CONSTRUCTOR
        && call.owner() != null
        && call.declared().targetName().equals(call.owner().declared().targetName());
  }

  Views.Wrapper view(String name, WrapperPlan plan) {
    Call call = plan.call();
    List<String> locals = new ArrayList<>();
    List<String> cleanup = new ArrayList<>();
    plan.cleanup().forEach(step -> cleanup.add(step.code()));
    LegacyLocals legacy = new LegacyLocals(plan, context.option("nofastunpack"));
    cleanup.addAll(legacy.cleanup());
    if (!legacy.first().isEmpty()) {
      context.require("quaff_python_arguments");
    }
    List<String> steps = new ArrayList<>(legacy.first());
    steps.addAll(plan.setup());
    locals.add(
        "PyObject *swig_obj["
            + Math.max(1, plan.arguments().size())
            + "] QUAFF_UNUSED = {"
            + (call.hasSelf() ? "self" : "NULL")
            + "}");
    locals.addAll(legacy.declarations());
    locals.addAll(plan.locals().declarations());
    unpack(plan, locals, steps, cleanup);
    steps.addAll(legacy.unpacked());
    for (WrapperPlan.Input input : plan.inputs()) {
      boolean conditional = input.optional() && input.index() >= 0 && !input.isVariadic();
      steps.add(
          conditional
              ? "if (swig_obj[" + input.index() + "]) {\n" + input.code() + "\n}"
              : input.code());
    }
    steps.addAll(legacy.converted());
    steps.addAll(plan.checks());
    if (call.role() == Call.Role.CONSTRUCTOR) {
      prepareConstructor(call, locals, steps);
    }
    steps.add(plan.action());
    steps.add(result(plan));
    plan.outputs().forEach(output -> steps.add(output.code()));
    steps.addAll(cleanup);
    steps.addAll(plan.finish());
    steps.replaceAll(step -> step.replace(WrapperSection.CLEANUP, String.join("\n", cleanup)));
    addOptionalLocals(plan, locals, steps);
    boolean guardsLocals = locals.stream().anyMatch(local -> local.startsWith("quaff::Local"));
    return new Views.Wrapper(
        name,
        locals,
        context.module().dialect().cplusplus(),
        guardsLocals,
        steps,
        cleanup,
        success(call),
        call.features().isOn("python:maybecall") ? "Quaff_Decline()" : "NULL");
  }

  private void unpack(
      WrapperPlan plan, List<String> locals, List<String> steps, List<String> cleanup) {
    Signature signature = Signature.of(plan, context.typemaps());
    int self = plan.call().hasSelf() && plan.inputs().get(0).index() == 0 ? 1 : 0;
    int most = signature.arguments().size();
    if (plan.isVariadic()) {
      locals.add("PyObject *varargs = NULL");
      steps.add(
          "swig_obj["
              + (self + most)
              + "] = varargs = Quaff_Rest(quaff_arguments, quaff_count, "
              + most
              + ");\nif (!varargs) SWIG_fail;");
      steps.add("if (quaff_count > " + most + ") quaff_count = " + most + ";");
      cleanup.add("Py_XDECREF(varargs);");
    }
    List<String> names = new ArrayList<>(signature.keywords());
    names.add(0, plan.call().symbol());
    steps.add(
        "QUAFF_UNPACK("
            + Literals.quote(String.join(" ", names))
            + ", "
            + (plan.required() - self)
            + ", "
            + most
            + ", swig_obj + "
            + self
            + ");");
  }

  /** Declares what only some calls use. */
  private void addOptionalLocals(WrapperPlan plan, List<String> locals, List<String> steps) {
    if (context.hasImplicitConversions()
        && steps.stream().anyMatch(step -> step.contains("quaff_temporaries"))) {
      locals.add("quaff::Temporaries quaff_temporaries");
    }
    if (!plan.outputs().isEmpty()
        && !Typedefs.isVoid(plan.call().result())
        && context.module().dialect().release().isAtLeast(4, 3)) {
      locals.add("enum { quaff_is_void = 0 }");
    }
  }

  private void prepareConstructor(Call call, List<String> locals, List<String> steps) {
    ClassModel owner = Objects.requireNonNull(call.owner());
    Function function = Objects.requireNonNull(call.function());
    if (owner.director() != null && !function.isExtension()) {
      String exact = "((SwigPyClientData *)" + descriptor(owner) + "->clientdata)->pytype";
      locals.add(
          "bool quaff_subclassed = "
              + (initialises(call) ? "QUAFF_INITIALISES && Py_TYPE(self) != " + exact : "false"));
    }
    if (context.hasImplicitConversions() && function.is(Specifier.EXPLICIT)) {
      steps.add(
          "if ("
              + isConverting(context, owner)
              + ") SWIG_exception_fail(SWIG_TypeError, \"this constructor is explicit\");");
    }
  }

  private String descriptor(ClassModel type) {
    return context.typemaps().descriptors().use(new Type.Pointer(type.type()));
  }

  /** A C condition: is the class being called to convert an argument implicitly? */
  static String isConverting(Context context, ClassModel type) {
    return "((SwigPyClientData *)"
        + context.typemaps().descriptors().use(new Type.Pointer(type.type()))
        + "->clientdata)->converting";
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    String code = plan.result().code();
    if (context.directors().mayReturnDirector(plan)) {
      code =
          "if (!(resultobj = quaff::python_half(result, "
              + (call.ownsResult() ? "SWIG_POINTER_OWN" : "0")
              + "))) {\n"
              + code
              + "\n}";
    }
    if (isInPlace(call)) {
      code += "\nresultobj = Quaff_InPlaceResult(resultobj, self, arg1);";
    }
    if (plan.resultKeepsSelf()) {
      code += "\nQuaff_KeepAlive(resultobj, self);";
    }
    return forgets(call) ? code + "\nQuaff_Forget(self);" : code;
  }

  static boolean isInPlace(Call call) {
    return call.hasSelf() && IN_PLACE.contains(call.declared().targetName());
  }

  /** Whether the call leaves no object, so that its proxy must not point to one. */
  static boolean forgets(Call call) {
    return call.role() == Call.Role.DESTRUCTOR
        && call.owner() != null
        && call.owner().inheritedFeature("unref").isEmpty();
  }

  private static String success(Call call) {
    if (!initialises(call)) {
      return "resultobj";
    }
    String link =
        call.owner() != null && call.owner().director() != null ? "quaff::link_of(result)" : "NULL";
    return "QUAFF_INITIALISES ? Quaff_Adopt(self, resultobj, " + link + ") : resultobj";
  }
}
