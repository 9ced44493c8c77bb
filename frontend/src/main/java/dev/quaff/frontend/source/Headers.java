package dev.quaff.frontend.source;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code #include} as a compiler does, and tells a library's own headers from the others.
 */
public final class Headers implements IncludePolicy {
  /** The system's, even when they are included in quotes. */
  private static final Set<String> STANDARD =
      Set.of(
          ("assert complex ctype dirent dlfcn endian errno fcntl fenv float inttypes iso646 limits locale malloc math memory netdb poll pthread "
                  + "sched setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib string strings time uchar unistd wchar wctype")
              .split(" "));

  private final SourceLoader loader;
  private final List<Path> system;
  private final List<Path> folders = new ArrayList<>();
  private final Set<Path> libraryFolders = new HashSet<>();
  private final List<SourceFile> named = new ArrayList<>();

  /** It searches the user's folders, and then the system's. */
  public Headers(SourceLoader loader, List<Path> user, List<Path> system) {
    this.loader = loader;
    this.system = system.stream().map(loader::absolute).toList();
    user.stream()
        .filter(folder -> !this.system.contains(loader.absolute(folder)))
        .forEach(folders::add);
    folders.addAll(system);
  }

  /** The headers that the user has asked for, in order. */
  public List<SourceFile> named() {
    return named;
  }

  @Override
  public void addNamed(SourceFile header) {
    if (!named.contains(header)) {
      named.add(header);
      header.setForeign(false);
      libraryFolders.add(libraryOf(header));
      libraryFolders.remove(Path.of(""));
    }
  }

  /** Whether a header is installed, as opposed to being part of the user's own project. */
  public boolean isInstalled(SourceFile header) {
    return system.stream().anyMatch(pathOf(header)::startsWith);
  }

  private Path pathOf(SourceFile header) {
    return loader.absolute(Path.of(header.name()));
  }

  /** A header's path from the nearest of some folders that holds it, or else its full path. */
  private Path below(SourceFile header, List<Path> roots) {
    Path path = pathOf(header);
    Path best = path;
    for (Path folder : roots) {
      Path root = loader.absolute(folder);
      if (path.startsWith(root) && root.relativize(path).getNameCount() < best.getNameCount()) {
        best = root.relativize(path);
      }
    }
    return best;
  }

  /** How {@code #include <…>} names an installed header. */
  public Path installedName(SourceFile header) {
    return below(header, system);
  }

  /**
   * The top folder below an include folder, which is empty for a header that is right in a system
   * one.
   */
  private Path libraryOf(SourceFile header) {
    if (isInstalled(header)) {
      Path name = installedName(header);
      return name.getNameCount() > 1 ? name.getName(0) : Path.of("");
    }
    Path name = below(header, folders);
    Path folder = pathOf(header);
    for (int up = name.isAbsolute() ? 1 : Math.max(1, name.getNameCount() - 1); up > 0; up--) {
      folder = folder.resolve("..");
    }
    return folder.normalize();
  }

  /** Quaff's library has the C++ standard's types. */
  @Override
  public boolean givesOnlyMacros(SourceFile header) {
    return header.isForeign()
        && isInstalled(header)
        && pathOf(header).toString().replace('\\', '/').contains("/c++/");
  }

  @Override
  public @Nullable SourceFile find(
      String name, boolean quoted, boolean next, SourceFile from, Location at) {
    try {
      SourceFile found =
          quoted && !next ? loader.read(Path.of(from.name()).resolveSibling(name), at) : null;
      int start = 0;
      for (int index = 0; next && index < folders.size(); index++) {
        start =
            loader.absolute(folders.get(index).resolve(below(from, folders))).equals(pathOf(from))
                ? index + 1
                : start;
      }
      for (int index = start; found == null && index < folders.size(); index++) {
        found = loader.read(folders.get(index).resolve(name), at);
      }
      return found;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  @Override
  public boolean isExact() {
    return true;
  }

  static boolean isStandard(String name) {
    return name.endsWith(".h") && STANDARD.contains(name.substring(0, name.length() - 2));
  }

  @Override
  public void classify(SourceFile header, boolean quoted, SourceFile from) {
    Path library = libraryOf(header);
    boolean isStandard = isInstalled(header) && isStandard(installedName(header).toString());
    // The header "lzma.h" has its parts in "lzma/".
    boolean isNear =
        !isInstalled(header)
            || (isInstalled(from)
                && (library.equals(libraryOf(from))
                    || installedName(from).toString().startsWith(library + ".")));
    boolean isOwn =
        libraryFolders.contains(library)
            || (!isInstalled(header)
                && libraryFolders.stream().anyMatch(pathOf(header)::startsWith))
            || (quoted && isNear && !isStandard && !from.isForeign());
    header.setForeign(!isOwn && !named.contains(header));
  }
}
