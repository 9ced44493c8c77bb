package dev.quaff.typemaps.plan;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.expand.Operand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks that {@code %contract} puts before and after a call, inherited ones too. */
final class Contracts {
  private final Call call;
  private final List<Operand> operands;

  Contracts(Call call, List<Operand> operands) {
    this.call = call;
    this.operands = operands;
  }

  /** The statements for the section {@code require} or {@code ensure}. */
  String checks(String section) {
    Function function = call.function();
    if (function == null
        || !call.features().isOn("contract")
        || call.features().isOn("nocontract")) {
      return "";
    }
    Set<Directive.Feature> contracts = new LinkedHashSet<>();
    collect(function, call.owner(), contracts);
    Set<String> statements = new LinkedHashSet<>();
    for (Directive.Feature contract : contracts) {
      for (String condition : conditions(contract.value(), section)) {
        statements.add(
            "\nSWIG_contract_assert("
                + CodeText.replaceNames(condition, names(contract)).replace("$self", self())
                + ", "
                + Literals.quote("Contract violation: " + section + ": (" + condition + ")")
                + ");\n");
      }
    }
    return String.join("", statements);
  }

  /** A constructor has its object only once the call is over. */
  private String self() {
    return call.hasSelf() ? operands.get(0).variable() : "result";
  }

  private static void collect(
      Function function, @Nullable ClassModel owner, Set<Directive.Feature> contracts) {
    for (ClassModel base : owner == null ? List.<ClassModel>of() : owner.bases()) {
      for (Item member : base.members()) {
        for (Function other :
            member instanceof OverloadSet set ? set.functions() : List.<Function>of()) {
          if (other.overrideKey().equals(function.overrideKey())
              && other.features().isOn("contract")) {
            collect(other, base, contracts);
          }
        }
      }
      collect(function, base, contracts);
    }
    contracts.add(Objects.requireNonNull(function.features().byName().get("contract")));
  }

  private static List<String> conditions(String contract, String section) {
    String body =
        contract.startsWith("{") ? contract.substring(1, contract.length() - 1) : contract;
    List<String> conditions = new ArrayList<>();
    boolean inside = false;
    for (String piece :
        body.replaceAll("\\b(require|ensure|invariant)\\s*:(?!:)", ";$1:;").split(";", -1)) {
      String text = piece.strip();
      if (text.endsWith(":")) {
        inside = text.equals(section + ":") || text.equals("invariant:");
      } else if (inside && !text.isEmpty()) {
        conditions.add(text);
      }
    }
    return conditions;
  }

  /**
   * A contract names parameters as the function or its own selector does, and the result by the
   * function.
   */
  private Map<String, String> names(Directive.Feature contract) {
    Map<String, String> names = new HashMap<>();
    names.put(call.declared().name().simple(), "result");
    Type.Callable signature = contract.selector().signature();
    int offset = call.hasSelf() ? 1 : 0;
    for (int at = offset; at < operands.size(); at++) {
      Operand operand = operands.get(at);
      String value =
          Typedefs.shape(operand.type()) instanceof Type.Reference
              ? "(*" + operand.variable() + ")"
              : operand.variable();
      names.putIfAbsent(operand.name(), value);
      if (signature != null && at - offset < signature.parameters().size()) {
        names.put(signature.parameters().get(at - offset).name(), value);
      }
    }
    return names;
  }
}
