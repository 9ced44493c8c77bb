package dev.quaff.lang.java;

import dev.quaff.ir.syntax.Access;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints methods, constructors, accessors and constants. */
final class MethodPrinter {
  private final ProxyContext context;
  private final ProxyText text;
  private final GuardArguments guards;

  MethodPrinter(ProxyContext context, GuardArguments guards) {
    this.context = context;
    this.text = new ProxyText(context);
    this.guards = guards;
  }

  /** Any member but a type or a constructor. */
  String print(ProxyMember member) {
    if (member instanceof ProxyMethod method) {
      return method(method);
    } else if (member instanceof Property property) {
      Binding setter = property.setter();
      return (setter == null ? "" : accessor("set", property, setter) + "\n\n")
          + accessor("get", property, property.getter());
    } else if (member instanceof NamedValue value) {
      return Javadoc.of(context, value.declared())
          + text.modifiers(value.declared(), ProxyText.access(value.declared()))
          + " final static "
          + value.type()
          + " "
          + value.name()
          + " = "
          + value.value()
          + ";";
    }
    return ((Verbatim) member).code();
  }

  private String accessor(String verb, Property property, Binding binding) {
    String name =
        verb + Character.toUpperCase(property.name().charAt(0)) + property.name().substring(1);
    String returns = binding.signature().result().proxyType(true);
    return method(
        new ProxyMethod(
            name,
            returns,
            binding,
            null,
            property.isStatic(),
            binding.declared().access() == Access.PROTECTED,
            false,
            ProxyMethod.Relation.NONE));
  }

  @SuppressWarnings("ReferenceEquality") // A method has two bindings at most.
  private String method(ProxyMethod method) {
    Expansion result = result(method.binding());
    if (result == null) {
      return "";
    }
    String modifiers =
        text.modifiers(method.binding().declared(), method.isProtected() ? "protected" : "public");
    String block =
        text.block(
            method,
            binding ->
                ProxyText.asBlock(
                    (binding == method.upcall() ? Objects.requireNonNull(result(binding)) : result)
                        .code()));
    return Javadoc.of(context, method.binding())
        + ProxyText.join(
            " ",
            List.of(
                modifiers,
                method.isStatic() ? "static" : "",
                declaration(method, result),
                text.surround(block, method.binding().signature()::attributes)));
  }

  /** A method without its modifiers and body; or, after a warning, the empty string. */
  String declaration(ProxyMethod method) {
    Expansion result = result(method.binding());
    return result == null ? "" : declaration(method, result);
  }

  private static String declaration(ProxyMethod method, Expansion result) {
    Binding binding = method.binding();
    return method.returns()
        + " "
        + method.name()
        + parameters(binding.signature())
        + ThrowsClause.ofProxy(binding).add(result).text();
  }

  private @Nullable Expansion result(Binding binding) {
    return text.result(binding, "javaout", call(binding));
  }

  String constructor(Constructor constructor, ProxyClass owner) {
    Binding binding = constructor.binding();
    Signature signature = binding.signature();
    String rest = parameters(signature) + ThrowsClause.ofProxy(binding).text() + " ";
    String call = call(binding);
    String helper = "";
    if (ProxyText.needsHelper(signature)) {
      String name = "SwigConstruct" + owner.name().simple();
      helper =
          "private static "
              + signature.result().bridgeType(true)
              + " "
              + name
              + rest
              + text.surround(ProxyText.asBlock("return " + call + ";"), signature::attributes)
              + "\n\n";
      call =
          name
              + "("
              + String.join(
                  ", ", signature.parameters().stream().map(Signature.Argument::name).toList())
              + ")";
    }
    String modifiers = text.modifiers(binding.declared(), ProxyText.access(binding.declared()));
    return helper
        + Javadoc.of(context, binding)
        + (constructor.connects() ? "@java.lang.SuppressWarnings(\"this-escape\")\n" : "")
        + modifiers
        + " "
        + owner.name().simple()
        + rest
        + text.construction(constructor, owner, call);
  }

  /** The call of a C function, with the proxies that must outlive it. */
  String call(Binding binding) {
    List<String> arguments = new ArrayList<>();
    for (Signature.Argument argument : binding.signature().arguments()) {
      arguments.add(ProxyText.converted(argument));
      if (guards.isNeeded(binding.signature(), argument)) {
        String other = argument.attribute("pgcppname");
        arguments.add(other.isEmpty() ? argument.name() : other);
      }
    }
    return text.call(binding, arguments);
  }

  private static String parameters(Signature signature) {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (Signature.Argument argument : signature.parameters()) {
      list.add(argument.types().proxyType(false) + " " + argument.name());
    }
    return list.toString();
  }

  static String destructorName(ProxyClass type) {
    String name = type.code().attribute("javadestruct" + type.variant(), "methodname");
    return name.isEmpty() ? "delete" : name;
  }

  /** The method that deletes the object, or the empty string if a typemap takes it away. */
  String destructor(ProxyClass type) {
    String typemap = "javadestruct" + type.variant();
    TypeCode code = type.code();
    if (code.code(typemap).isEmpty()) {
      return "";
    }
    Binding binding = type.destructor();
    String modifiers = code.attribute(typemap, "methodmodifiers");
    String name = code.attribute(typemap, "methodname");
    text.checkDestructor(type, typemap);
    String call =
        binding == null
            ? "throw new UnsupportedOperationException(\"C++ destructor does not have public access\")"
            : call(binding);
    return (binding == null ? modifiers : text.modifiers(binding.declared(), modifiers))
        + " void "
        + name
        + "("
        + code.attribute(typemap, "parameters")
        + ")"
        + (binding == null ? "" : new ThrowsClause(binding).text())
        + " "
        + ProxyText.asBlock(
            code.code(typemap).replace("$jnicall", call).replace("$methodname", name));
  }
}
