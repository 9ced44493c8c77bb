package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.expand.Variables;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The special variables that describe the function being wrapped, such as {@code $symname}. */
record CallVariables(Call call, Map<String, String> others) implements Variables {
  static Variables of(Call call, Conventions conventions) {
    return new CallVariables(call, conventions.variables());
  }

  @Override
  public @Nullable String get(String variable) {
    String other = others.get(variable);
    if (other != null) {
      return other;
    }
    ClassModel owner = call.owner();
    return switch (variable) {
      case "symname" -> call.symbol();
      case "name" -> call.sourceName();
      case "decl" -> declaration();
      case "fulldecl" ->
          (call.role() == Call.Role.FUNCTION ? call.result().spelling() + " " : "") + declaration();
      case "parentclassname" -> owner == null ? "" : owner.type().name().toString();
      case "parentclasssymname" -> owner == null ? "" : owner.declared().targetName();
      case "isvoid" -> Typedefs.isVoid(call.result()) ? "1" : "0";
      case "overname" -> "";
      default -> null;
    };
  }

  private String declaration() {
    Function function = call.function();
    return function == null ? call.declared().name().toString() : function.describe();
  }
}
