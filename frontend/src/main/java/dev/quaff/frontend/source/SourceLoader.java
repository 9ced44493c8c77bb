package dev.quaff.frontend.source;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.diag.Suggestions;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks for files as SWIG does: in the working folder, beside the including files, in the {@code
 * -I} folders, then in the library.
 */
public final class SourceLoader {
  /** A file, and one of the paths that lead to it, as it was spelled. */
  public record Found(SourceFile file, String path) {}

  private final Path workingFolder;
  private final List<Path> folders;
  private final Library library;
  private final Map<Path, SourceFile> byRealPath = new HashMap<>();
  private final Map<String, SourceFile> fromLibrary = new HashMap<>();
  private final List<SourceFile> loaded = new ArrayList<>();

  /** Relative paths start from {@code workingFolder}, and messages show them as they are given. */
  public SourceLoader(Path workingFolder, List<Path> folders, Library library) {
    this.workingFolder = workingFolder;
    this.folders = new ArrayList<>(folders);
    this.library = library;
  }

  /** Adds folders to search after the others. */
  public void addFolders(List<Path> more) {
    folders.addAll(more);
  }

  public Path absolute(Path path) {
    return workingFolder.resolve(path).toAbsolutePath().normalize();
  }

  /** A hint at the file that a name which was not found may have been meant for. */
  public String suggest(String name, SourceFile from) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    List<String> candidates = new ArrayList<>(folder.isEmpty() ? library.names() : List.of());
    List<Path> searched = new ArrayList<>(folders);
    searched.add(from.isLibrary() ? Path.of("") : Path.of(from.name()).resolveSibling(""));
    for (Path each : searched) {
      String[] entries = absolute(each.resolve(folder)).toFile().list();
      for (String entry : entries == null ? new String[0] : entries) {
        candidates.add(folder + entry);
      }
    }
    return Suggestions.didYouMean(name, candidates);
  }

  /** The user's files that were read, in order. */
  public List<SourceFile> loaded() {
    return Collections.unmodifiableList(loaded);
  }

  /**
   * Finds a file. The same file always gives the same object.
   *
   * @param including the files that are being read, innermost first
   */
  public @Nullable SourceFile find(String name, Collection<SourceFile> including, Location at) {
    Found found = locate(name, including, at);
    return found == null ? null : found.file();
  }

  /** As {@link #find}, with the path that led to the file. */
  public @Nullable Found locate(String name, Collection<SourceFile> including, Location at) {
    boolean inLibrary = !including.isEmpty() && including.iterator().next().isLibrary();
    if (!inLibrary || findInLibrary(name) == null) {
      try {
        for (Path candidate : candidates(name, including)) {
          SourceFile file = read(candidate, at);
          if (file != null) {
            return new Found(file, candidate.toString());
          }
        }
      } catch (InvalidPathException e) {
        throw new FatalError(at, "'" + name + "' is not a file name: " + e.getReason());
      }
    }
    SourceFile file = findInLibrary(name);
    return file == null ? null : new Found(file, file.name());
  }

  private List<Path> candidates(String name, Collection<SourceFile> including) {
    List<Path> candidates = new ArrayList<>();
    if (folders.contains(Path.of(""))) {
      candidates.add(Path.of(name));
    }
    for (SourceFile file : including) {
      if (!file.isLibrary()) {
        candidates.add(Path.of(file.name()).resolveSibling(name));
      }
    }
    folders.forEach(folder -> candidates.add(folder.resolve(name)));
    return candidates;
  }

  public @Nullable SourceFile findInLibrary(String name) {
    return fromLibrary.computeIfAbsent(name, library::find);
  }

  /** Reads a file, or gives null if there is none at the path. */
  public @Nullable SourceFile read(Path path, Location at) {
    Path full = workingFolder.resolve(path);
    if (!Files.exists(full) || Files.isDirectory(full)) {
      return null;
    }
    try {
      Path real = Files.isRegularFile(full) ? full.toRealPath() : full;
      SourceFile file = byRealPath.get(real);
      if (file == null) {
        file = new SourceFile(path.toString(), Decoder.decode(Files.readAllBytes(full)), false);
        byRealPath.put(real, file);
        loaded.add(file);
      }
      return file;
    } catch (IOException e) {
      String why =
          e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
      throw new FatalError(at, "cannot read '" + path + "': " + why);
    }
  }
}
