package dev.quaff.typemaps.plan;

import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one wrapper, in order, each as finished C code.
 *
 * @param setup initial and default values, and the code of the inputs that take no argument
 * @param action the call, inside {@code %exception} and between its contracts
 * @param result converts the result
 * @param outputs add the output arguments to the result
 * @param cleanup runs on failure as well as on success
 * @param finish runs last, on success only
 * @param typemaps all that were used
 */
public record WrapperPlan(
    Call call,
    Locals locals,
    List<String> setup,
    List<Input> inputs,
    List<String> checks,
    String action,
    Expansion result,
    List<Output> outputs,
    List<Cleanup> cleanup,
    List<String> finish,
    List<Expansion> typemaps) {
  /**
   * The conversion of one or more parameters.
   *
   * @param index the position of the argument that it takes, the object included; or -1 for none
   * @param first the position of its first parameter
   * @param conversion null for variable arguments that no typemap takes
   */
  public record Input(
      int index,
      int first,
      List<Operand> operands,
      boolean optional,
      @Nullable Expansion conversion) {
    public boolean isVariadic() {
      return Types.isBuiltin(operands.get(0).type(), "...");
    }

    public String code() {
      return conversion == null ? "" : conversion.code();
    }

    Input withCode(String code) {
      return conversion == null
          ? this
          : new Input(index, first, operands, optional, conversion.withCode(code));
    }
  }

  /** Frees what the input that starts at the parameter {@code first} has made. */
  public record Cleanup(int first, String code) {}

  /** An output argument. */
  public record Output(Operand operand, String code) {}

  /** The inputs that take an argument from the caller, in order. */
  public List<Input> arguments() {
    List<Input> arguments = new ArrayList<>(inputs);
    arguments.removeIf(input -> input.index < 0);
    return arguments;
  }

  /** The fewest arguments, the object included. */
  public int required() {
    int count = 0;
    for (Input input : inputs) {
      count = input.index >= 0 && !input.optional ? input.index + 1 : count;
    }
    return count;
  }

  /** Whether the converted result may point into the object, and so must keep it alive. */
  public boolean resultKeepsSelf() {
    Typemap out = result.typemap();
    return call.resultBorrowsSelf()
        && !"0".equals(out.option("keepalive"))
        && (out.isGeneric() || !out.isBuiltIn() || call.features().isOn("keepalive"));
  }

  public boolean isVariadic() {
    return !inputs.isEmpty()
        && inputs.get(inputs.size() - 1).isVariadic()
        && inputs.get(inputs.size() - 1).index >= 0;
  }

  /** Whether it is a destructor that does nothing but {@code delete}, and so needs no wrapper. */
  public boolean onlyDeletes() {
    return call.role() == Call.Role.DESTRUCTOR
        && action.startsWith("quaff::destroy(")
        && !call.features().isOn("except")
        && !call.features().isOn("contract")
        && typemaps.stream().allMatch(used -> used.typemap().isBuiltIn());
  }
}
