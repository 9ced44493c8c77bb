package dev.quaff.ir.bind;

import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The results of the standard library's commonest functions, whose headers are not read. */
final class StandardResults {
  private static final Type DOUBLE = new Type.Builtin("double");
  private static final Type STRING = standard("string", null);
  private static final Set<String> SEQUENCES = Set.of("vector", "array", "deque");
  private static final Set<String> REAL_FUNCTIONS =
      Set.of(
          "sqrt", "cbrt", "pow", "exp", "log", "log2", "log10", "sin", "cos", "tan", "atan2",
          "hypot", "floor", "ceil", "round", "fabs", "fmod");

  private StandardResults() {}

  private static Type standard(String name, @Nullable List<Type> arguments) {
    return new Type.Named(Name.of("std").plus(new Name.Segment(name, arguments)));
  }

  /** The name after {@code std::}, or the empty string. */
  private static String nameOf(Name name) {
    return name.segments().size() == 2 && name.segments().get(0).identifier().equals("std")
        ? name.simple()
        : "";
  }

  private static String nameOf(@Nullable Type type) {
    return type != null && Typedefs.shape(TermTypes.value(type)) instanceof Type.Named named
        ? nameOf(named.name())
        : "";
  }

  private static @Nullable Type element(Type object, boolean sharesConst) {
    List<Type> arguments = ((Type.Named) Typedefs.shape(object)).name().last().arguments();
    return arguments == null || arguments.isEmpty()
        ? null
        : Types.reference(
            Types.qualify(arguments.get(0), sharesConst && Typedefs.isConst(object), false), false);
  }

  static @Nullable Type ofMethod(Type object, String method) {
    String owner = nameOf(object);
    if (owner.isEmpty()) {
      return null;
    }
    return switch (method) {
      case "size", "length", "capacity" -> new Type.Named(Name.of("size_t"));
      case "empty", "has_value", "contains" -> new Type.Builtin("bool");
      case "substr" -> Types.unqualified(object);
      case "c_str" ->
          owner.equals("string")
              ? new Type.Pointer(Types.constant(new Type.Builtin("char")))
              : null;
      case "at", "front", "back" -> SEQUENCES.contains(owner) ? element(object, true) : null;
      default -> null;
    };
  }

  static @Nullable Type ofOperator(String operator, List<@Nullable Type> operands) {
    Type first = operands.get(0);
    if (operator.equals("+")) {
      return operands.stream().anyMatch(operand -> nameOf(operand).equals("string"))
          ? STRING
          : null;
    } else if (first != null && operator.equals("[]") && SEQUENCES.contains(nameOf(first))) {
      return element(TermTypes.value(first), true);
    }
    boolean points = operator.equals("*") && operands.size() == 1 && nameOf(first).endsWith("_ptr");
    return first != null && points ? element(TermTypes.value(first), false) : null;
  }

  static @Nullable Type ofFunction(Name function, List<@Nullable Type> arguments) {
    String name = nameOf(function);
    List<Type> given = function.last().arguments();
    Type first = arguments.isEmpty() ? null : arguments.get(0);
    Type plain = first == null ? null : Types.unqualified(TermTypes.value(first));
    if (REAL_FUNCTIONS.contains(name)) {
      boolean narrowOrWide =
          plain == null || plain.key().equals("float") || plain.key().equals("long double");
      return !narrowOrWide ? DOUBLE : arguments.size() == 1 ? plain : null;
    }
    return switch (name) {
      case "string", "to_string" -> STRING;
      case "make_shared" -> given == null ? null : standard("shared_ptr", given);
      case "make_unique" -> given == null ? null : standard("unique_ptr", given);
      case "declval" ->
          given == null || given.isEmpty() ? null : Types.reference(given.get(0), true);
      case "move" -> plain == null ? null : Types.reference(plain, true);
      case "min", "max", "clamp", "abs" -> given == null || given.isEmpty() ? plain : given.get(0);
      case "make_pair", "make_tuple" -> ofValues(name.substring("make_".length()), arguments);
      default -> null;
    };
  }

  private static @Nullable Type ofValues(String template, List<@Nullable Type> arguments) {
    List<Type> values = new ArrayList<>();
    for (Type argument : arguments) {
      if (argument == null) {
        return null;
      }
      values.add(Typedefs.decay(TermTypes.value(argument)));
    }
    return standard(template, values);
  }
}
