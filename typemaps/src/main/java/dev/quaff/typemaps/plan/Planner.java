package dev.quaff.typemaps.plan;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Plans one wrapper: finds the typemaps for its call, and puts their code in order. */
public final class Planner {
  /**
   * A {@code va_list} is an array on some machines and a struct on others, and none can be made.
   */
  private static final Set<String> VA_LISTS =
      Set.of("va_list", "std::va_list", "__builtin_va_list", "__gnuc_va_list");

  private final Typemaps typemaps;
  private final Call call;
  private final Conventions conventions;
  private final CValues values;
  private final Typemaps.Site site;
  private final List<Operand> operands;
  private final List<Typemaps.Search> searches = new ArrayList<>();
  private final List<WrapperPlan.Input> inputs = new ArrayList<>();
  private final List<String> defaultTypemaps = new ArrayList<>();
  private final List<String> setup = new ArrayList<>();

  private Planner(Typemaps typemaps, Call call, Conventions conventions) {
    this.typemaps = typemaps;
    this.call = call;
    this.operands = call.operands();
    this.conventions = conventions;
    this.values = new CValues(typemaps.module());
    this.site =
        new Typemaps.Site(call.declared(), CallVariables.of(call, conventions), new Locals());
  }

  /** Gives null, after a warning, if the call cannot be wrapped. */
  public static @Nullable WrapperPlan plan(Typemaps typemaps, Call call, Conventions conventions) {
    return new Planner(typemaps, call, conventions).plan();
  }

  private @Nullable WrapperPlan plan() {
    for (Operand operand : operands) {
      site.locals().declare(operand.variable(), values.declare(operand.type(), operand.variable()));
    }
    for (int at = 0; at < operands.size(); at++) {
      searches.add(call.search(typemaps, operands, at));
    }
    site.locals().reserve("result");
    Typemaps.Search result = typemaps.searchNamed(call.result(), "result", call.declared());
    Typemap out = result.find("out");
    if (out == null) {
      return refuse(
          Warning.TYPEMAP_OUT_UNDEF,
          "its result, '" + call.result().spelling() + "', has no 'out' typemap");
    } else if (!planInputs()) {
      return null;
    }
    // The setup so far has the declaration's default values, which typemaps may replace.
    setup.addAll(codeOf("arginit"));
    setup.addAll(defaultTypemaps);
    startWithInputsOfNoArgument();
    List<String> checks = codeOf("check");
    if (call.hasSelf() && call.role() != Call.Role.DESTRUCTOR) {
      checks.add(0, "if (!arg1) QUAFF_NULL_SELF(" + Literals.quote(call.symbol()) + ");");
    }
    List<WrapperPlan.Output> outputs = new ArrayList<>();
    forEach("argout", (code, at) -> outputs.add(new WrapperPlan.Output(operands.get(at), code)));
    List<WrapperPlan.Cleanup> cleanup = cleanup();
    if (!cleanup.isEmpty()) {
      shareDeclarations(cleanup, checks);
    }
    Guards guards = new Guards(typemaps, call, site, operands);
    List<String> passed =
        passed(outputs.isEmpty() && cleanup.isEmpty() && !call.features().isOn("contract"));
    Call.Arguments arguments = new Call.Arguments(operands, passed, site);
    String action = "";
    String resultVariable = "result";
    if (out.isSet("optimal") && guards.allowsOptimal(out)) {
      resultVariable = call.action().write(arguments, expression -> expression);
    } else {
      action = guards.around(conventions.aroundCall().apply(bareAction(typemaps, call, arguments)));
    }
    Operand operand = new Operand(call.result(), call.sourceName(), resultVariable);
    Expansion converted = typemaps.expand(out, List.of(operand), site);
    return new WrapperPlan(
        call,
        site.locals(),
        setup,
        inputs,
        checks,
        action,
        converted,
        outputs,
        cleanup,
        finish(result),
        site.expansions());
  }

