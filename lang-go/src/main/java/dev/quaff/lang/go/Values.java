package dev.quaff.lang.go;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Wraps constants and enumerators: as Go constants if their values are known, and else as
 * variables.
 */
public final class Values {
  /** A declaration, for the template. */
  public record View(List<String> doc, String keyword, String name, String type, String value) {}

  private static final Pattern SUFFIX = Pattern.compile("[uUlLzZ]");
  private static final Type GO_INT = new Type.Named(Name.of("intgo"));

  private final Context context;
  private final Calls calls;
  private final Set<Location> plainMacros = new HashSet<>();

  Values(Context context) {
    this.context = context;
    this.calls = new Calls(context);
    findPlainMacros(context.generation.syntax());
  }

  /**
   * Gives a function with the constant's name and type, or null if it is not wrapped.
   *
   * @param prefix the name of its class, or the empty string
   */
  @Nullable GoFunction constant(Constant constant, String prefix) {
    return add(
        constant,
        constant.type(),
        prefix + Names.exported(constant.declared().targetName()),
        prefix.isEmpty());
  }

  void enumeration(EnumModel model, String prefix) {
    Type type = model.type();
    // The name of a typedef alone makes no type of an enumerator.
    boolean isTyped = type != null && !model.name().simple().isEmpty() && model.isTagged();
    boolean isInCStruct =
        !context.generation.module().dialect().cplusplus()
            && !prefix.isEmpty()
            && !model.name().simple().isEmpty();
    for (Constant enumerator : model.enumerators()) {
      String own = enumerator.declared().targetName();
      String name =
          prefix + Names.exported(model.scoped() ? model.name().simple() + "_" + own : own);
      GoFunction value =
          add(enumerator, isTyped ? Objects.requireNonNull(type) : GO_INT, name, false);
      // C has one scope for all enumerators, so one from a struct is in the package under both
      // names.
      if (value != null && isInCStruct && context.names.offer(Names.exported(own))) {
        context.add("value", new View(List.of(), "var", Names.exported(own), value.result(), name));
      }
    }
  }

  private @Nullable GoFunction add(
      Constant constant, Type type, String name, boolean mayBeLiteral) {
    Calls.Typed typed = calls.type(VariableCalls.getter(constant, type, name));
    if (typed == null || !context.names.claim(name, constant.declared())) {
      return null;
    }
    GoFunction getter = typed.as(name, false);
    String go = getter.result();
    Value value = constant.value();
    String literal = mayBeLiteral && value != null ? literal(value, go) : null;
    if (literal != null) {
      String shown = isWidened(constant, go) ? "" : go;
      context.add(
          "value",
          new View(GoDoc.of(context.docs.of(constant.declared())), "const", name, shown, literal));
    } else if (calls.write(typed, "swigGet" + name, "") != null) {
      context.add(
          "value",
          new View(
              GoDoc.of(context.docs.of(constant.declared())),
              "var",
              name,
              go,
              "swigGet" + name + "()"));
    } else {
      return null;
    }
    return getter;
  }

  /**
   * Whether a macro has a larger type than {@code int} only because of its value. To SWIG it is an
   * {@code int}, so it is left untyped, which suits either.
   */
  private boolean isWidened(Constant constant, String type) {
    return (type.equals("uint") || type.equals("int64"))
        && plainMacros.contains(constant.declared().location());
  }

  /** Notes the macros in which no suffix, cast or name asks for a type. */
  private void findPlainMacros(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Directive.ConstantDecl constant
          && constant.isMacro()
          && constant.value().lexemes().stream().allMatch(Values::isUntyped)) {
        plainMacros.add(constant.location());
      } else if (node instanceof Declaration.Namespace namespace) {
        findPlainMacros(namespace.members());
      }
    }
  }

  private static boolean isUntyped(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.PUNCTUATOR
        || (lexeme.kind() == Lexeme.Kind.NUMBER && !SUFFIX.matcher(lexeme.text()).find());
  }

  private static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    text.chars()
        .forEach(
            c ->
                literal.append(
                    c < ' '
                        ? String.format(Locale.ROOT, "\\x%02x", c)
                        : (c == '"' || c == '\\' ? "\\" : "") + (char) c));
    return literal.append('"').toString();
  }

  private static @Nullable String literal(Value value, String type) {
    if (value instanceof Value.Text text) {
      // The encoding of other characters is the C compiler's choice.
      boolean plain =
          type.equals("string") && text.value().chars().allMatch(c -> c > 0 && c < 0x7f);
      return plain ? quote(text.value()) : null;
    } else if (type.startsWith("float")) {
      double number =
          value instanceof Value.Real real
              ? real.value()
              : ((Value.Integral) value).value().doubleValue();
      boolean fits =
          type.equals("float32") ? Float.isFinite((float) number) : Double.isFinite(number);
      return fits && Double.compare(number, -0.0) != 0
          ? Double.toString(number).replace('E', 'e')
          : null;
    }
    IntegerType holder =
        switch (type) {
          case "int" -> IntegerType.INT;
          case "uint" -> IntegerType.UNSIGNED_INT;
          case "int8" -> IntegerType.SIGNED_CHAR;
          case "byte" -> IntegerType.UNSIGNED_CHAR;
          case "int16" -> IntegerType.SHORT;
          case "uint16" -> IntegerType.UNSIGNED_SHORT;
          case "int64" -> IntegerType.LONG_LONG;
          case "uint64" -> IntegerType.UNSIGNED_LONG_LONG;
          default -> null;
        };
    if (!(value instanceof Value.Integral integral)) {
      return null;
    }
    return holder != null
        ? holder.wrap(integral.value()).value().toString()
        : type.equals("bool") ? Boolean.toString(integral.value().signum() != 0) : null;
  }
}
