package dev.quaff.testkit;

import java.util.List;

/**
 * How a command ended.
 *
 * @param command the command line, for messages
 */
public record Outcome(List<String> command, int status, String out, String err) {
  /** Fails the test, with all that the command printed, unless it succeeded. */
  public Outcome orFail() {
    if (status != 0) {
      throw new AssertionError(
          String.join(" ", command) + " ended with status " + status + "\n" + out + err);
    }
    return this;
  }
}
