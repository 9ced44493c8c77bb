package dev.quaff.lang.python;

import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.WrapperPlan;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A wrapper's parameters as Python sees them, without the object. */
record Signature(List<Argument> arguments, boolean variadic) {
  private static final Set<String> RESERVED =
      Set.of(
          "False",
          "None",
          "True",
          "and",
          "as",
          "assert",
          "async",
          "await",
          "break",
          "class",
          "continue",
          "def",
          "del",
          "elif",
          "else",
          "except",
          "exec",
          "finally",
          "for",
          "from",
          "global",
          "if",
          "import",
          "in",
          "is",
          "lambda",
          "nonlocal",
          "not",
          "or",
          "pass",
          "print",
          "raise",
          "return",
          "try",
          "while",
          "with",
          "yield",
          "self");

  /**
   * One argument.
   *
   * @param written its default value in C++, or the empty string
   * @param literal the same in Python, or null if Python cannot spell it
   */
  record Argument(String name, WrapperPlan.Input input, String written, @Nullable String literal) {
    Type type() {
      return input.operands().get(0).type();
    }
  }

  static Signature of(WrapperPlan plan, Typemaps typemaps) {
    List<Argument> arguments = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (WrapperPlan.Input input : plan.arguments()) {
      if ((plan.call().hasSelf() && input.first() == 0) || input.isVariadic()) {
        continue;
      }
      Parameter parameter = plan.call().parameters().get(input.first());
      Typemap doc = typemaps.search(input.operands(), plan.call().declared()).find("doc");
      String written =
          Objects.requireNonNullElse(
              doc == null ? null : doc.option("name"),
              typemaps.module().parameterName(parameter.name()));
      String name = RESERVED.contains(written) ? "_" + written : written;
      if (!CodeText.isIdentifier(name) || !taken.add(name)) {
        // Python's self counts, even where C++ has no object yet.
        name = "arg" + (input.first() + (WrapperSteps.initialises(plan.call()) ? 2 : 1));
      }
      arguments.add(
          new Argument(
              name,
              input,
              parameter.defaultValue().toString(),
              parameter.hasDefault() ? literal(parameter) : null));
    }
    return new Signature(arguments, plan.isVariadic());
  }

  /** A default argument as a Python literal, or null if it is anything else. */
  static @Nullable String literal(Parameter parameter) {
    Type type = Typedefs.shape(parameter.type());
    boolean constant =
        type instanceof Type.Reference reference && Typedefs.isConst(reference.target());
    type = constant ? Typedefs.shape(Objects.requireNonNull(Types.inner(type))) : type;
    Expression expression = parameter.defaultValue();
    if (type instanceof Type.Pointer
        && Set.of("0", "NULL", "nullptr").contains(expression.toString())) {
      return "None";
    }
    boolean plain =
        expression.lexemes().stream()
            .allMatch(
                each -> each.kind() != Lexeme.Kind.NAME || each.is("true") || each.is("false"));
    Value value = plain ? Evaluator.valueOf(expression) : null;
    String name =
        type instanceof Type.Builtin builtin
            ? builtin.name()
            : type.key().equals("size_t") ? "unsigned long" : "";
    if (value instanceof Value.Integral integral
        && !name.equals("char")
        && integral.type() != IntegerType.CHAR) {
      IntegerType integer = IntegerType.named(name);
      if (integer == IntegerType.BOOL) {
        return integral.value().signum() == 0 ? "False" : "True";
      }
      boolean fits =
          integer == null
              ? name.equals("float") || name.equals("double")
              : integer.holds(integral.value());
      return fits ? integral.value().toString() : null;
    } else if (value instanceof Value.Real real
        && (name.equals("float") || name.equals("double"))
        && Double.isFinite(real.value())) {
      return Double.toString(real.value()).replace('E', 'e');
    }
    return null;
  }

  /** Whether a {@code def} can spell it. */
  boolean isExpressible() {
    boolean optional = false;
    for (Argument argument : arguments) {
      optional |= argument.input.optional();
      if (optional && argument.literal == null) {
        return false;
      }
    }
    return !variadic;
  }

  /**
   * The keywords as the runtime reads them. A parameter that has been given another name also keeps
   * its C++ one, after a slash, unless another parameter now has that.
   */
  List<String> keywords() {
    List<String> names = names();
    List<String> keywords = new ArrayList<>();
    for (Argument argument : arguments) {
      String declared = argument.input.operands().get(0).name();
      boolean hasAlias = CodeText.isIdentifier(declared) && !names.contains(declared);
      keywords.add(hasAlias ? argument.name + "/" + declared : argument.name);
    }
    return keywords;
  }

  List<String> names() {
    return arguments.stream().map(Argument::name).toList();
  }

  /** The parameters as a {@code def} lists them; with annotations, if they are given. */
  List<String> declarations(@Nullable Function<Argument, String> annotation) {
    List<String> declarations = new ArrayList<>();
    for (Argument argument : arguments) {
      declarations.add(
          argument.name
              + (annotation == null ? "" : ": " + PythonCode.quote(annotation.apply(argument)))
              + (argument.literal == null ? "" : "=" + argument.literal));
    }
    return declarations;
  }
}
