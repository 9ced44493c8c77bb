package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.Variable;
import java.util.List;

/** Makes the rows of the extension's table of functions. */
final class Entries {
  private Entries() {}

  /** A row with no documentation and no class. */
  static Views.Entry plain(String name, String function, String kind) {
    return new Views.Entry(
        Literals.quote(name), function, "NULL", Literals.quote(name), "NULL", kind, "NULL");
  }

  /** A row for a method of the runtime's own. */
  static Views.Entry method(String name, String flatName, String function) {
    return new Views.Entry(
        Literals.quote(name),
        function,
        "NULL",
        Literals.quote(flatName),
        "NULL",
        "QUAFF_METHOD",
        "NULL");
  }

  /** The row that finishes a class. */
  static Views.Entry register(String name, String classData) {
    return new Views.Entry(
        "NULL", "NULL", "NULL", Literals.quote(name), "NULL", "QUAFF_REGISTER", "&" + classData);
  }

  /**
   * A row for a wrapper.
   *
   * @param name its name in its class or module
   * @param owner the address of its class's data, or {@code NULL}
   */
  static Views.Entry of(
      Wrapped wrapped,
      String name,
      String flatName,
      String kind,
      String owner,
      Docstrings docstrings) {
    String doc = docstrings.of(wrapped, name);
    String flatDoc = kind.equals("QUAFF_FUNCTION") ? "" : docstrings.of(wrapped, flatName);
    Signature signature = wrapped.signature();
    if (signature != null) {
      // CPython takes this first line off the docstring, and gives it to inspect.signature.
      List<String> parameters = signature.declarations(null);
      if (kind.equals("QUAFF_METHOD") || kind.equals("QUAFF_INIT")) {
        parameters.add(0, "$self");
      }
      doc = name + "(" + String.join(", ", parameters) + ")\n--\n\n" + doc;
    }
    return new Views.Entry(
        Literals.quote(name),
        wrapped.function(),
        text(doc),
        Literals.quote(flatName),
        text(flatDoc),
        kind,
        owner);
  }

  /** A row for a data member's getter or setter, which carries the member's own documentation. */
  static Views.Entry accessor(Wrapped wrapped, Variable variable, Docstrings docstrings) {
    String symbol = wrapped.call().symbol();
    return new Views.Entry(
        Literals.quote(variable.declared().targetName()),
        wrapped.function(),
        text(docstrings.of(variable)),
        Literals.quote(symbol),
        text(docstrings.of(wrapped, symbol)),
        "QUAFF_ACCESSOR",
        "NULL");
  }

  private static String text(String doc) {
    return doc.isEmpty() ? "NULL" : Literals.quote(doc);
  }
}
