package dev.quaff.lang.csharp;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.proxy.EnumRange;
import dev.quaff.spi.proxy.Hierarchy;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyMember.Constructor;
import dev.quaff.spi.proxy.ProxyMember.EnumStyle;
import dev.quaff.spi.proxy.ProxyMember.Enumeration;
import dev.quaff.spi.proxy.ProxyMember.Interface;
import dev.quaff.spi.proxy.ProxyMember.NamedValue;
import dev.quaff.spi.proxy.ProxyMember.TypeMember;
import dev.quaff.spi.proxy.ProxyMethod;
import dev.quaff.spi.proxy.ProxyText;
import dev.quaff.spi.proxy.TypeCode;
import dev.quaff.spi.proxy.TypeLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints classes, interfaces and enumerations. */
public final class TypePrinter extends TypeLayout {
  /** What a proxy without a base has besides its typemaps' code, for the template. */
  public record Support(boolean isOpen) {}

  private final ProxyContext context;
  private final ProxyText text;
  private final MethodPrinter methods;
  private final DirectorPrinter directors;

  TypePrinter(ProxyContext context, MethodPrinter methods, DirectorPrinter directors) {
    super(context);
    this.context = context;
    this.text = new ProxyText(context);
    this.methods = methods;
    this.directors = directors;
  }

  @Override
  protected String comment(Declared declared) {
    return XmlDoc.of(context, declared);
  }

  @Override
  protected String constructor(Constructor constructor, ProxyClass owner) {
    return methods.constructor(constructor, owner);
  }

  @Override
  protected String member(ProxyMember member) {
    return methods.print(member);
  }

  @Override
  protected String enumerator(NamedValue value) {
    return MethodPrinter.attributes(value.declared())
        + value.name()
        + (value.value().isEmpty() ? "" : " = " + value.value());
  }

  @Override
  protected String opaque(TypeMember type) {
    TypeCode code = type.code();
    return text.type(
        head(type, List.of(code.code("csbase"), code.code("csinterfaces"))),
        List.of(code.code("csbody"), support(code), code.code("cscode")));
  }

  @Override
  protected String proxy(ProxyClass type) {
    TypeCode code = type.code();
    if (code.isCustom("csfinalize")) {
      type.model()
          .declared()
          .warn(
              context.generation().diagnostics(),
              Warning.NO_EFFECT,
              "the 'csfinalize' typemap has no effect; the finalizer is in 'csdispose'");
    }
    List<String> parts = new ArrayList<>();
    parts.add(code.code("csbody" + type.variant()));
    parts.add(type.parent() == null ? support(code) : "");
    parts.add(code.code("csdispose" + type.variant()));
    parts.add(methods.destructor(type));
    parts.add(code.code("cscode"));
    parts.addAll(members(type));
    parts.add(directors.print(type));
    List<String> bases =
        new ArrayList<>(List.of(type.base(), code.code("csinterfaces" + type.variant())));
    bases.addAll(type.interfaces());
    return text.type(head(type, bases), parts);
  }

  /** A nested type, which says so if it hides a member of a base. */
  @Override
  protected String nested(TypeMember nested, ProxyClass outer) {
    String printed = print(nested);
    String modifiers = nested.code().code("csclassmodifiers") + " " + nested.name().simple();
    boolean hides = new Hierarchy(context).inheritsName(outer.model(), nested.name().simple());
    return hides && !CodeText.mentions(modifiers, "new")
        ? printed.replaceFirst(
            Pattern.quote(modifiers), Matcher.quoteReplacement("new " + modifiers))
        : printed;
  }

  private String support(TypeCode code) {
    String modifiers = code.code("csclassmodifiers");
    boolean hasObjects =
        !CodeText.mentions(modifiers, "interface") && !CodeText.mentions(modifiers, "static");
    return hasObjects
        ? context.render(
            "support",
            new Support(
                !CodeText.mentions(modifiers, "sealed") && !CodeText.mentions(modifiers, "struct")))
        : "";
  }

  @Override
  protected String face(Interface type) {
    TypeCode code = type.code();
    List<String> parts = new ArrayList<>(List.of(code.attribute("csinterfacecode", "declaration")));
    for (ProxyMethod method : type.methods()) {
      parts.add(XmlDoc.of(context, method.binding()) + MethodPrinter.declaration(method) + ";");
    }
    return text.type(
        head(code.code("csinterfacemodifiers"), type.name().simple(), type.bases()), parts);
  }

  @Override
  protected String enumeration(Enumeration type) {
    boolean isProper = type.style() == EnumStyle.PROPER;
    TypeCode code = type.code();
    String base =
        isProper && code.code("csbase").isEmpty() ? underlying(type.range()) : code.code("csbase");
    return text.type(
        head(type, List.of(base, code.code("csinterfaces"))),
        List.of(enumerators(type), code.code("csbody"), code.code("cscode")));
  }

  /** The type that holds an enumeration, or the empty string for {@code int}. */
  private static String underlying(@Nullable EnumRange range) {
    if (range == null) {
      return "";
    }
    return switch (Objects.requireNonNullElse(range.declared(), range.needed())) {
      case CHAR, SIGNED_CHAR -> "sbyte";
      case BOOL, UNSIGNED_CHAR -> "byte";
      case SHORT -> "short";
      case UNSIGNED_SHORT -> "ushort";
      case UNSIGNED_INT -> "uint";
      case LONG, LONG_LONG -> "long";
      case UNSIGNED_LONG, UNSIGNED_LONG_LONG -> "ulong";
      default -> "";
    };
  }

  private static String head(TypeMember type, List<String> bases) {
    TypeCode code = type.code();
    return MethodPrinter.line(code.code("csattributes"))
        + head(code.code("csclassmodifiers"), type.name().simple(), bases);
  }

  static String head(String modifiers, String name, List<String> bases) {
    String list = ProxyText.join(", ", bases);
    return ProxyText.join(" ", List.of(modifiers, name)) + (list.isEmpty() ? "" : " : " + list);
  }
}
