package dev.quaff.lang.python;

import dev.quaff.spi.script.DescriptorCode;
import java.util.List;
import java.util.Map;

/** The view models, each complete before the template of its name renders it. */
public final class Views {
  private Views() {}

  /**
   * A function that Python calls.
   *
   * @param guardsLocals whether constructing a local may throw
   */
  public record Wrapper(
      String name,
      List<String> locals,
      boolean cplusplus,
      boolean guardsLocals,
      List<String> steps,
      List<String> cleanup,
      String success,
      String failure) {}

  /** A function that chooses an overload. */
  public record Dispatcher(
      String name, List<String> locals, String readings, String choice, String failure) {}

  /** A function that reads or writes a global variable, or that sets a constant late. */
  public record Accessor(
      String signature, List<String> locals, String code, String success, String failure) {}

  /** A row of the extension's table of functions. Its texts are C expressions. */
  public record Entry(
      String name,
      String wrapper,
      String doc,
      String flatName,
      String flatDoc,
      String kind,
      String owner) {}

  /** What the runtime knows of a class. The constructor is empty if there is none. */
  public record ClassData(
      String name, String descriptor, String destructor, String constructor, boolean implicit) {}

  /** A row of the table of global variables. */
  public record Global(String name, String getter, String setter) {}

  /** The whole C or C++ file. */
  public record Extension(
      String name,
      List<String> defines,
      Map<String, String> sections,
      DescriptorCode types,
      String directors,
      List<ClassData> classes,
      List<Entry> entries,
      List<Global> globals,
      String globalsName) {}

  /**
   * The Python file.
   *
   * @param statics the object that holds the static data members, or empty if there are none
   */
  public record ProxyModule(
      String beginComments,
      String doc,
      String beginCode,
      String importCode,
      String extension,
      boolean nondynamic,
      String statics,
      boolean metaclass,
      List<String> statements) {}

  /** A Python class. */
  public record ProxyClass(
      String name, String bases, String doc, List<String> members, String register) {}

  /** A function that must be written in Python. The body's lines are already indented. */
  public record ProxyFunction(
      boolean isStatic, String name, String parameters, String returns, String body) {}
}
