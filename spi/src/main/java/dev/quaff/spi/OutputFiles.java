package dev.quaff.spi;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that a run makes. They are only collected, so that a failed run writes none. */
public final class OutputFiles {
  private final Map<Path, String> texts = new LinkedHashMap<>();

  /** Adds a file, to be written as UTF-8. */
  public void add(Path path, String text) {
    texts.put(path, text);
  }

  /** The files so far, in order. */
  public Map<Path, String> all() {
    return Collections.unmodifiableMap(texts);
  }
}
