package dev.quaff.lang.perl5;

import dev.quaff.spi.script.ModuleText;
import dev.quaff.spi.script.VariableCode;
import dev.quaff.spi.script.WrapperBody;
import java.util.ArrayList;
import java.util.List;

/** What the templates print. In C, a Perl name is quoted and a missing function is NULL. */
public final class Views {
  private Views() {}

  /** An XS function that calls C. It reads {@code count} arguments, and takes least to most. */
  public record Wrapper(
      String name,
      boolean cplusplus,
      int count,
      int least,
      String most,
      String usage,
      WrapperBody body) {}

  /** A function that reads or writes a variable for Perl's magic. */
  public record Accessor(String name, boolean sets, VariableCode code) {}

  /** A sub that the wrapper installs. */
  public record Function(String name, String wrapper) {}

  /** A sub that takes a package before its arguments. */
  public record Constructor(String name, String wrapper, String descriptor) {}

  /** A scalar that stands for a C variable. */
  public record Variable(String name, String getter, String setter) {}

  /** What the runtime knows of a proxy class. */
  public record RuntimeClass(String name, String descriptor, String destructor, String release) {}

  /** The C file. */
  public record File(
      ModuleText text,
      String packageName,
      List<Function> functions,
      List<Constructor> constructors,
      List<Variable> variables,
      List<RuntimeClass> classes,
      List<String> constants) {}

  /** A name in the {@code .pm} for something of the low-level package. */
  public record Alias(String name, String target, boolean isCode) {}

  /** A package of the {@code .pm}. Its constants are subs, and its shadows the user's code. */
  public record Scope(
      String name, List<Alias> aliases, List<Alias> constants, List<String> shadows) {
    Scope(String name) {
      this(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  /** How an overloaded operator calls its method. */
  public enum Form {
    /** With swapped operands it calls the reflected method. */
    BINARY,
    SYMMETRIC,
    UNARY,
    /** It passes the int that marks C++'s postfix operator. */
    POSTFIX,
    CALL
  }

  /** An entry of {@code use overload}. */
  public record Operator(String symbol, Form form, String method, String reflected) {
    Operator as(Form other) {
      return new Operator(symbol, other, method, reflected);
    }
  }

  /** A proxy class. Its nested classes are second names of packages. */
  public record ProxyClass(
      Scope scope, List<String> bases, List<Operator> operators, List<Alias> nested) {}

  /** The {@code .pm}. {@code staticBoot} is empty unless the module is linked in. */
  public record PerlModule(
      String module,
      List<String> imports,
      String staticBoot,
      Scope top,
      List<ProxyClass> classes,
      String pragmas,
      String code,
      String pod) {}
}
