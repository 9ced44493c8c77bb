package dev.quaff.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the text files that ship in a jar. */
public final class Resources {
  private Resources() {}

  /** The UTF-8 text of a resource beside a class, or null if there is none. */
  public static @Nullable String read(Class<?> anchor, String name) {
    try (InputStream stream = anchor.getResourceAsStream(name)) {
      return stream == null ? null : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
