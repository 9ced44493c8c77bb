package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Descriptors;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The annotations in module.py: C types, or the hints that {@code pytyping} typemaps give. */
final class TypeHints {
  /** What {@code python:annotations} asks for. */
  enum Style {
    /** Nothing is said. */
    NONE,
    /** It is turned off. */
    OFF,
    C_TYPES,
    TYPING
  }

  private final Context context;
  private final PythonTypes types;
  private final boolean hasStub;
  private final Set<String> opaqueClasses = new TreeSet<>();
  private boolean usesTyping;

  TypeHints(Context context, PythonTypes types, boolean hasStub) {
    this.context = context;
    this.types = types;
    this.hasStub = hasStub;
    context.typemaps().defineTypeWord("pytypename", this::className);
  }

  /** If there is a stub, the hints are only there. */
  Style style(Features features) {
    String asked = features.text("python:annotations");
    if (asked.equals("c")) {
      return Style.C_TYPES;
    } else if (features.isOff("python:annotations")) {
      return Style.OFF;
    } else if (!hasStub && (asked.equals("typing") || context.option("typehints"))) {
      usesTyping = true;
      return Style.TYPING;
    }
    return Style.NONE;
  }

  boolean usesTyping() {
    return usesTyping;
  }

  /** The classes that stand in hints for types with no proxy. Only a type checker sees them. */
  Set<String> opaqueClasses() {
    return opaqueClasses;
  }

  private String className(Type type) {
    Type shape = Types.unqualified(Typedefs.canonical(type));
    Type inner = Types.inner(shape);
    ClassModel known = context.module().classOf(inner == null ? shape : inner);
    if (known != null && !known.isUnnamed()) {
      return types.nameOf(known);
    }
    String opaque = "SWIGTYPE" + Descriptors.mangle(type);
    opaqueClasses.add(opaque);
    return opaque;
  }

  String argument(WrapperPlan.Input input, Declared declared) {
    return hint(context.typemaps().search(input.operands(), declared), declared, false);
  }

  String variable(Type type, Declared declared) {
    return hint(context.typemaps().searchNamed(type, "result", declared), declared, true);
  }

  /** The result that all the overloads have, or else any. */
  String result(Wrapped wrapped) {
    List<String> results = wrapped.plans().stream().map(this::result).distinct().toList();
    return results.size() == 1 ? results.get(0) : PythonTypes.ANY;
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    List<String> parts = new ArrayList<>();
    if (!Typedefs.isVoid(call.result()) || plan.outputs().isEmpty()) {
      parts.add(variable(call.result(), call.declared()));
    }
    for (WrapperPlan.Output output : plan.outputs()) {
      List<Operand> operands = operandsFrom(output.operand(), call);
      parts.add(hint(context.typemaps().search(operands, call.declared()), call.declared(), true));
    }
    return parts.size() == 1
        ? parts.get(0)
        : "typing.List[typing.Union[" + String.join(", ", parts) + "]]";
  }

  private static List<Operand> operandsFrom(Operand first, Call call) {
    List<Operand> all = call.operands();
    return all.subList(Math.max(0, all.indexOf(first)), all.size());
  }

  private static String hint(Typemaps.Search search, Declared declared, boolean isResult) {
    Expansion stated =
        search.expand("pytyping", new Typemaps.Site(declared, Map.of(), new Locals()));
    if (stated == null) {
      return PythonTypes.ANY;
    }
    String forResult = isResult ? stated.option("out") : null;
    return Objects.requireNonNullElse(forResult, stated.code()).strip();
  }

  /** The annotation of a variable or a constant, with its colon; or the empty string. */
  String ofVariable(Type type, Declared declared) {
    Features features = declared.features();
    if (features.isOn("python:annotations:novar")) {
      return "";
    }
    return switch (style(features)) {
      case C_TYPES -> ": " + PythonCode.quote(type.spelling());
      case TYPING -> ": " + PythonCode.quote(variable(type, declared));
      case NONE, OFF -> "";
    };
  }
}
