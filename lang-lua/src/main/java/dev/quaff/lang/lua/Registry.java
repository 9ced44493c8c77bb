package dev.quaff.lang.lua;

import dev.quaff.ir.expr.Literals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers what the module registers when it loads. A scope is named by its path, with dots. */
final class Registry {
  /** The path of the module itself. */
  static final String MODULE = "";

  private final List<Views.Table> tables = new ArrayList<>();
  private final Map<String, Views.Table> scopes = new LinkedHashMap<>();
  private final List<Views.LuaClass> classes = new ArrayList<>();
  private final Map<String, List<String>> constants = new LinkedHashMap<>();

  static String within(String scope, String name) {
    return scope.isEmpty() ? name : scope + "." + name;
  }

  /** Adds a member to a table, unless it has no function. */
  static void add(
      Views.Table table,
      String name,
      Views.Kind kind,
      @Nullable String call,
      @Nullable String set) {
    if (call != null) {
      table.members().add(new Views.Member(Literals.quote(name), kind, call, orNull(set)));
    }
  }

  static String orNull(@Nullable String function) {
    return function == null ? "NULL" : function;
  }

  Views.Table newTable() {
    Views.Table table = new Views.Table("quaff_members_" + tables.size(), new ArrayList<>());
    tables.add(table);
    return table;
  }

  /** The members of the module or of a namespace. */
  Views.Table scope(String path) {
    return scopes.computeIfAbsent(path, unused -> newTable());
  }

  void addClass(Views.LuaClass type) {
    classes.add(type);
  }

  void addConstant(String scope, String code) {
    constants.computeIfAbsent(scope, unused -> new ArrayList<>()).add(code);
  }

  List<Views.Table> tables() {
    return tables;
  }

  List<Views.LuaClass> classes() {
    return classes;
  }

  List<Views.Scope> scopes() {
    List<Views.Scope> views = new ArrayList<>();
    scopes.forEach((path, table) -> views.add(new Views.Scope(Literals.quote(path), table.name())));
    return views;
  }

  List<Views.Constants> constants() {
    List<Views.Constants> views = new ArrayList<>();
    constants.forEach((path, code) -> views.add(new Views.Constants(Literals.quote(path), code)));
    return views;
  }
}
