package dev.quaff.lang.ruby;

import dev.quaff.spi.script.ModuleText;
import dev.quaff.spi.script.WrapperBody;
import java.util.List;

/** What the templates print. Texts are C: a name is quoted, and what is absent is empty. */
public final class Views {
  private Views() {}

  /** A method or an accessor. The opening runs before any local exists, and so may raise. */
  public record Wrapper(
      String name, String parameters, boolean cplusplus, List<String> opening, WrapperBody body) {}

  /** The function that frees an object. */
  public record Destructor(String name, String type, String statements) {}

  /**
   * The statements that define a class.
   *
   * @param outer the module that has it, unless it is at the top level
   * @param includedBases with {@code hasImpl}, the descriptors of the bases
   * @param libraryMixin the library's own module that has its Ruby methods, without quotes
   */
  public record RubyClass(
      String comment,
      String variable,
      String outer,
      String name,
      String superclass,
      String descriptor,
      boolean constructible,
      boolean hasImpl,
      List<String> includedBases,
      String libraryMixin,
      List<String> mixins,
      String mark,
      String destroy,
      boolean tracked) {}

  /**
   * The whole file. Ruby code has a string literal for each line.
   *
   * @param variable holds the innermost of the modules
   * @param modules the outermost first; none with {@code -globalmodule}
   */
  public record File(
      ModuleText text,
      String comment,
      String variable,
      List<String> modules,
      List<String> classes,
      List<String> libraryCode,
      List<String> rubyCode) {}
}
