package dev.quaff.testkit;

import dev.quaff.cli.Quaff;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A folder in which a test writes files and runs commands. */
public final class Workspace {
  private static final long TIMEOUT_MINUTES = 10;

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> linkFlags = new ArrayList<>();
  private String header = "";
  private String standard = "-std=c++11";

  /** Works in a folder that exists, and that the caller deletes. */
  public Workspace(Path folder) {
    this.folder = folder;
  }

  /** The full path of a file in the folder. */
  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Sets a variable for the commands that follow. */
  public Workspace withEnvironment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Sets the C++ compiler's {@code -std} flag, which is that of C++11 at first. */
  public Workspace withStandard(String flag) {
    standard = flag;
    return this;
  }

  /** The C++ compiler's {@code -std} flag. */
  public String standard() {
    return standard;
  }

  /** Wraps a header in place of an interface file, and links with its library. */
  Workspace wrapping(String path, String linkFlag) {
    header = path;
    linkFlags.add(linkFlag);
    return withEnvironment("CGO_LDFLAGS", linkFlag);
  }

  /**
   * Generates a module, which must raise no warning, and gives the name of its wrapper.
   *
   * @param name the interface file without its {@code .i}
   * @param folder where the files go: a name with a slash at its end, or nothing
   */
  public String generate(String language, String name, String folder, List<String> flags) {
    String wrapper = folder + name + (flags.contains("-c++") ? "_wrap.cxx" : "_wrap.c");
    List<String> arguments = new ArrayList<>(List.of("-" + language, "-Werror", "-o", wrapper));
    arguments.addAll(flags);
    arguments.add(header.isEmpty() ? name + ".i" : header);
    quaff(arguments.toArray(new String[0])).orFail();
    return wrapper;
  }

  /** Writes a file as UTF-8, with any folders that it needs. */
  public Workspace write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a file, with any folders that it needs. */
  public Workspace write(String name, byte[] bytes) {
    try {
      Files.createDirectories(Objects.requireNonNull(path(name).getParent()));
      Files.write(path(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies in the files of another folder, and those of its subfolders. */
  public Workspace copy(Path source) {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(source.relativize(file).toString(), Files.readAllBytes(file));
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file as UTF-8. */
  public String read(String name) {
    try {
      return new String(Files.readAllBytes(path(name)), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs Quaff in this process, with the languages that are on the class path. */
  public Outcome quaff(String... arguments) {
    Quaff.Result result = Quaff.run(folder, environment, List.of(arguments));
    return new Outcome(
        Stream.concat(Stream.of("quaff"), Stream.of(arguments)).toList(),
        result.succeeded() ? 0 : 1,
        result.output(),
        result.messages());
  }

  /**
   * Compiles a C or C++ file to a shared library. Any warning of -Wall and -Wextra is a failure.
   */
  public Outcome compile(String source, String library, List<String> flags) {
    boolean isC = source.endsWith(".c");
    List<String> command =
        new ArrayList<>(
            List.of(
                isC ? "gcc" : "g++",
                isC ? (header.isEmpty() ? "-std=c99" : "-std=gnu17") : standard));
    command.addAll(
        List.of("-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-I.", source, "-o", library));
    command.addAll(flags);
    command.addAll(linkFlags);
    return run(command.toArray(new String[0]));
  }

  /** Runs a program in the folder. */
  public Outcome run(String... command) {
    try {
      Path out = Files.createTempFile(folder, ".out", "");
      Path err = Files.createTempFile(folder, ".err", "");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError(String.join(" ", command) + " did not end");
      }
      Outcome outcome =
          new Outcome(
              List.of(command),
              process.exitValue(),
              read(out.toAbsolutePath().toString()),
              read(err.toAbsolutePath().toString()));
      Files.delete(out);
      Files.delete(err);
      return outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
