package dev.quaff.lang.csharp;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.proxy.Binding;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyMember.Constructor;
import dev.quaff.spi.proxy.ProxyMember.NamedValue;
import dev.quaff.spi.proxy.ProxyMember.Property;
import dev.quaff.spi.proxy.ProxyMember.Verbatim;
import dev.quaff.spi.proxy.ProxyMethod;
import dev.quaff.spi.proxy.ProxyText;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.spi.proxy.TypeCode;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints methods, constructors, properties and constants. */
final class MethodPrinter {
  private final ProxyContext context;
  private final ProxyText text;
  private final PendingChecks checks;

  MethodPrinter(ProxyContext context) {
    this.context = context;
    this.text = new ProxyText(context);
    this.checks = new PendingChecks(context);
  }

  /** Any member but a type or a constructor. */
  String print(ProxyMember member) {
    ProxyMember alias = KeywordAliases.of(context, member);
    return alias == null ? alone(member) : alone(member) + "\n\n" + alone(alias);
  }

  private String alone(ProxyMember member) {
    if (member instanceof ProxyMethod method) {
      return method(method);
    } else if (member instanceof Property property) {
      return property(property);
    } else if (member instanceof NamedValue value) {
      Expansion typemap = value.typemap();
      return XmlDoc.of(context, value.declared())
          + attributes(value.declared())
          + line(typemap == null ? null : typemap.option("outattributes"))
          + modifiers(value.declared(), value.hides())
          + (value.isLiteral() ? " const " : " static readonly ")
          + value.type()
          + " "
          + value.name()
          + " = "
          + value.value()
          + ";";
    }
    return ((Verbatim) member).code();
  }

  private String modifiers(Declared declared, boolean hides) {
    return text.modifiers(declared, ProxyText.access(declared) + (hides ? " new" : ""));
  }

  /** The line that {@code %csattributes} gives a declaration, or the empty string. */
  static String attributes(Declared declared) {
    return line(declared.features().text("cs:attributes"));
  }

  static String line(@Nullable String code) {
    return code == null || code.isBlank() ? "" : code.strip() + "\n";
  }

  private String method(ProxyMethod method) {
    Binding binding = method.binding();
    String block = text.block(method, each -> converted(each, "csout"));
    if (block.isEmpty()) {
      return "";
    }
    List<String> usual =
        List.of(
            method.isProtected() ? "protected" : "public",
            method.relation() == ProxyMethod.Relation.HIDES ? "new" : "",
            method.relation() == ProxyMethod.Relation.OVERRIDES
                ? "override"
                : method.isVirtual() ? "virtual" : "");
    String modifiers = text.modifiers(binding.declared(), ProxyText.join(" ", usual)).strip();
    Function function = binding.signature().call().function();
    if (function != null && function.callee().pointee() != null) {
      // The modifiers were written for the pointee, whose bases a smart pointer does not have.
      modifiers = modifiers.replaceAll("\\s*\\b(override|sealed|new)\\b", "");
    }
    return XmlDoc.of(context, binding)
        + attributes(binding.declared())
        + line(binding.signature().result().proxy().option("outattributes"))
        + ProxyText.join(
            " ",
            List.of(
                modifiers,
                method.isStatic() ? "static" : "",
                declaration(method),
                text.surround(block, binding.signature()::attributes)));
  }

  /** A method without its modifiers and body. */
  static String declaration(ProxyMethod method) {
    return method.returns() + " " + method.name() + parameters(method.binding().signature());
  }

  private String converted(Binding binding, String typemap) {
    Expansion result = text.result(binding, typemap, call(binding));
    if (result == null) {
      return "";
    }
    return checks.add(
        typemap.equals("csout") ? block(result.code(), binding) : result.code().strip(),
        result.option("excode"));
  }

  /** An expression body becomes a block, which has room for the check of exceptions. */
  private static String block(String code, Binding binding) {
    String plain = code.strip();
    if (!plain.startsWith("=>")) {
      return ProxyText.asBlock(plain);
    }
    boolean isVoid = binding.signature().result().proxyType(true).equals("void");
    return ProxyText.asBlock((isVoid ? "" : "return ") + plain.substring("=>".length()));
  }

