package dev.quaff.lang.python;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Handles the Python code and the documentation that an interface supplies, where indentation
 * matters.
 */
final class PythonCode {
  private static final int INCONSISTENT_INDENTATION = 740;

  private PythonCode() {}

  static String withoutBraces(String code) {
    return code.startsWith("{") && code.endsWith("}") ? code.substring(1, code.length() - 1) : code;
  }

  /** A block of code moved to the left margin. Its first statement sets the margin. */
  static String dedent(String code, Location at, Diagnostics diagnostics) {
    StringJoiner result = new StringJoiner("\n");
    String margin = null;
    int number = 0;
    for (String line : code.split("\n", -1)) {
      String indent = line.substring(0, line.length() - line.stripLeading().length());
      boolean statement = !line.isBlank() && !line.startsWith("#", indent.length());
      margin = margin == null && statement ? indent : margin;
      if (margin == null || !statement) {
        result.add(
            margin != null && line.startsWith(margin)
                ? line.substring(margin.length())
                : line.strip());
      } else if (indent.length() < margin.length()) {
        diagnostics.error(
            end(at, code),
            "line " + number + " of this Python code is indented less than its first statement");
      } else {
        if (!line.startsWith(margin)) {
          diagnostics.warn(
              INCONSISTENT_INDENTATION,
              end(at, code),
              "",
              "line "
                  + number
                  + " of this Python code mixes tabs and spaces differently from its first statement");
        }
        result.add(line.substring(margin.length()));
      }
      number++;
    }
    return result.toString().strip();
  }

  /** The last line of a block that starts at {@code start}. */
  private static Location end(Location start, String code) {
    int lines = (int) code.chars().filter(c -> c == '\n').count();
    return start.file().line(start.line() + lines).isBlank()
        ? start
        : new Location(start.file(), start.line() + lines, 1, start.cause());
  }

  static String indent(String code) {
    StringJoiner result = new StringJoiner("\n");
    for (String line : code.split("\n", -1)) {
      result.add(line.isEmpty() ? line : "    " + line);
    }
    return result.toString();
  }

  /** A docstring without the indentation that it had in the interface. */
  static String tidyText(String text) {
    List<String> lines = new ArrayList<>(List.of(text.stripTrailing().split("\n", -1)));
    if (lines.size() == 1) {
      return lines.get(0);
    }
    lines.replaceAll(line -> line.isBlank() ? "" : line);
    int margin = Integer.MAX_VALUE;
    for (String line :
        lines.subList(lines.get(0).equals(lines.get(0).stripLeading()) ? 1 : 0, lines.size())) {
      margin =
          line.isBlank() ? margin : Math.min(margin, line.length() - line.stripLeading().length());
    }
    StringJoiner result = new StringJoiner("\n");
    for (String line : lines) {
      result.add(line.substring(Math.min(margin, line.length() - line.stripLeading().length())));
    }
    // Python's tools strip the first line of a docstring, so an indented one must not be first,
    // and they take the margin from the other lines, so one of those must have none.
    String tidy = result.toString().replaceFirst("^\n+", "");
    boolean hasMargin =
        tidy.lines().skip(1).allMatch(line -> line.isEmpty() || !line.equals(line.stripLeading()));
    return tidy.equals(tidy.stripLeading()) && !(hasMargin && tidy.contains("\n"))
        ? tidy
        : "\n" + tidy;
  }

  /** A Python string literal. */
  static String quote(String text) {
    return Literals.quote(text).replace("\\?", "?");
  }

  /** A Python string literal on one line, so that indenting it changes nothing; or empty. */
  static String docstring(String text) {
    return text.isEmpty() ? "" : "\"\"" + quote(text) + "\"\"";
  }
}
