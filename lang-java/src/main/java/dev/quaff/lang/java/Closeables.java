package dev.quaff.lang.java;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.spi.proxy.Binding;
import dev.quaff.spi.proxy.Hierarchy;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyNames;
import dev.quaff.spi.proxy.TypeCode;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Decides which proxies introduce {@code close}. One does if that clashes with nothing above or
 * below it.
 */
final class Closeables {
  private static final Pattern CLOSE = Pattern.compile("\\bclose\\s*\\(\\s*\\)");

  /** A base that a typemap gives may have any method, unless it is one of these. */
  private static final Pattern HARMLESS_BASE =
      Pattern.compile("|.*(Exception|Throwable|Error)|java\\.util\\.Abstract.*", Pattern.DOTALL);

  private final ProxyContext context;
  private final Hierarchy hierarchy;
  private final Set<ClassSymbol> clashing = new HashSet<>();
  private final Set<ClassSymbol> aboveClash = new HashSet<>();
  private boolean surveyed;

  Closeables(ProxyContext context) {
    this.context = context;
    this.hierarchy = new Hierarchy(context);
  }

  /**
   * The name of the method that {@code close} is to call; or the empty string for no {@code close}.
   */
  String closerOf(ProxyClass type) {
    ClassModel parent = type.parent();
    Binding destructor = type.destructor();
    String typemap = "javadestruct" + type.variant();
    TypeCode code = type.code();
    boolean plain =
        !code.code(typemap).isEmpty()
            && code.attribute(typemap, "parameters").isEmpty()
            && !TypePrinter.isInterface(code)
            && (destructor == null || new ThrowsClause(destructor).text().isEmpty());
    return plain && isFree(type.model()) && (parent == null || !isFree(parent))
        ? MethodPrinter.destructorName(type)
        : "";
  }

  private boolean isFree(ClassModel type) {
    if (!surveyed) {
      surveyed = true;
      for (ClassModel each : context.generation().module().classes().values()) {
        if (!each.isUnnamed() && hasClose(each)) {
          clashing.add(each.symbol());
          hierarchy.chain(each).forEach(above -> aboveClash.add(above.symbol()));
        }
      }
    }
    return !aboveClash.contains(type.symbol())
        && hierarchy.chain(type).stream().noneMatch(above -> clashing.contains(above.symbol()));
  }

  private boolean hasClose(ClassModel type) {
    TypeCode code = context.codeOf(type);
    String written =
        code.code("javacode")
            + code.code("javabody")
            + code.attribute("javadestruct", "methodname")
            + "()";
    return declaresClose(written)
        || code.code("javainterfaces").contains("Closeable")
        || !HARMLESS_BASE
            .matcher(hierarchy.parentOf(type) == null ? code.code("javabase") : "")
            .matches()
        || wrapsClose(type);
  }

  private static boolean declaresClose(String code) {
    return code.contains("close") && CLOSE.matcher(code).find();
  }

  private static boolean wrapsClose(ClassModel type) {
    for (Item member : type.members()) {
      boolean isMethod =
          member instanceof OverloadSet set && set.declared().targetName().equals("close");
      boolean isCode =
          member instanceof Item.Instruction instruction
              && instruction.directive() instanceof Directive.Insert insert
              && insert.section().equals("proxycode")
              && declaresClose(insert.code());
      if (isMethod || isCode) {
        return true;
      }
    }
    return type.bases().stream().filter(ProxyNames::isInterface).anyMatch(Closeables::wrapsClose);
  }
}
