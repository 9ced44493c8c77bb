package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.List;
import java.util.Map;

/** Finds the namespace that {@code %nspace} or {@code %nspacemove} gives to a type. */
final class TargetNamespaces {
  private static final String FEATURE = "nspace";

  private final Map<String, Draft.Body> classes;
  private final Dialect dialect;
  private final Diagnostics diagnostics;

  TargetNamespaces(Map<String, Draft.Body> classes, Dialect dialect, Diagnostics diagnostics) {
    this.classes = classes;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
  }

  /** The namespace's parts. A nested type follows the class around it. */
  List<String> of(Declared type) {
    if (!dialect.has(Dialect.Ability.NAMESPACES)) {
      return List.of();
    }
    Declared outermost = outermost(type);
    boolean followsOuter = dialect.release().isAtLeast(4, 3) || isMoved(outermost);
    Declared deciding = followsOuter ? outermost : type;
    if (isMoved(deciding)) {
      return destination(deciding);
    }
    if (!deciding.features().isOn(FEATURE)) {
      return List.of();
    }
    return outermost.name().qualifier().segments().stream().map(Name.Segment::identifier).toList();
  }

  /** Warns if a rule tries to move a nested type away from the class around it. */
  void checkNested(Declared type) {
    Declared outermost = outermost(type);
    String own = type.features().text(FEATURE);
    Directive.Feature rule = type.features().byName().get(FEATURE);
    boolean namesIt = rule != null && !rule.selector().name().isEmpty();
    if (dialect.has(Dialect.Ability.NAMESPACES)
        && namesIt
        && (isMoved(type) || dialect.release().isAtLeast(4, 3))
        && !own.equals(outermost.features().text(FEATURE))) {
      type.warn(
          diagnostics,
          Warning.TYPE_NSPACE_SETTING,
          "the namespace that is set for '"
              + type.name()
              + "' is ignored, because it goes with '"
              + outermost.name()
              + "'");
    }
  }

  private Declared outermost(Declared type) {
    Name around = type.name().qualifier();
    Draft.Body outer =
        around.isEmpty() ? null : classes.get(Typedefs.canonical(new Type.Named(around)).key());
    return outer == null ? type : outermost(outer.declared());
  }

  private static boolean isMoved(Declared type) {
    return type.features().isOn(FEATURE) && !type.features().text(FEATURE).equals("1");
  }

  private List<String> destination(Declared type) {
    String written = type.features().text(FEATURE).replace(" ", "");
    List<String> parts = List.of(written.replaceFirst("^::", "").split("::", -1));
    if (!parts.stream().allMatch(CodeText::isIdentifier)) {
      diagnostics.error(
          type.location(),
          "'"
              + type.name()
              + "' cannot be moved to '"
              + written
              + "', which is not the name of a namespace");
      return List.of();
    }
    return parts;
  }
}
