package dev.quaff.spi;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that a run makes. They are only collected, so that a failed run writes none. */
public final class OutputFiles {
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final Set<Path> folders = new LinkedHashSet<>();

  /** Adds a file, to be written as UTF-8. */
  public void add(Path path, String text) {
    texts.put(path, text);
  }

  /** Adds a file below a folder that must exist. The folders in between are made as needed. */
  public void add(Path root, List<String> between, String name, String text) {
    Path folder = root;
    for (String step : between) {
      folder = folder.resolve(step);
      folders.add(folder);
    }
    add(folder.resolve(name), text);
  }

  /** The folders to make, each after the one that holds it. */
  public Set<Path> folders() {
    return Collections.unmodifiableSet(folders);
  }

  /** The files so far, in order. */
  public Map<Path, String> all() {
    return Collections.unmodifiableMap(texts);
  }
}