  private String property(Property property) {
    Binding getter = property.getter();
    Binding setter = property.setter();
    String head =
        ProxyText.join(
            " ",
            List.of(
                modifiers(getter.declared(), property.hides()),
                property.isStatic() ? "static" : "",
                getter.signature().result().proxyType(true),
                property.name()));
    String accessors =
        ProxyText.join(
            "\n", List.of(setter == null ? "" : setter(setter), converted(getter, "csvarout")));
    return XmlDoc.of(context, getter.declared())
        + attributes(getter.declared())
        + text.type(head, List.of(accessors));
  }

  private String setter(Binding binding) {
    Signature signature = binding.signature();
    List<Signature.Argument> parameters = signature.parameters();
    Typemaps.Site site =
        signature
            .site()
            .with("imcall", call(binding))
            .with("imfuncname", binding.name())
            .with("csinput", "value");
    Expansion own =
        parameters.isEmpty()
            ? null
            : parameters.get(parameters.size() - 1).slot().search().expand("csvarin", site);
    if (own != null && !own.typemap().isBuiltIn()) {
      return checks.add(own.code().strip(), own.option("excode"));
    }
    return "set "
        + text.surround(
            checks.add(ProxyText.asBlock(call(binding) + ";$excode"), null), signature::attributes);
  }

  String constructor(Constructor constructor, ProxyClass owner) {
    Binding binding = constructor.binding();
    Signature signature = binding.signature();
    String call = call(binding);
    String helper = "";
    if (ProxyText.needsHelper(signature)) {
      String name = "SwigConstruct" + owner.name().simple();
      String modifiers =
          signature.attributes("pre").stream().anyMatch(code -> CodeText.mentions(code, "fixed"))
              ? "private static unsafe "
              : "private static ";
      helper =
          line(signature.result().bridge().option("outattributes"))
              + modifiers
              + signature.result().bridgeType(true)
              + " "
              + name
              + parameters(signature)
              + " "
              + text.surround(ProxyText.asBlock("return " + call + ";"), signature::attributes)
              + "\n\n";
      call =
          name
              + signature.parameters().stream()
                  .map(
                      argument ->
                          argument.attribute("cshin").isEmpty()
                              ? argument.name()
                              : argument.attribute("cshin"))
                  .collect(Collectors.joining(", ", "(", ")"));
    }
    String modifiers = text.modifiers(binding.declared(), ProxyText.access(binding.declared()));
    TypeCode code = owner.code();
    String excode =
        code.has("csconstruct", "excode") ? code.attribute("csconstruct", "excode") : null;
    return helper
        + XmlDoc.of(context, binding)
        + attributes(binding.declared())
        + modifiers
        + " "
        + owner.name().simple()
        + parameters(signature)
        + " "
        + checks.add(text.construction(constructor, owner, call), excode);
  }

  private String call(Binding binding) {
    return text.call(
        binding, binding.signature().arguments().stream().map(ProxyText::converted).toList());
  }

  private static String parameters(Signature signature) {
    return signature.parameters().stream()
        .map(
            argument ->
                Objects.requireNonNullElse(argument.types().proxy().option("inattributes"), "")
                    + argument.types().proxyType(false)
                    + " "
                    + argument.name()
                    + DefaultArguments.of(signature, argument))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /**
   * Stands for a destructor that is not public. An exception in a finalizer would end the process.
   */
  private static String refusal(String parameters) {
    return (CodeText.mentions(parameters, "disposing") ? "if (disposing) " : "")
        + "throw new global::System.MethodAccessException(\"C++ destructor does not have public access\")";
  }

  /** The method that deletes the object, or the empty string if a typemap takes it away. */
  String destructor(ProxyClass type) {
    String typemap = "csdisposing" + type.variant();
    TypeCode code = type.code();
    if (code.code(typemap).isEmpty()) {
      return "";
    }
    Binding binding = type.destructor();
    String name = code.attribute(typemap, "methodname");
    String modifiers = code.attribute(typemap, "methodmodifiers");
    text.checkDestructor(type, typemap);
    modifiers += type.parent() == null ? " virtual" : " override";
    String call = binding == null ? refusal(code.attribute(typemap, "parameters")) : call(binding);
    return (binding == null ? modifiers : text.modifiers(binding.declared(), modifiers))
        + " void "
        + name
        + "("
        + code.attribute(typemap, "parameters")
        + ") "
        + ProxyText.asBlock(code.code(typemap).replace("$imcall", call));
  }
}
