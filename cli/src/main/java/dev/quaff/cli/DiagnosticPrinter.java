package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.spi.Flags;
import java.io.PrintStream;
import java.util.List;

/** Prints messages as compilers do: the place and the reason, then the line and a caret. */
final class DiagnosticPrinter {
  /** A generated header's line can be megabytes long. */
  private static final int WINDOW = 160;

  private final PrintStream err;
  private final Flags flags;
  private final boolean coloured;

  DiagnosticPrinter(PrintStream err, Flags flags, boolean coloured) {
    this.coloured = coloured;
    this.err = err;
    this.flags = flags;
  }

  void print(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    SourceFile previous = Location.NONE.file();
    for (Diagnostic diagnostic : diagnostics) {
      boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
      Location location = diagnostic.location().inUserCode();
      append(
          location, error ? "error" : "warning " + diagnostic.number(), diagnostic.message(), text);
      for (Location.Cause cause = location.cause(); cause != null; cause = cause.at().cause()) {
        if (!cause.at().file().isLibrary()) {
          append(cause.at(), "note", explain(cause), text);
        }
      }
      for (Location at = location.file().includedAt();
          at != null && location.file() != previous;
          at = at.file().includedAt()) {
        if (!at.file().isLibrary()) {
          heading(at, "note", "in the file that is included here", text);
        }
      }
      previous = location.file();
      for (Diagnostic.Note note : diagnostic.notes()) {
        if (note.location().isKnown()) {
          // As in SWIG, each line of a warning has its number, so that a filter takes them all.
          append(
              note.location().inUserCode(),
              error ? "note" : "warning " + diagnostic.number() + ": note",
              note.message(),
              text);
        }
      }
    }
    if (flags.has("Werror")
        && diagnostics.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING)) {
      append(
          Location.NONE,
          "error",
          "-Werror makes the warnings above fatal, so nothing is written",
          text);
    }
    err.print(text);
  }

  private static String explain(Location.Cause cause) {
    return switch (cause.kind()) {
      case MACRO_USE -> "in the macro '" + cause.name() + "', which is used here";
      case MACRO_DEFINITION -> "in the macro '" + cause.name() + "', which is defined here";
      case INSTANTIATION -> "in '" + cause.name() + "', which is instantiated here";
    };
  }

  /** Gives a text the style of an ANSI code. */
  private String styled(String code, String text) {
    return coloured ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  private void heading(Location at, String label, String message, StringBuilder text) {
    boolean microsoft = flags.has("Fmicrosoft") && at.isKnown();
    String place =
        microsoft ? at.file().name() + "(" + at.line() + "," + at.column() + ")" : at.toString();
    String colour = label.endsWith("note") ? "1;36" : label.equals("error") ? "1;31" : "1;35";
    text.append(styled("1", place + ":"))
        .append(' ')
        .append(styled(colour, label + ":"))
        .append(' ')
        .append(message)
        .append('\n');
  }

  private void append(Location at, String label, String message, StringBuilder text) {
    heading(at, label, message, text);
    String line = at.isKnown() ? at.file().line(at.line()) : "";
    if (line.isBlank()) {
      return;
    }
    int column = Math.min(at.column() - 1, line.length());
    int start = Math.max(0, column - WINDOW + 40);
    text.append("  ").append(line, start, Math.min(line.length(), start + WINDOW)).append("\n  ");
    for (int index = start; index < column; index++) {
      text.append(line.charAt(index) == '\t' ? '\t' : ' ');
    }
    text.append(styled("1;32", "^")).append('\n');
  }
}
