package dev.quaff.ir.model;

import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.TypePrinter;
import java.util.List;
import java.util.Set;

/**
 * One way to call a function. A function with default arguments gives one for each count.
 *
 * @param type the whole signature
 * @param arity how many of the parameters this call passes
 * @param compact whether the wrapper itself supplies the default arguments
 * @param overrideKey equal for two functions if one would override or hide the other
 */
public record Function(
    Declared declared,
    Kind kind,
    Type.Callable type,
    int arity,
    boolean compact,
    Set<Specifier> specifiers,
    Callee callee,
    String overrideKey) {
  /** How a function relates to a class. */
  public enum Kind {
    FREE,
    METHOD,
    STATIC_METHOD,
    CONSTRUCTOR,
    DESTRUCTOR
  }

  /** The parameters that this call passes. */
  public List<Parameter> parameters() {
    return type.parameters().subList(0, arity);
  }

  public boolean is(Specifier specifier) {
    return specifiers.contains(specifier);
  }

  /** Whether some default arguments are left to the compiler. */
  public boolean isShortened() {
    return arity < type.parameters().size();
  }

  public boolean isExtension() {
    return callee.extension() != null;
  }

  public Features features() {
    return declared.features();
  }

  public Function with(Declared otherDeclared, Callee otherCallee) {
    return new Function(
        otherDeclared, kind, type, arity, compact, specifiers, otherCallee, overrideKey);
  }

  /** For messages: {@code Class::name(int,char const *) const}. */
  public String describe() {
    return declared.name() + TypePrinter.SOURCE.signature(type.withParameters(parameters()));
  }
}
