package dev.quaff.typemaps.plan;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The C++ side of one method that the target language may override.
 *
 * @param inputs convert each argument to the target language
 * @param result converts the overrider's result into {@code c_result}; empty for {@code void}
 * @param outputs copy what the overrider changed back into the arguments
 * @param returned the expression to return; empty for {@code void}
 * @param usable false if a type cannot be converted, so that the overrider cannot be called
 */
public record DirectorPlan(
    Director.Method method,
    String signature,
    Locals locals,
    List<Input> inputs,
    String result,
    List<String> outputs,
    String returned,
    boolean usable) {
  /** The conversion of the parameters from {@code first} on into one argument. */
  public record Input(int first, String code) {}

  /** The statement that runs when there is no overrider to call. */
  public String fallback() {
    Function function = method.function();
    return function.is(Specifier.PURE)
        ? "QUAFF_THROW_PURE_VIRTUAL(" + Literals.quote(function.declared().name().toString()) + ");"
        : "return " + baseCall(function) + ";";
  }

  /** What a method that must not throw does once its overrider has failed; for others, nothing. */
  public String rescue() {
    Function function = method.function();
    FunctionSuffix suffix = function.type().suffix();
    if (!suffix.isNoexcept() && (suffix.thrown() == null || !suffix.thrown().isEmpty())) {
      return "";
    }
    return function.is(Specifier.PURE) ? "return " + neutral() + ";" : fallback();
  }

  /** A result that stands for none; empty for {@code void}. */
  public String neutral() {
    Type type = method.function().type().result();
    return Typedefs.isVoid(type)
        ? ""
        : "quaff::neutral< " + type.spelling() + " >(quaff::Prefer<1>())";
  }

  /** The call of a class's own method, without virtual dispatch. */
  static String baseCall(Function function) {
    return function.declared().name() + "(" + forwarded(function) + ")";
  }

  /** Plans a method. The conventions name each converted argument, and {@code result} the reply. */
  public static DirectorPlan of(
      Typemaps typemaps, Director.Method method, ClassModel owner, Conventions conventions) {
    Function function = method.function();
    Declared declared = function.declared().noEarlierThan(owner.declared().position());
    Typemaps.Site site =
        new Typemaps.Site(declared, conventions.variables(), new Locals())
            .with("symname", declared.targetName());
    List<Operand> operands = operands(function);
    operands.forEach(operand -> site.locals().reserve(operand.variable()));
    List<Input> inputs = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    boolean usable = !declared.isIgnored();
    int at = 0;
    while (usable && at < operands.size()) {
      Typemaps.Search search = typemaps.search(operands.subList(at, operands.size()), declared);
      Typemaps.Site here =
          site.with("input", conventions.input().apply(inputs.size()))
              .with("argnum", Integer.toString(at + 1))
              .with("owner", "0");
      Typemap in = search.find("in");
      Typemap typemap = search.find("directorin");
      boolean hidden =
          typemap == null
              ? operands.get(at).type().key().equals("...")
              : "0".equals(typemap.option("numinputs"))
                  || (typemap.isGeneric() && in != null && "0".equals(in.option("numinputs")));
      if (!hidden) {
        usable =
            typemap != null
                || refuse(
                    typemaps, declared, Warning.TYPEMAP_DIRECTORIN_UNDEF, operands.get(at).type());
        List<Operand> rest = operands.subList(at, operands.size());
        inputs.add(
            new Input(at, typemap == null ? "" : typemaps.expand(typemap, rest, here).code()));
      }
      Expansion output = search.expand("directorargout", here);
      if (output != null) {
        outputs.add(output.code());
      }
      at += typemap == null ? 1 : typemap.width();
    }
    Type type = function.type().result();
    String result = "";
    String returned = "";
    if (usable && !Typedefs.isVoid(type)) {
      CValues values = new CValues(typemaps.module());
      site.locals().declare("c_result", values.declare(type, "c_result"));
      String reply = Objects.requireNonNull(conventions.variables().get("result"));
      Expansion out =
          typemaps
              .searchNamed(type, "c_result", declared)
              .expand(
                  "directorout",
                  site.with("input", reply)
                      .with("result", "c_result")
                      .with(
                          "disown", declared.features().isOn("new") ? "SWIG_POINTER_DISOWN" : "0"));
      usable = out != null || refuse(typemaps, declared, Warning.TYPEMAP_DIRECTOROUT_UNDEF, type);
      result = out == null ? "" : out.code();
      returned = values.pass(type, "c_result", true);
    }
    return new DirectorPlan(
        method,
        signature(function, function.declared().name().last().toString()),
        site.locals(),
        inputs,
        result,
        outputs,
        returned,
        usable);
  }

  private static boolean refuse(Typemaps typemaps, Declared declared, Warning warning, Type type) {
    declared.warn(
        typemaps.diagnostics(),
        warning,
        "'"
            + declared.name()
            + "' cannot be overridden, because '"
            + type.spelling()
            + "' has no director typemap");
    return false;
  }

  /** The parameters, each with a name. */
  public static List<Operand> operands(Function function) {
    List<Operand> operands = new ArrayList<>();
    for (Parameter parameter : function.parameters()) {
      String name =
          parameter.name().isEmpty() || parameter.name().equals("self")
              ? "arg" + operands.size()
              : parameter.name();
      operands.add(
          new Operand(parameter.type(), parameter.name(), parameter.isEllipsis() ? "" : name));
    }
    return operands;
  }

  /** The parameter list, without its parentheses. */
  public static String parameterList(Function function) {
    return String.join(
        ", ",
        operands(function).stream()
            .map(operand -> operand.type().declare(operand.variable()))
            .toList());
  }

  /** The arguments that pass the parameters on. */
  public static String forwarded(Function function) {
    return String.join(
        ", ",
        operands(function).stream()
            .filter(operand -> !operand.variable().isEmpty())
            .map(
                operand ->
                    Typedefs.isObject(operand.type())
                        ? "quaff::pass(" + operand.variable() + ")"
                        : Typedefs.shape(operand.type()) instanceof Type.Reference reference
                                && reference.rvalue()
                            ? "std::move(" + operand.variable() + ")"
                            : operand.variable())
            .toList());
  }

  /**
   * A declaration of the function under a name, with its qualifiers and exception specification.
   */
  public static String signature(Function function, String name) {
    FunctionSuffix suffix = function.type().suffix();
    List<Type> thrown = suffix.thrown();
    String exceptions = suffix.isNoexcept() ? " noexcept" : "";
    if (thrown != null) {
      exceptions =
          thrown.isEmpty()
              ? " noexcept"
              : " QUAFF_THROWS("
                  + String.join(", ", thrown.stream().map(Type::spelling).toList())
                  + ")";
    }
    String declarator =
        name + "(" + parameterList(function) + ")" + suffix.qualifiers() + exceptions;
    return function.declared().name().last().isConversion() && name.contains("operator ")
        ? declarator
        : function.type().result().declare(declarator);
  }
}
