package dev.quaff.lang.tcl;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The names by which Tcl knows a module.
 *
 * @param namespace empty without {@code -namespace}
 * @param prefix what comes before the name of each command and linked variable
 */
record TclPackage(String name, String version, String namespace, String prefix) {
  static TclPackage of(Generation generation) {
    Flags flags = generation.flags();
    String name = generation.module().name();
    if (!CodeText.isIdentifier(name)) {
      throw new FatalError(
          Location.NONE,
          "'" + name + "' cannot name a Tcl module, because it is not an identifier");
    }
    String version = flags.value("pkgversion", "0.0");
    if (flags.has("pkgversion") && !version.matches("\\d+(\\.\\d+)*([ab]\\d+(\\.\\d+)*)?")) {
      throw new FatalError(
          Location.NONE, "-pkgversion needs a version such as 1.2 or 2.0b1, not '" + version + "'");
    }
    String prefix = flags.value("prefix", "");
    if (flags.has("namespace")) {
      String namespace = prefix.isEmpty() ? name : prefix;
      return new TclPackage(name, version, namespace, namespace + "::");
    }
    return new TclPackage(name, version, "", prefix.isEmpty() ? "" : prefix + "_");
  }

  /** How {@code load} spells the name in that of the function that it calls. */
  String loadName() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT)
        + name.substring(1).toLowerCase(Locale.ROOT);
  }

  /** The macros for the runtime and the user's code, without {@code #define}. */
  List<String> defines() {
    List<String> defines = new ArrayList<>();
    defines.add("SWIGTCL");
    defines.add("SWIG_init " + loadName() + "_Init");
    defines.add("SWIG_version " + Literals.quote(version));
    defines.add("SWIG_prefix " + Literals.quote(prefix));
    if (!namespace.isEmpty()) {
      defines.add("SWIG_namespace " + Literals.quote(namespace));
    }
    return defines;
  }
}
