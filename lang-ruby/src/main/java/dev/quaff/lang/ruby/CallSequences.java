package dev.quaff.lang.ruby;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.List;

/** Describes how a method is called from Ruby, as {@code autodoc} asks. */
final class CallSequences {
  private final ModuleModel module;

  CallSequences(ModuleModel module) {
    this.module = module;
  }

  /** Such as {@code area(int sides, Unit unit=nil) -> double}. */
  String of(String name, WrapperPlan plan, boolean withTypes) {
    Call call = plan.call();
    List<String> arguments = new ArrayList<>();
    for (WrapperPlan.Input input : given(plan)) {
      String type =
          withTypes && !input.isVariadic() ? shown(input.operands().get(0).type()) + " " : "";
      arguments.add(type + nameOf(input) + defaultOf(call, input));
    }
    List<String> results = new ArrayList<>();
    if (!Typedefs.isVoid(call.result())) {
      results.add(call.features().isOn("predicate") ? "bool" : shown(call.result()));
    }
    plan.outputs().forEach(output -> results.add(shown(output.operand().type())));
    String result = results.size() > 1 ? results.toString() : String.join("", results);
    return name
        + (call.role() == Call.Role.GETTER ? "" : "(" + String.join(", ", arguments) + ")")
        + (result.isEmpty() ? "" : " -> " + result);
  }

  /** A list of the parameters with their types, or the empty string if there are none. */
  String parameters(WrapperPlan plan) {
    StringBuilder text = new StringBuilder();
    for (WrapperPlan.Input input : given(plan)) {
      text.append("\n  " + nameOf(input) + " - " + shown(input.operands().get(0).type()));
    }
    return text.isEmpty() ? "" : "Parameters:" + text;
  }

  private static List<WrapperPlan.Input> given(WrapperPlan plan) {
    List<WrapperPlan.Input> arguments = plan.arguments();
    return arguments.subList(
        Math.min(plan.call().hasSelf() ? 1 : 0, arguments.size()), arguments.size());
  }

  private static String nameOf(WrapperPlan.Input input) {
    Operand operand = input.operands().get(0);
    return input.isVariadic()
        ? "*rest"
        : operand.name().isEmpty() ? operand.variable() : operand.name();
  }

  private static String defaultOf(Call call, WrapperPlan.Input input) {
    Function function = call.function();
    int at = input.first() - (call.hasSelf() ? 1 : 0);
    if (function == null || !function.parameters().get(at).hasDefault()) {
      return "";
    }
    String value = String.valueOf(function.parameters().get(at).defaultValue());
    boolean isPointer = Typedefs.shape(input.operands().get(0).type()) instanceof Type.Pointer;
    return "=" + (isPointer && List.of("NULL", "nullptr", "0").contains(value) ? "nil" : value);
  }

  /** Without pointers, references and qualifiers, and by the name of the class in Ruby. */
  private String shown(Type type) {
    Type base = Types.unqualified(Types.base(type));
    ClassModel wrapped = module.classOf(base);
    if (wrapped != null && !wrapped.isUnnamed()) {
      return Names.capitalised(wrapped.declared().targetName());
    }
    String spelling = base.spelling();
    boolean isText = spelling.equals("char") || spelling.equals("std::string");
    return isText ? "String" : spelling.equals("VALUE") ? "Object" : spelling;
  }
}
