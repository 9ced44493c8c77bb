package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Some files as they were, so that a build that fails can put them back. */
final class Snapshot {
  private final Map<Path, byte[]> contents = new HashMap<>();
  private final Map<Path, FileTime> times = new HashMap<>();
  private final Deque<Path> absent = new ArrayDeque<>();

  Snapshot(Path workingFolder, OutputFiles files) {
    for (Path each :
        Stream.concat(files.folders().stream(), files.all().keySet().stream()).toList()) {
      Path path = workingFolder.resolve(each);
      try {
        if (Files.isRegularFile(path)) {
          contents.put(path, Files.readAllBytes(path));
          times.put(path, Files.getLastModifiedTime(path));
        } else if (!Files.exists(path)) {
          absent.push(path);
        }
      } catch (IOException e) {
        throw new FatalError(Location.NONE, "cannot read the earlier '" + each + "'");
      }
    }
  }

  void restore(Diagnostics diagnostics) {
    absent.forEach(path -> path.toFile().delete());
    contents.forEach(
        (path, content) -> {
          try {
            Files.write(path, content);
            Files.setLastModifiedTime(path, times.get(path));
          } catch (IOException e) {
            diagnostics.error(Location.NONE, "cannot put the earlier '" + path + "' back");
          }
        });
  }
}
