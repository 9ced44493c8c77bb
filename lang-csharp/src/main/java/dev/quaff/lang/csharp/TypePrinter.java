package dev.quaff.lang.csharp;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.proxy.EnumRange;
import dev.quaff.spi.proxy.Hierarchy;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyMember.Constructor;
import dev.quaff.spi.proxy.ProxyMember.EnumStyle;
import dev.quaff.spi.proxy.ProxyMember.Enumeration;
import dev.quaff.spi.proxy.ProxyMember.Interface;
import dev.quaff.spi.proxy.ProxyMember.NamedValue;
import dev.quaff.spi.proxy.ProxyMember.TypeMember;
import dev.quaff.spi.proxy.ProxyText;
import dev.quaff.spi.proxy.TypeCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints classes, interfaces and enumerations. */
public final class TypePrinter {
  /** What a proxy without a base has besides its typemaps' code, for the template. */
  public record Support(boolean isOpen) {}

  private final ProxyContext context;
  private final ProxyText text;
  private final MethodPrinter methods;
  private final DirectorPrinter directors;

  TypePrinter(ProxyContext context, MethodPrinter methods, DirectorPrinter directors) {
    this.context = context;
    this.text = new ProxyText(context);
    this.methods = methods;
    this.directors = directors;
  }

  Unit unit(TypeMember type) {
    return new Unit(type.name(), type.code().code("csimports"), print(type));
  }

  private String print(TypeMember type) {
    if (type instanceof ProxyClass proxy) {
      return XmlDoc.of(context, proxy.model().declared()) + proxy(proxy);
    } else if (type instanceof Enumeration enumeration) {
      return (enumeration.range() == null ? "" : XmlDoc.of(context, enumeration.declared()))
          + enumeration(enumeration);
    } else if (type instanceof Interface face) {
      return face(face);
    }
    TypeCode code = type.code();
    return text.type(
        head(type, List.of(code.code("csbase"), code.code("csinterfaces"))),
        List.of(code.code("csbody"), support(code), code.code("cscode")));
  }

  private String proxy(ProxyClass type) {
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
    for (ProxyMember member : type.members()) {
      if (member instanceof TypeMember nested) {
        parts.add(hiding(type, nested));
      } else {
        parts.add(
            member instanceof Constructor constructor
                ? methods.constructor(constructor, type)
                : methods.print(member));
      }
    }
    parts.add(directors.print(type));
    List<String> bases =
        new ArrayList<>(List.of(type.base(), code.code("csinterfaces" + type.variant())));
    bases.addAll(type.interfaces());
    return text.type(head(type, bases), parts);
  }

  /** A nested type, which says so if it hides a member of a base. */
  private String hiding(ProxyClass outer, TypeMember nested) {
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

  private String face(Interface type) {
    TypeCode code = type.code();
    List<String> parts = new ArrayList<>(List.of(code.attribute("csinterfacecode", "declaration")));
    type.methods().forEach(method -> parts.add(MethodPrinter.declaration(method) + ";"));
    return text.type(
        head(code.code("csinterfacemodifiers"), type.name().simple(), type.bases()), parts);
  }

  private String enumeration(Enumeration type) {
    String name = type.name().simple();
    boolean isProper = type.style() == EnumStyle.PROPER;
    List<String> lines = new ArrayList<>();
    for (NamedValue value : type.enumerators()) {
      String number = value.value();
      lines.add(
          switch (type.style()) {
            case PROPER ->
                XmlDoc.of(context, value.declared())
                    + MethodPrinter.attributes(value.declared())
                    + value.name()
                    + (number.isEmpty() ? "" : " = " + number);
            case TYPESAFE ->
                methods.print(
                    new NamedValue(
                        value.declared(),
                        value.name(),
                        name,
                        "new "
                            + name
                            + "(\""
                            + value.name()
                            + (number.isEmpty() ? "\")" : "\", " + number + ")"),
                        false,
                        false));
            default -> methods.print(value);
          });
    }
    TypeCode code = type.code();
    String base =
        isProper && code.code("csbase").isEmpty() ? underlying(type.range()) : code.code("csbase");
    return text.type(
        head(type, List.of(base, code.code("csinterfaces"))),
        List.of(
            String.join(isProper ? ",\n" : "\n", lines), code.code("csbody"), code.code("cscode")));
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
    return modifiers + " " + name + (list.isEmpty() ? "" : " : " + list);
  }
}
