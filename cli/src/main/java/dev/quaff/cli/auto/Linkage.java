package dev.quaff.cli.auto;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds the functions that a header declares and its library was built without. A module that named
 * one would not load.
 */
final class Linkage {
  private Linkage() {}

  /** The names that none of the given libraries exports. */
  static Set<String> missingFrom(List<Path> libraries, Set<String> needed) {
    Set<String> missing = new HashSet<>(needed);
    for (Path library : libraries) {
      Set<String> exports = SharedLibrary.exports(library);
      if (exports.isEmpty()) {
        throw new FatalError(
            Location.NONE, "'" + library + "' cannot be read as a 64-bit ELF shared library");
      }
      missing.removeAll(exports);
    }
    return missing;
  }

  /**
   * The libraries that are named after some installed headers or -l flags, if together they have
   * most of what is needed.
   */
  static List<Path> guess(List<Path> headers, List<Path> folders, Set<String> needed) {
    Set<String> stems = new LinkedHashSet<>();
    for (Path header : headers) {
      for (Path part : header) {
        String stem = part.toString().replaceFirst("\\.\\w+$", "").toLowerCase(Locale.ROOT);
        stems.addAll(
            List.of(stem, stem.replaceFirst("^lib|lib$", ""), stem.replaceFirst("lib$", "2")));
      }
    }
    List<Path> found = new ArrayList<>();
    Set<String> missing = new HashSet<>(needed);
    for (String stem : stems) {
      for (Path folder : folders) {
        Path library = folder.resolve("lib" + stem + ".so");
        if (missing.removeAll(SharedLibrary.exports(library))) {
          found.add(library);
        }
      }
    }
    return 2 * missing.size() < needed.size() ? found : List.of();
  }
}
