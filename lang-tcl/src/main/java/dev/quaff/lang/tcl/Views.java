package dev.quaff.lang.tcl;

import dev.quaff.spi.script.ModuleText;
import dev.quaff.spi.script.WrapperBody;
import java.util.List;

/** What the templates print. Texts are C: a name is quoted, and a missing function is NULL. */
public final class Views {
  private Views() {}

  /** A function that converts its arguments, calls C and sets the interpreter's result. */
  public record Wrapper(String name, boolean cplusplus, WrapperBody body) {}

  /** A command or a method; or, with its getter as {@code call}, a variable or a field. */
  public record Entry(String name, String call, String set) {}

  /** An array of entries. */
  public record Table(String name, List<Entry> entries) {}

  /** A class, by the names of its tables and the descriptors of its bases. */
  public record TclClass(
      String name,
      String descriptor,
      String constructor,
      String destructor,
      String methods,
      String fields,
      List<String> bases,
      boolean director) {}

  /** The whole file. {@code safeInit} is empty if a safe interpreter must not load it. */
  public record File(
      List<String> defines,
      ModuleText text,
      List<Table> tables,
      List<TclClass> classes,
      String safeInit) {}
}
