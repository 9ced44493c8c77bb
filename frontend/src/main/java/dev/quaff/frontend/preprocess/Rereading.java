package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.text.CodeText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether {@code %include} reads a file again. SWIG tells files apart by their paths as
 * spelled, so an interface can write {@code ./name} to use a file once more under other macros.
 * Where no macro that the file names has changed, the second spelling is an accident.
 */
final class Rereading {
  /** The name of each macro that was defined or undefined, in order. */
  private final List<String> changes = new ArrayList<>();

  private final Map<SourceFile, Integer> changesAtEnd = new HashMap<>();
  private final Set<String> paths = new HashSet<>();

  void noteChange(String macro) {
    changes.add(macro);
  }

  void noteEnd(SourceFile file) {
    changesAtEnd.put(file, changes.size());
  }

  /** Whether to read a file that has been opened before. It holds once for each path. */
  boolean claims(SourceLoader.Found found) {
    SourceFile file = found.file();
    Integer first = changesAtEnd.get(file);
    if (first == null || found.path().equals(file.name()) || !paths.add(found.path())) {
      return false;
    }
    Set<String> named = new HashSet<>();
    CodeText.collectIdentifiers(file.text(), named);
    return changes.subList(first, changes.size()).stream().anyMatch(named::contains);
  }
}
