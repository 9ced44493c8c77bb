package dev.quaff.lang.python;

import dev.quaff.spi.script.DescriptorCode;
import dev.quaff.typemaps.plan.SlotPlan;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /**
   * A wrapper as runtime/slot_calls.hpp has it, with its overloads in the order in which to try
   * them.
   */
  public record SlotCall(String symbol, String text, String numbers, List<String> bodies) {}

  /** A function that chooses an overload. */
  public record Dispatcher(
      String name, List<String> locals, String readings, String choice, String failure) {}

  /** A function that reads or writes a global variable, or that sets a constant late. */
  public record Accessor(
      String signature, List<String> locals, String code, String success, String failure) {}

  /** Some rows of the extension's table of functions. All its texts are C expressions. */
  public record EntryGroup(String owner, List<String> wrappers, List<String> texts) {}

  /** What the runtime knows of a class. What it lacks is {@code NULL}. */
  public record ClassData(
      String name,
      String descriptor,
      String destructor,
      String release,
      String copy,
      String constructor,
      boolean implicit) {}

  /** A row of the table of global variables. */
  public record Global(String name, String getter, String setter) {}

  /** The whole C or C++ file. */
  public record Extension(
      String name,
      List<String> defines,
      Map<String, String> sections,
      DescriptorCode types,
      String directors,
      boolean slots,
      List<SlotPlan.Converter> converters,
      List<ClassData> classes,
      List<EntryGroup> entries,
      List<Global> globals,
      String globalsName,
      boolean initialisesApart) {}

  /**
   * The Python file.
   *
   * @param statics the object that holds the static data members, or empty if there are none
   * @param helpers the definitions of SWIG's own helpers that the user's code names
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
      boolean mixedOverloads,
      String helpers,
      boolean directors,
      boolean typing,
      Set<String> opaqueClasses,
      List<String> statements) {}

  /**
   * A Python class.
   *
   * @param nativeBase what {@code object} stands for among its bases, or empty for itself
   */
  public record ProxyClass(
      String name,
      String bases,
      String nativeBase,
      String doc,
      List<String> members,
      String register) {}

  /** A function that must be written in Python. The body's lines are already indented. */
  public record ProxyFunction(
      boolean isStatic, String name, String parameters, String returns, String body) {}
}
