package dev.quaff.lang.go;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.Generation;
import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.spi.build.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the package one that builds by itself, and builds it. Go compiles the wrapper whenever a
 * program imports the package, so the compiler's flags go into a file of the package.
 */
public final class GoBuild {
  private static final Tool GO = new Tool("GO", List.of("go"), "golang-go");
  private static final Pattern SOURCE = Pattern.compile("[^-].*\\.(c|cc|cpp|cxx)");

  /** The file of flags, for its template. */
  public record View(String name, List<String> directives) {}

  private final Build build;
  private final Host host;
  private final Generation generation;
  private final Path folder;
  private final List<String> directives = new ArrayList<>();

  GoBuild(Build build) {
    this.build = build;
    this.host = build.host();
    this.generation = build.generation();
    this.folder = host.resolve(generation.paths().folder());
  }

  void plan() {
    List<String> go = host.find(GO);
    // Go finds the compiler by itself, but does not say what to install.
    build.compiler();
    if (!host.resolve(generation.paths().wrapper().resolveSibling("")).equals(folder)) {
      throw new FatalError(
          Location.NONE,
          "Go compiles the wrapper with the package, so -build needs -o to name a file in the -outdir folder");
    }
    build.includeFolders().forEach(include -> direct("CPPFLAGS", "-I" + fromPackage(include)));
    build.arguments().forEach(this::take);
    String name = Context.packageName(generation);
    add(name + "_cgo.go", generation.renderer().render("flags", new View(name, directives)));
    if (Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .noneMatch(above -> Files.exists(above.resolve("go.mod")))) {
      add("go.mod", "module " + name + "\n\ngo 1.19\n");
    }
    List<String> command = new ArrayList<>(go);
    command.addAll(List.of("build", "-buildvcs=false", "."));
    build.add(new Build.Step("compiling the Go package", folder, command));
  }

  private void take(String argument) {
    if (SOURCE.matcher(argument).matches()) {
      Path source = host.resolve(Path.of(argument));
      if (!folder.equals(source.getParent())) {
        add("linked_" + source.getFileName(), "#include \"" + folder.relativize(source) + "\"\n");
      }
    } else if (!argument.startsWith("-")) {
      direct("LDFLAGS", fromPackage(Path.of(argument)));
    } else if (argument.startsWith("-L")) {
      direct("LDFLAGS", "-L" + fromPackage(Path.of(argument.substring(2))));
      direct("LDFLAGS", "-Wl,-rpath," + fromPackage(Path.of(argument.substring(2))));
    } else if (argument.startsWith("-l") || argument.startsWith("-Wl,")) {
      direct("LDFLAGS", argument);
    } else if (argument.startsWith("-I")) {
      direct("CPPFLAGS", "-I" + fromPackage(Path.of(argument.substring(2))));
    } else if (argument.startsWith("-std=")) {
      direct(argument.contains("++") ? "CXXFLAGS" : "CFLAGS", argument);
    } else {
      direct("CPPFLAGS", argument);
    }
  }

  /** A path in the project moves with the package. */
  private String fromPackage(Path path) {
    Path full = host.resolve(path);
    return full.startsWith(host.resolve(Path.of("")))
        ? "${SRCDIR}/" + folder.relativize(full)
        : full.toString();
  }

  private void direct(String variable, String flag) {
    directives.add(variable + ": " + (flag.contains(" ") ? '"' + flag + '"' : flag));
  }

  private void add(String name, String text) {
    generation.files().add(generation.paths().folder().resolve(name), text);
  }
}