  /** Only C++ has the {@code try} block that would hide them, and only a user's code needs it. */
  private void shareDeclarations(List<WrapperPlan.Cleanup> cleanup, List<String> checks) {
    if (!typemaps.module().dialect().cplusplus()
        || site.expansions().stream().allMatch(used -> used.typemap().isBuiltIn())) {
      return;
    }
    SharedDeclarations shared = new SharedDeclarations(site.locals(), cleanup);
    setup.replaceAll(shared::moveOutOf);
    inputs.replaceAll(input -> input.withCode(shared.moveOutOf(input.code())));
    checks.replaceAll(shared::moveOutOf);
  }

  /**
   * Runs the conversions that take no argument before any that can fail. The cleanup after a
   * failure may rely on them.
   */
  private void startWithInputsOfNoArgument() {
    for (int at = 0; at < inputs.size(); at++) {
      WrapperPlan.Input input = inputs.get(at);
      if (input.index() < 0) {
        setup.add(input.code());
        inputs.set(at, input.withCode(""));
      }
    }
  }

  static String bareAction(Typemaps typemaps, Call call, Call.Arguments arguments) {
    CValues values = new CValues(typemaps.module());
    if (!Typedefs.isVoid(call.result())) {
      arguments.site().locals().define("result", values.declare(call.result(), "result"));
    }
    String custom = call.features().text("action");
    if (!custom.isEmpty()) {
      return custom;
    }
    String action =
        call.action()
            .write(arguments, expression -> values.store(call.result(), "result", expression));
    String ref = referenceCode(typemaps, call);
    return ref.isEmpty()
        ? action
        : action
            + "\nif (result) {\n"
            + ref.replace("$this", "result").replace("$self", "result")
            + "\n}";
  }

  /** What {@code %refobject} runs for the result, or the empty string. */
  static String referenceCode(Typemaps typemaps, Call call) {
    ClassModel counted =
        call.ownsResult()
            ? typemaps.module().classOf(Types.base(Typedefs.canonical(call.result())))
            : null;
    return counted == null || Typedefs.isObject(call.result())
        ? ""
        : counted.inheritedFeature("ref");
  }

  private @Nullable WrapperPlan refuse(Warning warning, String why) {
    call.declared()
        .warn(
            typemaps.diagnostics(),
            warning,
            "'" + call.declared().name() + "' is not wrapped, because " + why);
    return null;
  }

  private boolean planInputs() {
    int index = 0;
    int at = 0;
    while (at < operands.size()) {
      Parameter parameter = call.parameters().get(at);
      Typemap typemap = searches.get(at).find("in");
      if ((typemap == null && !parameter.isEllipsis())
          || (typemap != null && typemap.isGeneric() && isVaList(parameter.type()))) {
        String why =
            typemap == null ? "has no 'in' typemap" : "is a va_list, which only C code can make";
        refuse(Warning.TYPEMAP_IN_UNDEF, "its parameter '" + parameter + "' " + why);
        return false;
      }
      int width = typemap == null ? 1 : typemap.width();
      if (typemap != null && typemap.isSet("valuewrapper")) {
        String local = operands.get(at).variable();
        site.locals().define(local, CValues.declareWrapped(parameter.type(), local));
      }
      boolean takesInput = typemap == null || !"0".equals(typemap.option("numinputs"));
      Typemaps.Site here = siteFor(at, takesInput ? index : -1);
      boolean optional = planDefault(at, width, here) || parameter.isEllipsis();
      Expansion conversion =
          typemap == null ? null : typemaps.expand(typemap, operands.subList(at, at + width), here);
      inputs.add(
          new WrapperPlan.Input(
              takesInput ? index++ : -1,
              at,
              operands.subList(at, at + width),
              optional,
              conversion));
      at += width;
    }
    return true;
  }

  static boolean isVaList(Type type) {
    for (Type step = type; step != null; step = Typedefs.reduceOnce(step)) {
      if (VA_LISTS.contains(Types.unqualified(step).key())) {
        return true;
      }
    }
    return false;
  }

