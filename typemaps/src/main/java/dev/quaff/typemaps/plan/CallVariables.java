package dev.quaff.typemaps.plan;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Typedefs;
import java.util.HashMap;
import java.util.Map;

/** The special variables that describe the function being wrapped, such as {@code $symname}. */
final class CallVariables {
  private CallVariables() {}

  static Map<String, String> of(Call call, Conventions conventions) {
    Map<String, String> variables = new HashMap<>();
    Function function = call.function();
    ClassModel owner = call.owner();
    Name name = call.declared().name();
    String declaration = function == null ? name.toString() : function.describe();
    boolean hasResult = call.role() == Call.Role.FUNCTION;
    variables.put("symname", call.symbol());
    variables.put("name", owner == null ? name.toString() : name.last().toString());
    variables.put("decl", declaration);
    variables.put(
        "fulldecl", hasResult ? call.result().spelling() + " " + declaration : declaration);
    variables.put("parentclassname", owner == null ? "" : owner.type().name().toString());
    variables.put("parentclasssymname", owner == null ? "" : owner.declared().targetName());
    variables.put("isvoid", Typedefs.isVoid(call.result()) ? "1" : "0");
    variables.put("overname", "");
    variables.putAll(conventions.variables());
    return variables;
  }
}
