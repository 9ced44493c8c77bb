package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.Features;
import dev.quaff.ir.symbol.ClassSymbol;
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
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Plans a {@link SlotPlan}, for a C++ call in which none of the user's code could see the locals of
 * an ordinary wrapper. The library's typemaps say how, by these attributes:
 *
 * <ul>
 *   <li>{@code slot}, on {@code in}: the converter; or {@code none} if {@code passes} is the
 *       argument
 *   <li>{@code holds}, on {@code in}: what the slot then has. It is {@code pointer} for the value
 *       of {@code $1}, {@code object} for the address of an object to copy, {@code temporary} for
 *       that of one to move, and otherwise the type of a number
 *   <li>{@code direct}, on {@code out}: an expression that converts {@code $1}, which is the call
 *   <li>{@code exact}, on {@code out}: the same for a pointer to an object that needs no cast
 * </ul>
 */
public final class SlotPlanner {
  private static final List<String> OTHER_STEPS =
      List.of("arginit", "default", "check", "argout", "freearg");

  private final Typemaps typemaps;
  private final Call call;
  private final Conventions conventions;
  private final List<Operand> operands;
  private final Typemaps.Site site;
  private final List<WrapperPlan.Input> inputs = new ArrayList<>();
  private final List<SlotPlan.Converter> converters = new ArrayList<>();
  private final List<Operand> held = new ArrayList<>();
  private final List<String> passed = new ArrayList<>();
  private boolean passesTemporary;

  private SlotPlanner(Typemaps typemaps, Call call, Conventions conventions) {
    this.typemaps = typemaps;
    this.call = call;
    this.conventions = conventions;
    this.operands = call.operands();
    this.site =
        new Typemaps.Site(call.declared(), CallVariables.of(call, conventions), new Locals());
  }

  /** Gives null, with no warning, if the call needs an ordinary plan. An input names a slot. */
  public static @Nullable SlotPlan plan(Typemaps typemaps, Call call, Conventions conventions) {
    Features features = call.features();
    String handler = features.text("except");
    boolean seesLocals =
        features.isOn("contract")
            || features.isOn("action")
            || handler.contains("arg")
            || handler.contains("obj")
            || handler.contains("$cleanup");
    return seesLocals || !typemaps.module().dialect().cplusplus()
        ? null
        : new SlotPlanner(typemaps, call, conventions).plan();
  }

  private @Nullable SlotPlan plan() {
    for (int at = 0; at < operands.size(); at++) {
      if (!addInput(at)) {
        return null;
      }
    }
    Typemaps.Search result = typemaps.searchNamed(call.result(), "result", call.declared());
    Typemap out = result.find("out");
    if (out == null
        || !out.isBuiltIn()
        || result.find("ret") != null
        || (call.ownsResult() && result.find("newfree") != null)) {
      return null;
    }
    Guards guards = new Guards(typemaps, call, site, operands);
    boolean returns =
        out.option("direct") != null
            && fitsPattern(out, call.result())
            && guards.isBare()
            && conventions.aroundCall().apply("").isEmpty()
            && Planner.referenceCode(typemaps, call).isEmpty();
    Call.Arguments arguments = new Call.Arguments(held, passed, site);
    String action;
    Expansion converted;
    if (returns) {
      converted = typemaps.select(out, resultAs("result"), site);
      String form = givesExactPointer() && out.option("exact") != null ? "exact" : "direct";
      UnaryOperator<String> store =
          value -> "return " + typemaps.select(out, resultAs(value), site).option(form) + ";";
      action = call.action().write(arguments, store);
    } else if (passesTemporary
        && !(Typedefs.shape(call.result()) instanceof Type.Builtin)
        && call.role() != Call.Role.CONSTRUCTOR) {
      // The result might refer to it, and would be converted after it has gone.
      return null;
    } else {
      action =
          guards.around(
              conventions.aroundCall().apply(Planner.bareAction(typemaps, call, arguments)));
      converted = typemaps.expand(out, resultAs("result"), site);
    }
    for (Expansion used : site.expansions()) {
      if (!used.typemap().isBuiltIn()) {
        return null;
      }
    }
    return new SlotPlan(
        new WrapperPlan(
            call,
            site.locals(),
            List.of(),
            inputs,
            List.of(),
            action,
            converted,
            List.of(),
            List.of(),
            List.of(),
            site.expansions()),
        converters,
        returns);
  }

  private List<Operand> resultAs(String code) {
    return List.of(new Operand(call.result(), call.declared().name().simple(), code));
  }

