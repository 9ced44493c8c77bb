package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.Flags;
import java.io.PrintStream;
import java.util.List;

/** Prints messages as compilers do: the place and the reason, then the line and a caret. */
final class DiagnosticPrinter {
  /** A generated header's line can be megabytes long. */
  private static final int WINDOW = 160;

  private final PrintStream err;
  private final Flags flags;

  DiagnosticPrinter(PrintStream err, Flags flags) {
    this.err = err;
    this.flags = flags;
  }

  void print(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
      Location location = diagnostic.location().inUserCode();
      append(
          location, error ? "error" : "warning " + diagnostic.number(), diagnostic.message(), text);
      for (Location use = location.expandedAt(); use != null; use = use.expandedAt()) {
        append(use, "note", "in the macro that is used here", text);
      }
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

  private void append(Location at, String label, String message, StringBuilder text) {
    boolean microsoft = flags.has("Fmicrosoft") && at.isKnown();
    text.append(
        microsoft ? at.file().name() + "(" + at.line() + "," + at.column() + ")" : at.toString());
    text.append(": ").append(label).append(": ").append(message).append('\n');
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
    text.append("^\n");
  }
}
