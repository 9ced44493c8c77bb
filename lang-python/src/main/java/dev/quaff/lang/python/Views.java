package dev.quaff.lang.python;

import dev.quaff.typemaps.output.TypeTable;
import dev.quaff.typemaps.plan.DirectorClass;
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

  /** A function that chooses an overload. With two rounds, the first takes only exact matches. */
  public record Dispatcher(
      String name, List<String> locals, int rounds, List<Overload> overloads, String failure) {}

  /** One overload. It is tried if the condition on the number of arguments holds. */
  public record Overload(String condition, List<Check> checks, String wrapper) {}

  /** The test of one argument. The condition is empty unless the argument is optional. */
  public record Check(String condition, String code, String rejected) {}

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
      TypeTable types,
      String directors,
      List<ClassData> classes,
      List<Entry> entries,
      List<Global> globals,
      String globalsName) {}

  /** The header of {@code -external-runtime}. */
  public record ExternalRuntime(String runtime) {}

  /** The declarations of all the director classes. */
  public record DirectorHeader(String guard, List<DirectorClass> classes) {}

  /**
   * A director's override of a virtual method.
   *
   * @param fallback the statement that runs when there is no Python object to call
   * @param rescue for a method that must not throw, what to do instead; otherwise empty
   */
  public record DirectorMethod(
      String signature,
      String name,
      String fallback,
      boolean callsPython,
      List<String> locals,
      List<String> arguments,
      List<String> inputs,
      String onError,
      List<String> outputs,
      String returned,
      String rescue) {}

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
