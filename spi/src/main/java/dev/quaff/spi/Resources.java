package dev.quaff.spi;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads the text files that ship in a jar. */
public final class Resources {
  /**
   * A class loader would search the JDK and every other jar first, which costs more than reading.
   */
  private static final ClassValue<Optional<File>> JARS =
      new ClassValue<>() {
        @Override
        protected Optional<File> computeValue(Class<?> type) {
          File file = placeOf(type);
          return file != null && file.isFile() ? Optional.of(file) : Optional.empty();
        }
      };

  private Resources() {}

  /** The jar, or the folder, that a class came from. If that is no file, it is the class's name. */
  public static Path homeOf(Class<?> type) {
    File place = placeOf(type);
    return place == null ? Path.of(type.getName()) : place.toPath();
  }

  private static @Nullable File placeOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    try {
      return place == null ? null : new File(place.toURI());
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return null;
    }
  }

  /** The UTF-8 text of a resource beside a class and in its jar, or null if there is none. */
  public static @Nullable String read(Class<?> anchor, String name) {
    try {
      Optional<File> file = JARS.get(anchor);
      if (file.isEmpty()) {
        return text(anchor.getResourceAsStream(name));
      }
      try (ZipFile jar = new ZipFile(file.get())) {
        ZipEntry entry = jar.getEntry(pathOf(anchor, name));
        return entry == null ? null : text(jar.getInputStream(entry));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String pathOf(Class<?> anchor, String name) {
    String folder = anchor.getPackageName().replace('.', '/');
    return name.startsWith("/") ? name.substring(1) : folder.isEmpty() ? name : folder + "/" + name;
  }

  private static @Nullable String text(@Nullable InputStream source) throws IOException {
    try (InputStream stream = source) {
      return stream == null ? null : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
