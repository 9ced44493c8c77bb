package dev.quaff.ir;

import java.util.Optional;

/** The release of SWIG whose behaviour a run has, where releases conflict. */
public record SwigRelease(int major, int minor, int patch) {
  /** The release that a run follows unless {@code -swig-version} names another. */
  public static final SwigRelease DEFAULT = new SwigRelease(4, 1, 0);

  /** The newest release that Quaff can follow. */
  public static final SwigRelease NEWEST = new SwigRelease(4, 5, 0);

  private static final int MAX_PARTS = 3;

  /** Reads a version such as {@code 4}, {@code 4.5} or {@code 4.2.1}. */
  public static Optional<SwigRelease> parse(String version) {
    String[] parts = version.split("\\.", -1);
    if (parts.length > MAX_PARTS) {
      return Optional.empty();
    }
    int[] numbers = new int[MAX_PARTS];
    for (int at = 0; at < parts.length; at++) {
      if (!parts[at].matches("[0-9]{1,2}")) {
        return Optional.empty();
      }
      numbers[at] = Integer.parseInt(parts[at]);
    }
    return Optional.of(new SwigRelease(numbers[0], numbers[1], numbers[2]));
  }

  /** Whether this is the given release or a later one. */
  public boolean isAtLeast(int otherMajor, int otherMinor) {
    return major > otherMajor || (major == otherMajor && minor >= otherMinor);
  }

  /** The form that {@code SWIG_VERSION} has, such as {@code 0x040100}. */
  public String hex() {
    return "0x" + twoDigits(major) + twoDigits(minor) + twoDigits(patch);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + patch;
  }
}