  /** Whether a typemap serves the kind of type that it was written for. */
  private static boolean fitsPattern(Typemap typemap, Type type) {
    if (!typemap.isCopy()) {
      return true;
    }
    Type written = typemap.pattern().parameters().get(0).type();
    Type shape = Typedefs.shape(type);
    return !(Types.inner(written) != null || Types.inner(shape) != null)
        && typemap.option("holds") != null
        && isNumber(Objects.requireNonNull(typemap.option("holds")));
  }

  private static boolean isNumber(String holds) {
    return !(holds.equals("pointer") || holds.equals("object") || holds.equals("temporary"));
  }

  private boolean addInput(int at) {
    Parameter parameter = call.parameters().get(at);
    Typemaps.Search search = call.search(typemaps, operands, at);
    Typemap in = search.find("in");
    String slot = in == null ? null : in.option("slot");
    if (in == null
        || slot == null
        || slot.isEmpty()
        || !fitsPattern(in, parameter.type())
        || Planner.isVaList(parameter.type())) {
      return false;
    }
    for (String method : OTHER_STEPS) {
      Typemap step = search.find(method);
      if (step != null && !(step.isBuiltIn() && step.code().isBlank())) {
        return false;
      }
    }
    List<Operand> own = operands.subList(at, at + 1);
    Expansion conversion =
        typemaps.select(
            in, own, site.with("disown", call.disowns(at) ? "SWIG_POINTER_DISOWN" : "0"));
    int index = slot.equals("none") ? -1 : converters.size();
    inputs.add(new WrapperPlan.Input(index, at, own, parameter.hasDefault(), conversion));
    if (index < 0) {
      held.add(own.get(0));
      passed.add(Objects.requireNonNull(in.option("passes")));
    } else {
      converters.add(
          new SlotPlan.Converter(
              Objects.requireNonNull(conversion.option("slot")), parameter.type().spelling()));
      read(parameter, conventions.input().apply(index), Objects.requireNonNull(in.option("holds")));
    }
    return true;
  }

  private void read(Parameter parameter, String slot, String holds) {
    Type type = parameter.type();
    Type shape = Typedefs.shape(type);
    Type target = shape instanceof Type.Reference reference ? reference.target() : type;
    Type local = Typedefs.local(isNumber(holds) ? target : type);
    String value;
    String argument;
    if (isNumber(holds)) {
      String number = slot + ".number<" + holds + ">()";
      value = local.key().equals(holds) ? number : "(" + local.spelling() + ")" + number;
      argument = value;
      if (shape instanceof Type.Reference) {
        passesTemporary = true;
        argument = "static_cast<" + type.spelling() + ">(" + value + ")";
        value = "&" + argument;
      }
    } else if (holds.equals("pointer")) {
      value = "((" + local.spelling() + ")" + slot + ".p)";
      Type address =
          shape instanceof Type.Reference
              ? new Type.Pointer(target)
              : Typedefs.decay(shape instanceof Type.Array ? shape : type);
      argument =
          (shape instanceof Type.Reference ? "*(" : "(") + address.spelling() + ")" + slot + ".p";
      argument =
          shape instanceof Type.Reference reference && reference.rvalue()
              ? "std::move(" + argument + ")"
              : argument;
    } else {
      value = slot + (holds.equals("object") ? ".copy< " : ".take< ") + local.spelling() + " >()";
      argument = value;
    }
    held.add(new Operand(type, parameter.name(), value));
    passed.add(
        parameter.hasDefault()
            ? "(" + slot + ".given ? " + argument + " : " + usual(parameter) + ")"
            : argument);
  }

  private String usual(Parameter parameter) {
    Type type = parameter.type();
    Type shape = Typedefs.shape(type);
    String value = parameter.defaultValue().toString();
    Type object =
        shape instanceof Type.Reference reference
            ? reference.target()
            : Typedefs.decay(shape instanceof Type.Array ? shape : type);
    value =
        value.startsWith("{")
            ? "quaff::Identity< " + Types.unqualified(object).spelling() + " >" + value
            : value;
    passesTemporary |= shape instanceof Type.Reference;
    return shape instanceof Type.Reference
        ? "static_cast<" + type.spelling() + ">(" + value + ")"
        : "(" + object.spelling() + ")(" + value + ")";
  }

  /** A header may differ from the interface, but what Quaff writes has the very type. */
  private boolean givesExactPointer() {
    return call.role() == Call.Role.CONSTRUCTOR
        || (call.function() != null
            && call.function().callee().extension() != null
            && Typedefs.shape(call.result()) instanceof Type.Pointer pointer
            && ClassSymbol.of(pointer.target()) != null);
  }
}
