package dev.quaff.lang.java;

import dev.quaff.ir.text.CodeText;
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

/** Prints classes, interfaces and enumerations. */
public final class TypePrinter {
  /** What a proxy has besides its typemaps' code, for the template. */
  public record Support(boolean isRoot, String closer) {}

  private final ProxyContext context;
  private final ProxyText text;
  private final MethodPrinter methods;
  private final DirectorPrinter directors;
  private final Closeables closeables;

  TypePrinter(ProxyContext context, MethodPrinter methods, DirectorPrinter directors) {
    this.context = context;
    this.text = new ProxyText(context);
    this.methods = methods;
    this.directors = directors;
    this.closeables = new Closeables(context);
  }

  Unit unit(TypeMember type) {
    return new Unit(type.name(), type.code().code("javaimports"), print(type));
  }

  private String print(TypeMember type) {
    if (type instanceof ProxyClass proxy) {
      return Javadoc.of(context, proxy.model().declared()) + proxy(proxy);
    } else if (type instanceof Enumeration enumeration) {
      return (enumeration.range() == null ? "" : Javadoc.of(context, enumeration.declared()))
          + enumeration(enumeration);
    } else if (type instanceof Interface face) {
      return face(face);
    }
    TypeCode code = type.code();
    return text.type(
        head(type, code.code("javabase"), List.of()),
        List.of(code.code("javabody"), support(type, true, ""), code.code("javacode")));
  }

  private String proxy(ProxyClass type) {
    TypeCode code = type.code();
    String closer = closeables.closerOf(type);
    List<String> parts = new ArrayList<>();
    String destructor = MethodPrinter.destructorName(type);
    parts.add(code.code("javabody" + type.variant()).replace("$javadestructor", destructor));
    parts.add(support(type, type.parent() == null, closer));
    parts.add(
        type.destructor() == null
            ? ""
            : code.code("javafinalize").replace("$javadestructor", destructor));
    parts.add(methods.destructor(type));
    parts.add(directors.print(type));
    parts.add(code.code("javacode"));
    for (ProxyMember member : type.members()) {
      if (member instanceof TypeMember nested) {
        parts.add(print(nested));
      } else {
        parts.add(
            member instanceof Constructor constructor
                ? methods.constructor(constructor, type)
                : methods.print(member));
      }
    }
    List<String> interfaces = new ArrayList<>(type.interfaces());
    interfaces.add(closer.isEmpty() ? "" : "java.lang.AutoCloseable");
    return text.type(head(type, type.base(), interfaces), parts);
  }

  private String support(TypeMember type, boolean isRoot, String closer) {
    return isInterface(type.code()) ? "" : context.render("support", new Support(isRoot, closer));
  }

  /** Whether a typemap has turned a proxy into an interface. */
  static boolean isInterface(TypeCode code) {
    return CodeText.mentions(code.code("javaclassmodifiers"), "interface");
  }

  private String face(Interface type) {
    TypeCode code = type.code();
    List<String> parts =
        new ArrayList<>(List.of(code.attribute("javainterfacecode", "declaration")));
    type.methods().stream()
        .map(methods::declaration)
        .filter(line -> !line.isEmpty())
        .forEach(line -> parts.add(line + ";"));
    return text.type(
        code.code("javainterfacemodifiers")
            + " "
            + type.name().simple()
            + clause("extends", type.bases()),
        parts);
  }

  private String enumeration(Enumeration type) {
    String name = type.name().simple();
    List<String> lines = new ArrayList<>();
    for (NamedValue value : type.enumerators()) {
      String number = value.value();
      lines.add(
          switch (type.style()) {
            case PROPER ->
                Javadoc.of(context, value.declared())
                    + value.name()
                    + (number.isEmpty() ? "" : "(" + number + ")");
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
    String enumerators =
        type.style() == EnumStyle.PROPER
            ? String.join(",\n", lines) + ";"
            : String.join("\n", lines);
    TypeCode code = type.code();
    return text.type(
        head(type, code.code("javabase"), List.of()),
        List.of(enumerators, code.code("javabody"), code.code("javacode")));
  }

  private static String head(TypeMember type, String base, List<String> interfaces) {
    String modifiers = type.code().code("javaclassmodifiers");
    if (!type.name().outer().isEmpty() && !CodeText.mentions(modifiers, "static")) {
      modifiers = modifiers.replaceFirst("\\b(class|enum|interface)\\s*$", "static $1");
    }
    List<String> all = new ArrayList<>(List.of(type.code().code("javainterfaces")));
    all.addAll(interfaces);
    return head(modifiers, type.name().simple(), base, all);
  }

  static String head(String modifiers, String name, String base, List<String> interfaces) {
    return modifiers
        + " "
        + name
        + clause("extends", List.of(base))
        + clause("implements", interfaces);
  }

  private static String clause(String keyword, List<String> names) {
    String list = ProxyText.join(", ", names);
    return list.isEmpty() ? "" : " " + keyword + " " + list;
  }
}
