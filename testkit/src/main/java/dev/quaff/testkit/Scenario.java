package dev.quaff.testkit;

import dev.quaff.spi.Resources;
import java.util.Locale;
import java.util.Objects;

/**
 * A C++ fixture that every language is to be tried on. Each is the module {@code m}, and says in
 * its comments what a caller must find. Together they cover what Quaff promises of safety.
 */
public enum Scenario {
  /** Exceptions, null objects and numbers out of range. */
  ERRORS,
  /** What keeps what alive, and what is moved. */
  LIFETIME,
  /** Overriding virtual methods. */
  DIRECTORS,
  /** Wide constants, text and containers. */
  VALUES,
  /** Optionals, variants, tuples, spans, views, paths, times and functions. */
  MODERN;

  /** The name of the interface file that {@link #install} writes. */
  public static final String INTERFACE = "m.i";

  /** Its name in lower case, which callers' files can take. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes the fixture. Its wrapper needs {@code -c++}, and {@code -pthread} to compile. */
  public Workspace install(Workspace workspace) {
    return workspace
        .withStandard(standard())
        .write(
            INTERFACE,
            Objects.requireNonNull(Resources.read(Scenario.class, "scenarios/" + id() + ".i")));
  }

  /** The compiler's flag for the oldest C++ that the fixture is written in. */
  private String standard() {
    return this == MODERN ? "-std=c++20" : "-std=c++11";
  }
}
