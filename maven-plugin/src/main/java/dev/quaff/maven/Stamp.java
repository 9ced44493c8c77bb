package dev.quaff.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the last run read and wrote. The first line is a digest of its settings, and each other line
 * is {@code r} or {@code w}, a digest of a file's content, and its path.
 */
final class Stamp {
  private final Path file;
  private final String settings;

  Stamp(Path file, String settings) {
    this.file = file;
    this.settings = digest(settings.getBytes(StandardCharsets.UTF_8));
  }

  boolean isCurrent() throws IOException {
    return lines().equals(describe(paths("r"), paths("w")));
  }

  /**
   * Records a run, and deletes what only the one before it wrote, such as the proxy of a class that
   * is gone.
   */
  void replace(List<Path> read, List<Path> written) throws IOException {
    for (Path earlier : paths("w")) {
      if (!written.contains(earlier)) {
        Files.deleteIfExists(earlier);
      }
    }
    Files.createDirectories(file.resolveSibling(""));
    Files.write(file, describe(read, written));
  }

  private List<String> lines() throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private List<Path> paths(String kind) throws IOException {
    return lines().stream()
        .map(line -> line.split(" ", 3))
        .filter(parts -> parts.length == 3 && parts[0].equals(kind))
        .map(parts -> Path.of(parts[2]))
        .toList();
  }

  private List<String> describe(List<Path> read, List<Path> written) throws IOException {
    List<String> lines = new ArrayList<>(List.of(settings));
    for (Path path : Stream.concat(read.stream(), written.stream()).toList()) {
      String content = Files.isRegularFile(path) ? digest(Files.readAllBytes(path)) : "missing";
      lines.add((lines.size() <= read.size() ? "r " : "w ") + content + " " + path);
    }
    return lines;
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
