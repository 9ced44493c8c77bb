package dev.quaff.lang.csharp;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.typemaps.plan.Call;
import java.util.List;
import java.util.Set;

/** Spells the optional parameters that the feature {@code cs:defaultargs} asks for. */
final class DefaultArguments {
  static final String FEATURE = "cs:defaultargs";

  private static final Set<String> NULLS = Set.of("nullptr", "NULL", "0");

  private DefaultArguments() {}

  /** What follows a parameter's name, which is empty if it is not optional. */
  static String of(Signature signature, Signature.Argument argument) {
    Call call = signature.call();
    Features features = call.features();
    Function function = call.function();
    if (function == null || !features.isOn(FEATURE)) {
      return "";
    }
    // The call's own parameters have lost their default values.
    Parameter parameter =
        function.parameters().get(argument.slot().first() - (call.hasSelf() ? 1 : 0));
    String type = Signature.plain(argument.types().proxyType(false));
    String given = features.option(FEATURE, parameter.name());
    if (given != null) {
      return " = " + given;
    }
    return parameter.hasDefault() ? " = " + translated(parameter, type) : "";
  }

  private static String translated(Parameter parameter, String type) {
    Expression value = parameter.defaultValue();
    if (Typedefs.shape(parameter.type()) instanceof Type.Pointer
        && NULLS.contains(value.toString())) {
      return "null";
    }
    List<Lexeme> lexemes = value.lexemes();
    if (lexemes.size() == 1 && lexemes.get(0).value() instanceof Value.Integral number) {
      // C# has the constant under another name, or in another scope.
      return type.equals("bool")
          ? Boolean.toString(number.value().signum() != 0)
          : "(" + type + ")(" + number.value() + ")";
    }
    String written = value.toString().replace("::", ".");
    return type.equals("float") && !written.endsWith("f") ? "(float)(" + written + ")" : written;
  }
}
