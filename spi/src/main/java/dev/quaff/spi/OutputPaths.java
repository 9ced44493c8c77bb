package dev.quaff.spi;

import java.nio.file.Path;

/**
 * Where a run's files belong, after {@code -o}, {@code -oh}, {@code -outdir} and {@code
 * -outcurrentdir}.
 *
 * @param wrapper the C or C++ file
 * @param header the header that declares the director classes
 * @param folder the folder for files in the target language
 */
public record OutputPaths(Path wrapper, Path header, Path folder) {
  /** A path with something else in place of its extension, such as {@code .h}. */
  public static Path withEnding(Path path, String ending) {
    String name = String.valueOf(path.getFileName());
    return path.resolveSibling(
        (name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name) + ending);
  }
}
