package dev.quaff.lang.lua;

import dev.quaff.spi.script.DescriptorCode;
import java.util.List;
import java.util.Map;

/** What the templates print. Texts are C: a name is quoted, and a missing function is NULL. */
public final class Views {
  private Views() {}

  /** A function that converts its arguments, calls C and pushes the results. */
  public record Wrapper(
      String name,
      boolean cplusplus,
      List<String> locals,
      List<String> steps,
      List<String> cleanup) {}

  /** What a member is to the runtime. */
  public enum Kind {
    FUNCTION,
    NATIVE,
    VARIABLE,
    METHOD,
    FIELD,
    BASE
  }

  /** A member of a scope or a class. For a variable or a field, {@code call} is the getter. */
  public record Member(String name, Kind kind, String call, String set) {}

  /** An array of members. */
  public record Table(String name, List<Member> members) {}

  /** The module or a namespace. */
  public record Scope(String path, String table) {}

  /** A class. */
  public record LuaClass(
      String scope,
      String name,
      String descriptor,
      String table,
      String constructor,
      String destructor,
      String release,
      boolean director,
      boolean flatNames) {}

  /** The statements that set the constants of one scope. */
  public record Constants(String scope, List<String> code) {}

  /** The whole file. {@code luaCode} has a string literal for each line of {@code %luacode}. */
  public record File(
      List<String> defines,
      Map<String, String> sections,
      DescriptorCode types,
      String directors,
      List<Table> tables,
      List<Scope> scopes,
      List<LuaClass> classes,
      List<Constants> constants,
      List<String> luaCode) {}
}
