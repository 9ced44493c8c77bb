package dev.quaff.ir.diag;

import java.util.List;

/**
 * One message to the user.
 *
 * @param number the warning's number, or 0 for an error
 * @param notes other places that explain the message
 */
public record Diagnostic(
    Severity severity, int number, Location location, String message, List<Note> notes) {
  /** Whether the run can still succeed. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A second place that a message refers to, such as an earlier definition. */
  public record Note(Location location, String message) {}
}
