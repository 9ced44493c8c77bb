package dev.quaff.lang.java;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.text.CodeText;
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
import java.util.regex.Pattern;

/** Prints classes, interfaces and enumerations. */
public final class TypePrinter extends TypeLayout {
  /** What a proxy has besides its typemaps' code, for the template. */
  public record Support(boolean isRoot, String closer) {}

  private static final Pattern KEYWORD = Pattern.compile("\\b(class|enum|interface)\\s*$");

  private final ProxyContext context;
  private final ProxyText text;
  private final MethodPrinter methods;
  private final DirectorPrinter directors;
  private final Closeables closeables;

  TypePrinter(ProxyContext context, MethodPrinter methods, DirectorPrinter directors) {
    super(context);
    this.context = context;
    this.text = new ProxyText(context);
    this.methods = methods;
    this.directors = directors;
    this.closeables = new Closeables(context);
  }

  /** A callback that goes through the bridge has parameters whose types only the bridge imports. */
  @Override
  protected String imports(TypeMember type) {
    boolean needsBridge = type instanceof ProxyClass proxy && !directors.hosted(proxy).isEmpty();
    return ProxyText.join(
        "\n", List.of(super.imports(type), needsBridge ? context.pragma("jniclassimports") : ""));
  }

  @Override
  protected String comment(Declared declared) {
    return Javadoc.of(context, declared);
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
    return value.name() + (value.value().isEmpty() ? "" : "(" + value.value() + ")");
  }

  @Override
  protected String opaque(TypeMember type) {
    TypeCode code = type.code();
    return text.type(
        head(type, code.code("javabase"), List.of()),
        List.of(code.code("javabody"), support(type, true, ""), code.code("javacode")));
  }

  @Override
  protected String proxy(ProxyClass type) {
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
    parts.addAll(members(type));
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

  @Override
  protected String face(Interface type) {
    TypeCode code = type.code();
    List<String> parts =
        new ArrayList<>(List.of(code.attribute("javainterfacecode", "declaration")));
    for (ProxyMethod method : type.methods()) {
      String line = methods.declaration(method);
      if (!line.isEmpty()) {
        parts.add(Javadoc.of(context, method.binding()) + line + ";");
      }
    }
    return text.type(
        code.code("javainterfacemodifiers")
            + " "
            + type.name().simple()
            + clause("extends", type.bases()),
        parts);
  }

  @Override
  protected String enumeration(Enumeration type) {
    String enumerators = enumerators(type) + (type.style() == EnumStyle.PROPER ? ";" : "");
    TypeCode code = type.code();
    return text.type(
        head(type, code.code("javabase"), List.of()),
        List.of(enumerators, code.code("javabody"), code.code("javacode")));
  }

  private static String head(TypeMember type, String base, List<String> interfaces) {
    String modifiers = type.code().code("javaclassmodifiers");
    if (!type.name().outer().isEmpty() && !CodeText.mentions(modifiers, "static")) {
      modifiers = KEYWORD.matcher(modifiers).replaceFirst("static $1");
    }
    List<String> all = new ArrayList<>(List.of(type.code().code("javainterfaces")));
    all.addAll(interfaces);
    return head(modifiers, type.name().simple(), base, all);
  }

  static String head(String modifiers, String name, String base, List<String> interfaces) {
    return ProxyText.join(" ", List.of(modifiers, name))
        + clause("extends", List.of(base))
        + clause("implements", interfaces);
  }

  private static String clause(String keyword, List<String> names) {
    String list = ProxyText.join(", ", names);
    return list.isEmpty() ? "" : " " + keyword + " " + list;
  }
}
