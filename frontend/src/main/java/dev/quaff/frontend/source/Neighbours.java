package dev.quaff.frontend.source;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the headers of the same library as the includer, for their macros and types alone. */
public final class Neighbours implements IncludePolicy {
  private final SourceLoader loader;
  private final List<Path> folders;
  private final Set<SourceFile> wrapped;

  /** The files that the loader has read so far keep their own places in the input. */
  public Neighbours(SourceLoader loader, List<Path> folders) {
    this.loader = loader;
    this.folders = folders;
    this.wrapped = Set.copyOf(loader.loaded());
  }

  @Override
  public @Nullable SourceFile find(
      String name, boolean quoted, boolean next, SourceFile from, Location at) {
    if (next || name.isEmpty() || Headers.isStandard(name) || !(quoted || name.contains("."))) {
      return null;
    }
    try {
      for (Path folder : searched(Path.of(name), quoted, Path.of(from.name()))) {
        SourceFile found = loader.read(folder.resolve(name), at);
        if (found != null) {
          return wrapped.contains(found) ? null : found;
        }
      }
      return null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** {@code <lib/a.h>} is the library's own if the includer is in a folder {@code lib} too. */
  private List<Path> searched(Path name, boolean quoted, Path includer) {
    List<Path> roots = new ArrayList<>();
    for (Path up = loader.absolute(includer);
        up != null && name.getNameCount() > 1;
        up = up.getParent()) {
      if (up.endsWith(name.getName(0))) {
        roots.add(up.resolveSibling(""));
      }
    }
    if (quoted || name.getNameCount() == 1 || !roots.isEmpty()) {
      roots.addAll(0, folders);
      roots.add(0, includer.resolveSibling(""));
    }
    return roots;
  }

  @Override
  public void classify(SourceFile header, boolean quoted, SourceFile from) {
    header.setForeign(true);
  }

  @Override
  public boolean isExact() {
    return false;
  }
}
