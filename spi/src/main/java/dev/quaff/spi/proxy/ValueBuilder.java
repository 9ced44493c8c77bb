package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.VariableCalls;
import dev.quaff.typemaps.table.Typemap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Wraps constants and enumerations. A value is fetched from C unless it is asked to be a literal.
 */
final class ValueBuilder {
  private static final Type LONG_LONG = new Type.Builtin("long long");

  private final ProxyContext context;
  private final Vocabulary words;
  private final Bindings bindings;
  private final MacroTypes macros;

  ValueBuilder(ProxyContext context, Bindings bindings) {
    this.context = context;
    this.words = context.vocabulary();
    this.bindings = bindings;
    this.macros = new MacroTypes(context.generation());
  }

  /** The prefix is that of the flat names in the scope. */
  List<ProxyMember> constant(
      Constant constant, String name, String prefix, Predicate<String> inherited) {
    ProxyMember.NamedValue value =
        value(
            constant,
            typeOf(constant),
            prefix + name,
            context.hasProxies() ? name : prefix + name,
            "",
            inherited.test(name));
    return value == null ? List.of() : List.of(value);
  }

  private Type typeOf(Constant constant) {
    if (macros.isBitPattern(constant)) {
      acceptSignedFlags();
      return Type.INT;
    }
    return macros.isNegatedNumber(constant) ? Type.INT : widened(constant);
  }

  /** Flags whose top bit is set come out as a negative int, which unsigned parameters must take. */
  private void acceptSignedFlags() {
    context.typemaps().fragments().require("quaff_signed_flags", Location.NONE);
  }

  /** A {@code long} is 32 bits in these languages, and so is a macro unless it says otherwise. */
  private static Type widened(Constant constant) {
    IntegerType declared = IntegerType.named(Typedefs.shape(constant.type()).key());
    if (constant.value() instanceof Value.Integral integral
        && (declared == IntegerType.LONG || declared == IntegerType.UNSIGNED_LONG)) {
      BigInteger value = declared.wrap(integral.value()).value();
      if (!(declared.isSigned() ? IntegerType.INT : IntegerType.UNSIGNED_INT).holds(value)) {
        return IntegerType.LONG_LONG.holds(value)
            ? LONG_LONG
            : new Type.Builtin("unsigned long long");
      }
    }
    return constant.type();
  }

  /** The fallback is the text for a literal whose value is not known; or empty to fetch it. */
  private ProxyMember.@Nullable NamedValue value(
      Constant constant, Type type, String symbol, String name, String fallback, boolean hides) {
    Declared declared = constant.declared();
    Call call = VariableCalls.getter(constant, type, symbol);
    Signature signature = bindings.signatures().of(call);
    if (signature == null) {
      return null;
    }
    String proxyType = signature.result().proxyType(true);
    boolean wantsLiteral = declared.features().isOn(feature("const"));
    String literal = givenValue(declared);
    if (literal.isEmpty() && wantsLiteral) {
      literal =
          constant.value() == null
              ? fallback
              : Objects.requireNonNullElse(ValueText.of(constant.value(), proxyType), "");
    }
    if (!literal.isEmpty()) {
      return new ProxyMember.NamedValue(
          declared, name, proxyType, literal, wantsLiteral, hides, signature.result().proxy());
    }
    Binding getter = bindings.add(call.symbol(), call, signature);
    return getter == null
        ? null
        : new ProxyMember.NamedValue(
            declared, name, proxyType, fetched(getter), false, hides, signature.result().proxy());
  }

  private String givenValue(Declared declared) {
    Directive.Feature given = declared.features().byName().get(feature("constvalue"));
    return given == null ? "" : given.value();
  }

  private String feature(String name) {
    return words.prefix() + ":" + name;
  }

  /** A field's initializer is one expression, so the code of the result's typemap is of no use. */
  private String fetched(Binding getter) {
    Signature signature = getter.signature();
    String call = context.bridgeName() + "." + getter.name() + "()";
    String type = signature.result().proxyType(true);
    String own = signature.result().proxy().option("constant");
    if (own != null) {
      return own.replace("$value", call);
    }
    String plain = Signature.plain(type);
    return context.names().isGenerated(plain) ? "new " + plain + "(" + call + ", false)" : call;
  }

