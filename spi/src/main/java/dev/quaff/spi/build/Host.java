package dev.quaff.spi.build;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machine that a build runs on: its programs, and the environment that they get. */
public final class Host {
  /** How a program ended, with all that it printed. */
  public record Ending(int status, String output) {}

  private final Path workingFolder;
  private final Map<String, String> environment;

  /** The variables add to those of this process. */
  public Host(Path workingFolder, Map<String, String> environment) {
    this.workingFolder = workingFolder.toAbsolutePath();
    this.environment = environment;
  }

  /** The absolute form of a path in the run's arguments. */
  public Path resolve(Path path) {
    return workingFolder.resolve(path).normalize();
  }

  /** A variable's value, or the empty string. */
  public String variable(String name) {
    return Objects.requireNonNullElse(environment.getOrDefault(name, System.getenv(name)), "")
        .strip();
  }

  /** The words of a variable, such as {@code CFLAGS}. */
  public List<String> words(String name) {
    return variable(name).isEmpty() ? List.of() : List.of(variable(name).split("\\s+", -1));
  }

  /** The command that starts a tool, its first word a full path. Without the tool the run fails. */
  public List<String> find(Tool tool) {
    String given = variable(tool.variable());
    Path whole = given.isEmpty() ? null : locate(given);
    List<String> command = new ArrayList<>(whole == null ? words(tool.variable()) : List.of(given));
    for (String name : command.isEmpty() ? tool.names() : command.subList(0, 1)) {
      Path program = locate(name);
      if (program != null) {
        return Stream.concat(Stream.of(program.toString()), command.stream().skip(1)).toList();
      }
    }
    throw command.isEmpty()
        ? missing("'" + tool.names().get(0) + "'", tool.debianPackage(), tool.variable())
        : new FatalError(
            Location.NONE,
            tool.variable() + " names '" + command.get(0) + "', which is no program");
  }

  private @Nullable Path locate(String name) {
    List<String> folders =
        name.contains("/") ? List.of("") : List.of(variable("PATH").split(File.pathSeparator, -1));
    return folders.stream()
        .map(folder -> resolve(Path.of(folder).resolve(name)))
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst()
        .orElse(null);
  }

  /** The first of some folders that has a header. Without one the run fails. */
  public Path folderOf(String header, List<Path> folders, String debianPackage, String variable) {
    return folders.stream()
        .map(this::resolve)
        .filter(folder -> Files.isRegularFile(folder.resolve(header)))
        .findFirst()
        .orElseThrow(() -> missing(header, debianPackage, variable));
  }

  private static FatalError missing(String what, String debianPackage, String variable) {
    return new FatalError(
        Location.NONE,
        "-build cannot find "
            + what
            + "; install the package "
            + debianPackage
            + " (as Debian calls it), or set "
            + variable);
  }

  /** What a command prints, without the white space at its ends. If it fails, so does the run. */
  public String ask(List<String> command, String... arguments) {
    Ending ending =
        run(Path.of(""), Stream.concat(command.stream(), Stream.of(arguments)).toList(), false);
    if (ending.status != 0) {
      throw new FatalError(
          Location.NONE,
          "'"
              + command.get(0)
              + "' ended with status "
              + ending.status
              + " when -build asked it about itself");
    }
    return ending.output.strip();
  }

  /** Runs a command in a folder, and waits for it. */
  public Ending run(Path folder, List<String> command) {
    return run(folder, command, true);
  }

  private Ending run(Path folder, List<String> command, boolean withErrors) {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(resolve(folder).toFile())
            .redirectErrorStream(withErrors)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Ending(process.waitFor(), output);
    } catch (IOException e) {
      throw new FatalError(Location.NONE, "cannot run '" + command.get(0) + "': " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FatalError(Location.NONE, "the build was interrupted");
    }
  }
}
