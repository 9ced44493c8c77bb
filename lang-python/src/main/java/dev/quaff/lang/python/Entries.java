package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.Variable;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.List;

/**
 * The extension's table of functions. A pointer in a table costs 32 bytes in a shared library, so
 * the texts of many rows are packed into one string, which runtime/module.h takes apart.
 */
final class Entries {
  /** Some compilers take no string of 64 KB. */
  private static final int GROUP_TEXT = 16_000;

  /** As {@code QuaffKind} has them. */
  enum Kind {
    FUNCTION('F'),
    METHOD('M'),
    ACCESSOR('A'),
    READER('G'),
    STATIC('S'),
    INIT('I'),
    NEW('N'),
    REGISTER('R'),
    COPY('C');

    private final char letter;

    Kind(char letter) {
      this.letter = letter;
    }
  }

  private final Typemaps typemaps;
  private final List<Views.EntryGroup> groups = new ArrayList<>();
  private String owner = "";
  private int groupText = GROUP_TEXT;

  Entries(Typemaps typemaps) {
    this.typemaps = typemaps;
  }

  List<Views.EntryGroup> groups() {
    return groups;
  }

  /** Starts the rows of a class, by the name of its data; or with the empty string, ends them. */
  void belongTo(String classData) {
    owner = classData;
    groupText = GROUP_TEXT;
  }

  /** A row with no documentation. Its wrapper is {@code NULL} if the runtime does the work. */
  void add(Kind kind, String name, String wrapper) {
    add(kind, "", name, wrapper, "", "");
  }

  /** A row for a wrapper. {@code name} is the one in its class or module. */
  void add(Kind kind, String name, String flatName, Wrapped wrapped, Docstrings docstrings) {
    String doc = docstrings.of(wrapped, name);
    String flatDoc = kind == Kind.FUNCTION ? "" : docstrings.ofFlat(wrapped, flatName);
    Signature signature = wrapped.signature(typemaps);
    if (signature != null) {
      // CPython takes this first line off the docstring, and gives it to inspect.signature.
      List<String> parameters = signature.declarations(null);
      if (kind == Kind.METHOD || kind == Kind.INIT) {
        parameters.add(0, "$self");
      }
      doc = name + "(" + String.join(", ", parameters) + ")\n--\n\n" + doc;
    }
    add(kind, name, flatName, wrapped.function(), doc, flatDoc);
  }

  /** A row for a data member's getter or setter, which carries the member's own documentation. */
  void addAccessor(Wrapped wrapped, Variable variable, Docstrings docstrings) {
    String symbol = wrapped.call().symbol();
    add(
        wrapped.isPlainReader() ? Kind.READER : Kind.ACCESSOR,
        variable.declared().targetName(),
        symbol,
        wrapped.function(),
        docstrings.of(variable),
        docstrings.ofFlat(wrapped, symbol));
  }

  private void add(
      Kind kind, String name, String flatName, String wrapper, String doc, String flatDoc) {
    if (groupText >= GROUP_TEXT) {
      groups.add(
          new Views.EntryGroup(
              owner.isEmpty() ? "NULL" : "&" + owner, new ArrayList<>(), new ArrayList<>()));
      groupText = 0;
    }
    // A bar marks where the short name starts, if the flat one ends in it.
    String names =
        name.isEmpty() || name.equals(flatName)
            ? flatName
            : flatName.endsWith(name)
                ? flatName.substring(0, flatName.length() - name.length()) + "|" + name
                : flatName + "=" + name;
    String text = joined(List.of(kind.letter + names, doc, flatDoc, ""));
    Views.EntryGroup group = groups.get(groups.size() - 1);
    group.wrappers().add(wrapper);
    group.texts().add(text);
    groupText += text.length();
  }

  /** One C string of several texts, with NULs between them. */
  static String joined(List<String> texts) {
    StringBuilder literal = new StringBuilder();
    for (String text : texts) {
      String quoted = Literals.quote(text.replace("\0", ""));
      boolean startsWithDigit = !text.isEmpty() && Character.isDigit(text.charAt(0));
      literal
          .append(literal.isEmpty() ? "\"" : startsWithDigit ? "\\000" : "\\0")
          .append(quoted, 1, quoted.length() - 1);
    }
    return literal.append('"').toString();
  }
}
