package dev.quaff.cli;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Writes all of a run's files, or none: each is staged beside its place before any is moved there.
 */
final class OutputWriter {
  private final Path workingFolder;
  private final boolean keepsUnchanged;

  OutputWriter(Path workingFolder, boolean keepsUnchanged) {
    this.keepsUnchanged = keepsUnchanged;
    this.workingFolder = workingFolder;
  }

  void write(Map<Path, String> files, Set<Path> folders) {
    Deque<Path> made = new ArrayDeque<>();
    Map<Path, Path> staged = new LinkedHashMap<>();
    Path current = workingFolder;
    try {
      for (Path folder : folders) {
        current = folder;
        if (!Files.isDirectory(workingFolder.resolve(folder))) {
          made.push(Files.createDirectory(workingFolder.resolve(folder)));
        }
      }
      for (Map.Entry<Path, String> file : files.entrySet()) {
        current = file.getKey();
        stage(workingFolder.resolve(current).toAbsolutePath(), file.getValue(), staged);
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        current = move.getKey();
        Files.move(move.getValue(), move.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      staged.values().forEach(temporary -> temporary.toFile().delete());
      made.forEach(folder -> folder.toFile().delete());
      throw new FatalError(Location.NONE, "cannot write '" + current + "': " + reason(e));
    }
  }

  private void stage(Path path, String text, Map<Path, Path> staged) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A device such as /dev/null must not be replaced.
      Files.write(path, bytes);
      return;
    } else if (keepsUnchanged
        && Files.exists(path)
        && Files.size(path) == bytes.length
        && Arrays.equals(Files.readAllBytes(path), bytes)) {
      return;
    }
    Path target = Files.exists(path) ? path.toRealPath() : path;
    Path temporary =
        target.resolveSibling(
            "." + target.getFileName() + "." + Long.toHexString(System.nanoTime()));
    staged.put(target, temporary);
    Files.write(temporary, bytes);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}