  /** Gives an enumeration as a type, or else its enumerators as constants. */
  List<ProxyMember> enumeration(EnumModel model, String prefix, Predicate<String> inherited) {
    Type type = model.type();
    ProxyMember.EnumStyle style =
        type == null || model.name().simple().isEmpty()
            ? ProxyMember.EnumStyle.SIMPLE
            : styleOf(model.declared());
    boolean isSimple = style == ProxyMember.EnumStyle.SIMPLE;
    boolean hasInstances =
        style == ProxyMember.EnumStyle.PROPER || style == ProxyMember.EnumStyle.TYPESAFE;
    Type carrier = carrier(model, hasInstances);
    EnumRange range = EnumRange.of(model, context.generation().module());
    if (range.needed() == IntegerType.UNSIGNED_INT) {
      acceptSignedFlags();
    }
    String flat =
        model.scoped() || !model.name().namespace().isEmpty() ? model.name().flat() + "_" : prefix;
    List<ProxyMember.NamedValue> values = new ArrayList<>();
    for (Constant enumerator : model.enumerators()) {
      String simple = enumerator.declared().targetName();
      String name =
          isSimple && !context.hasProxies()
              ? flat + simple
              : isSimple && model.scoped() ? model.name().simple() + "_" + simple : simple;
      String written = model.initializers().get(enumerator.declared().name().simple());
      ProxyMember.NamedValue value;
      if (hasInstances && written == null && givenValue(enumerator.declared()).isEmpty()) {
        value = new ProxyMember.NamedValue(enumerator.declared(), name, "", "", true, false);
      } else if (style == ProxyMember.EnumStyle.PROPER
          && context.language().keepsUnderlyingType()) {
        value = fixed(enumerator, name, Objects.requireNonNullElse(written, ""));
      } else {

        // A number need not be as wide as its neighbours.
        boolean isNarrow =
            !hasInstances
                && carrier.equals(LONG_LONG)
                && enumerator.value() instanceof Value.Integral integral
                && IntegerType.INT.holds(integral.value());
        String fallback =
            written != null
                ? written
                : values.isEmpty() ? "0" : values.get(values.size() - 1).name() + " + 1";
        value =
            value(
                enumerator,
                isNarrow ? Type.INT : carrier,
                flat + simple,
                name,
                fallback,
                isSimple && inherited.test(name));
      }
      if (value != null) {
        values.add(value);
      }
    }
    if (type == null || isSimple) {
      return List.copyOf(values);
    }
    TypeName name = context.names().nameOf(model);
    return List.of(
        new ProxyMember.Enumeration(
            model.declared(),
            name,
            codeOf(type, name, model.declared(), values),
            style,
            range,
            values));
  }

  /**
   * Enumerators that are numbers have the type in which their enumeration is passed, if it has one.
   */
  private Type carrier(EnumModel model, boolean hasInstances) {
    Type type = model.type();
    Typemap own =
        type == null || hasInstances
            ? null
            : context.typemaps().searchNamed(type, "", model.declared()).find(words.proxyType());
    if (type != null
        && own != null
        && !own.isBuiltIn()
        && ValueText.isInteger(own.code().strip())) {
      return type;
    }
    boolean isWide =
        EnumRange.of(model, context.generation().module())
            .isWide(hasInstances && context.language().keepsUnderlyingType());
    return isWide ? LONG_LONG : Type.INT;
  }

  /** An enumerator of a real enumeration type, whose value the language's compiler must know. */
  private ProxyMember.NamedValue fixed(Constant enumerator, String name, String written) {
    String value = givenValue(enumerator.declared());
    if (value.isEmpty()) {
      value =
          enumerator.value() instanceof Value.Integral integral
              ? integral.value().toString()
              : written;
    }
    return new ProxyMember.NamedValue(enumerator.declared(), name, "", value, true, false);
  }

  /** An enumeration that is only declared, or is ignored. */
  ProxyMember.Enumeration unknown(Type type, TypeName name, Declared declared) {
    Declared featured =
        new Declared(
            declared.location(),
            declared.name(),
            name.simple(),
            Access.PUBLIC,
            context.generation().module().lookup().featuresOf(type),
            "",
            declared.position());
    return new ProxyMember.Enumeration(
        featured,
        name,
        codeOf(type, name, declared, List.of()),
        styleOf(featured),
        null,
        List.of());
  }

  private TypeCode codeOf(
      Type type, TypeName name, Declared declared, List<ProxyMember.NamedValue> values) {
    String listed =
        values.stream().map(ProxyMember.NamedValue::name).collect(Collectors.joining(", "));
    return new TypeCode(context, type, name, declared, Map.of("enumvalues", listed));
  }

  private ProxyMember.EnumStyle styleOf(Declared declared) {
    return switch (declared.features().text(feature("enum"))) {
      case "proper" -> ProxyMember.EnumStyle.PROPER;
      case "typeunsafe" -> ProxyMember.EnumStyle.TYPEUNSAFE;
      case "simple" -> ProxyMember.EnumStyle.SIMPLE;
      default -> ProxyMember.EnumStyle.TYPESAFE;
    };
  }
}
