package dev.quaff.lang.tcl;

import dev.quaff.ir.expr.Literals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the module registers when it loads. */
final class Registry {
  private final Views.Table commands = table("quaff_commands");
  private final Views.Table variables = table("quaff_variables");
  private final List<Views.Table> tables = new ArrayList<>(List.of(commands, variables));
  private final List<Views.TclClass> classes = new ArrayList<>();

  private static Views.Table table(String name) {
    return new Views.Table(name, new ArrayList<>());
  }

  static String orNull(@Nullable String function) {
    return function == null ? "NULL" : function;
  }

  /** Adds an entry to a list, unless it has no function. */
  static void add(
      List<Views.Entry> entries, String name, @Nullable String call, @Nullable String set) {
    if (call != null) {
      entries.add(new Views.Entry(Literals.quote(name), call, orNull(set)));
    }
  }

  void addCommand(String name, @Nullable String wrapper) {
    add(commands.entries(), name, wrapper, null);
  }

  void addVariable(String name, @Nullable String getter, @Nullable String setter) {
    add(variables.entries(), name, getter, setter);
  }

  /** Gives the C name of a new table of a class's members. */
  String addTable(List<Views.Entry> entries) {
    if (entries.isEmpty()) {
      return "NULL";
    }
    String name = "quaff_members_" + tables.size();
    tables.add(new Views.Table(name, entries));
    return name;
  }

  void addClass(Views.TclClass type) {
    classes.add(type);
  }

  List<Views.Table> tables() {
    return tables;
  }

  List<Views.TclClass> classes() {
    return classes;
  }
}