  /** Gives some parameters their default values, and tells whether the first has one. */
  private boolean planDefault(int first, int width, Typemaps.Site here) {
    for (int at = first; at < first + width; at++) {
      Parameter parameter = call.parameters().get(at);
      String local = operands.get(at).variable();
      if (parameter.hasDefault() && Typedefs.shape(parameter.type()) instanceof Type.Reference) {
        setup.add(
            parameter.type().declare(local + "_default") + " = " + parameter.defaultValue() + ";");
        setup.add(values.store(parameter.type(), local, local + "_default"));
      } else if (parameter.hasDefault()) {
        String value = parameter.defaultValue().toString();
        setup.add(
            values.store(
                parameter.type(),
                local,
                value.startsWith("{")
                    ? "quaff::Identity< "
                        + Typedefs.local(parameter.type()).spelling()
                        + " >"
                        + value
                    : "(" + value + ")"));
      }
    }
    boolean optional = call.parameters().get(first).hasDefault();
    int at = first;
    while (at < first + width) {
      Expansion usual =
          searches.get(at).expand("default", here.with("argnum", Integer.toString(at + 1)));
      if (usual != null) {
        defaultTypemaps.add(usual.code());
        optional |= at == first;
      }
      at += usual == null ? 1 : usual.typemap().width();
    }
    return optional;
  }

  private Typemaps.Site siteFor(int parameter, int index) {
    String input = conventions.input().apply(index);
    return site.with("argnum", Integer.toString(parameter + 1))
        .with("disown", call.disowns(parameter) ? "SWIG_POINTER_DISOWN" : "0")
        .with("arg", input)
        .with("input", input);
  }

  /** Expands one method's typemaps over all the parameters. */
  private void forEach(String method, ObjIntConsumer<String> consumer) {
    int at = 0;
    while (at < operands.size()) {
      Typemap typemap = searches.get(at).find(method);
      if (typemap != null && goesWith(typemap, inputAt(at))) {
        String code =
            typemaps
                .expand(
                    typemap,
                    operands.subList(at, operands.size()),
                    siteFor(at, inputAt(at).index()))
                .code();
        if (!code.isBlank()) {
          consumer.accept(code, at);
        }
      }
      at += typemap == null ? 1 : typemap.width();
    }
  }

  private WrapperPlan.Input inputAt(int parameter) {
    WrapperPlan.Input found = inputs.get(0);
    for (WrapperPlan.Input input : inputs) {
      found = input.first() <= parameter ? input : found;
    }
    return found;
  }

  /** Whether a typemap of another method applies, given how its parameter was converted. */
  private static boolean goesWith(Typemap typemap, WrapperPlan.Input input) {
    if ("in".equals(typemap.option("match"))) {
      return belongsTo(typemap, input);
    }
    // The library's conversions of several parameters clean up after themselves, as SWIG's do.
    Expansion conversion = input.conversion();
    return !(typemap.method().equals("freearg")
        && conversion != null
        && conversion.typemap().isBuiltIn()
        && conversion.typemap().width() > typemap.width());
  }

  private static boolean belongsTo(Typemap typemap, WrapperPlan.Input input) {
    Expansion conversion = input.conversion();
    return conversion != null
        && (conversion.typemap().isBuiltIn() || !typemap.isBuiltIn())
        && conversion.typemap().pattern().toString().equals(typemap.pattern().toString());
  }

  private List<String> codeOf(String method) {
    List<String> steps = new ArrayList<>();
    forEach(method, (code, at) -> steps.add(code));
    return steps;
  }

  /**
   * An {@code in} typemap may carry its own {@code cleanup}, which goes if the typemap is replaced.
   */
  private List<WrapperPlan.Cleanup> cleanup() {
    List<WrapperPlan.Cleanup> steps = new ArrayList<>();
    forEach("freearg", (code, at) -> steps.add(new WrapperPlan.Cleanup(inputAt(at).first(), code)));
    for (WrapperPlan.Input input : inputs) {
      String own = input.conversion() == null ? null : input.conversion().option("cleanup");
      if (own != null) {
        steps.add(new WrapperPlan.Cleanup(input.first(), own));
      }
    }
    return steps;
  }

  private List<String> passed(boolean lastUse) {
    List<String> passed = new ArrayList<>();
    for (Operand operand : operands) {
      passed.add(values.pass(operand.type(), operand.variable(), lastUse));
    }
    return passed;
  }

  private List<String> finish(Typemaps.Search result) {
    List<String> steps = new ArrayList<>();
    for (String method : call.ownsResult() ? List.of("newfree", "ret") : List.of("ret")) {
      Expansion step = result.expand(method, site);
      if (step != null) {
        steps.add(step.code());
      }
    }
    return steps;
  }
}
