package dev.quaff.frontend.parse;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.syntax.Selector;
import dev.quaff.ir.type.Name;
import java.util.ArrayList;
import java.util.List;

/** Turns deprecated spellings into the directives that replaced them. */
final class Deprecations {
  private Deprecations() {}

  /** {@code %pragma nodefault} and its opposite set a feature. Any other pragma is returned. */
  static Directive modernise(Directive.Pragma pragma, Diagnostics diagnostics) {
    if (!pragma.language().isEmpty() && !pragma.language().equals("swig")) {
      return pragma;
    }
    return switch (pragma.name()) {
      case "nodefault", "no_default" -> {
        diagnostics.warn(
            Warning.DEPRECATED_NODEFAULT,
            pragma.location(),
            "this pragma leaves out destructors too, which leaks; use %nodefaultctor");
        yield noDefault(pragma.location(), "1");
      }
      case "makedefault", "make_default" -> noDefault(pragma.location(), "");
      default -> pragma;
    };
  }

  private static Directive noDefault(Location location, String value) {
    return new Directive.Feature(location, "nodefault", value, List.of(), List.of(), Selector.ALL);
  }

  /** An {@code ignore} typemap is an {@code in} typemap that takes no argument. */
  static Directive modernise(Directive.TypemapDefinition typemap, Diagnostics diagnostics) {
    if (typemap.method().equals("except")) {
      diagnostics.warn(
          Warning.DEPRECATED_EXCEPT_TM,
          typemap.location(),
          "%typemap(except) has no effect; use %exception");
    }
    if (!typemap.method().equals("ignore")) {
      return typemap;
    }
    diagnostics.warn(
        Warning.DEPRECATED_IGNORE_TM,
        typemap.location(),
        "%typemap(ignore) is deprecated; use %typemap(in, numinputs=0)");
    List<Attribute> options = new ArrayList<>(typemap.options());
    options.add(new Attribute("numinputs", "0"));
    return new Directive.TypemapDefinition(
        typemap.location(), "in", options, typemap.targets(), typemap.code());
  }

  /** {@code %name(x)} renames only the declaration that follows it. */
  static void addNamed(Location location, String name, List<Node> declared, List<Node> output) {
    Name old = Name.EMPTY;
    for (Node node : declared) {
      if (node instanceof Declaration.FunctionDecl function) {
        old = function.name();
      } else if (node instanceof Declaration.VariableDecl variable) {
        old = variable.name();
      } else if (node instanceof Declaration.ClassDecl type) {
        old = type.name();
      } else if (node instanceof Declaration.EnumDecl enumeration) {
        old = enumeration.name();
      } else if (node instanceof Directive.ConstantDecl constant) {
        old = Name.of(constant.name());
      }
      if (!old.isEmpty()) {
        break;
      }
    }
    output.add(
        new Declaration.Skipped(
            location, old.simple(), Warning.DEPRECATED_NAME, "%name is deprecated; use %rename"));
    if (!old.isEmpty()) {
      output.add(new Directive.Rename(location, name, List.of(), new Selector(old, null)));
    }
    output.addAll(declared);
    if (!old.isEmpty()) {
      output.add(new Directive.Rename(location, "", List.of(), new Selector(old, null)));
    }
  }
}
