package dev.quaff.ir.diag;

/** Ends a run that cannot go on. The message is for the user, and no stack trace is shown. */
public final class FatalError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final transient Location location;

  public FatalError(Location location, String message) {
    super(message, null, false, false);
    this.location = location;
  }

  public Location location() {
    return location;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
