package dev.quaff.cli.auto;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.build.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the compiler that will build the wrapper takes for granted.
 *
 * @param macros its predefined macros, as {@code #define} lines
 */
public record Platform(List<String> macros, List<Path> includeFolders, List<Path> libraryFolders) {
  /** Asks the compiler that {@code CXX} or {@code CC} names. It must take GCC's flags. */
  public static Platform ask(boolean cplusplus, Map<String, String> environment) {
    String variable = cplusplus ? "CXX" : "CC";
    String given = environment.getOrDefault(variable, "").strip();
    String compiler = !given.isEmpty() ? given : cplusplus ? "c++" : "cc";
    List<String> command = new ArrayList<>(List.of(compiler.split("\\s+", -1)));
    command.addAll(List.of("-x", cplusplus ? "c++" : "c", "-E", "-dM", "-v", "-"));
    String problem;
    try {
      Host.Ending ending = new Host(Path.of(""), Map.of("LC_ALL", "C")).run(Path.of(""), command);
      if (ending.status() == 0) {
        return read(ending.output().lines().toList());
      }
      problem =
          "it failed: "
              + ending
                  .output()
                  .lines()
                  .filter(line -> line.contains("error"))
                  .findFirst()
                  .orElse("no reason was given");
    } catch (FatalError e) {
      problem = "it cannot be run";
    }
    throw new FatalError(
        Location.NONE,
        "-auto asks '"
            + compiler
            + "' for the platform's macros and folders, but "
            + problem
            + "; "
            + variable
            + " can name another compiler");
  }

  private static Platform read(List<String> lines) {
    Platform platform = new Platform(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean listing = false;
    for (String line : lines) {
      // Others, such as "linux", would spoil names that a strict compiler allows.
      if (line.startsWith("#define _")) {
        platform.macros.add(line);
      } else if (line.startsWith("LIBRARY_PATH=")) {
        for (String folder : line.substring(line.indexOf('=') + 1).split(":", -1)) {
          platform.libraryFolders.add(Path.of(folder).normalize());
        }
      } else if (listing && line.startsWith(" ")) {
        platform.includeFolders.add(Path.of(line.strip()).normalize());
      }
      listing = line.startsWith("#include <...>") || (listing && line.startsWith(" "));
    }
    return platform;
  }
}
