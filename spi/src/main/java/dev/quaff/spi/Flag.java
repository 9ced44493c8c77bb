package dev.quaff.spi;

/**
 * A command-line flag.
 *
 * @param name its spelling without the dash
 * @param argument the name of the value that follows it, or the empty string if it takes none
 * @param help one line for {@code -help}
 * @param effective false for a flag that is accepted for old build files, and changes nothing
 */
public record Flag(String name, String argument, String help, boolean effective) {
  /** A flag without a value. */
  public static Flag of(String name, String help) {
    return new Flag(name, "", help, true);
  }

  /** A flag that the next word gives a value. */
  public static Flag withValue(String name, String argument, String help) {
    return new Flag(name, argument, help, true);
  }

  /** A flag that has no effect, for the reason given. */
  public static Flag inert(String name, String reason) {
    return new Flag(name, "", "No effect: " + reason, false);
  }
}
