package dev.quaff.spi.build;

import dev.quaff.spi.Generation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The plan for {@code -build}. A language adds steps, which run once the generated files are
 * written. Its products replace earlier ones only if every step succeeds.
 */
public final class Build {
  private static final boolean IS_MAC = System.getProperty("os.name", "").startsWith("Mac");

  /**
   * One command.
   *
   * @param doing completes a line of progress, as "compiling x_wrap.c" does
   */
  public record Step(String doing, Path folder, List<String> command) {}

  private final Generation generation;
  private final Host host;
  private final Path input;
  private final Path scratch;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Path, Path> products = new LinkedHashMap<>();

  /** {@code input} is the interface file or the first header. */
  public Build(Generation generation, Host host, Path input) {
    this.generation = generation;
    this.host = host;
    this.input = input;
    this.scratch =
        host.resolve(generation.paths().folder())
            .resolve(".quaff-build-" + Long.toHexString(System.nanoTime()));
  }

  /** The run whose files are to be built. More files may still be added to it. */
  public Generation generation() {
    return generation;
  }

  /** Finds and asks the programs. */
  public Host host() {
    return host;
  }

  /** An empty folder, which exists while the steps run. */
  public Path scratch() {
    return scratch;
  }

  /** Where a step must write a file that is to end up in the output folder. */
  public Path product(String name) {
    products.put(generation.paths().folder().resolve(name), scratch.resolve(name));
    return scratch.resolve(name);
  }

  /** The generated files whose names have an ending. */
  public List<String> generated(String ending) {
    return generation.files().all().keySet().stream()
        .map(Path::toString)
        .filter(name -> name.endsWith(ending))
        .toList();
  }

  /** What the user gave after {@code --}: flags, sources and libraries for the C compiler. */
  public List<String> arguments() {
    return generation.flags().values("--");
  }

  /**
   * The folders in which the compiler must look for headers: those of {@code -I}, and the input's.
   */
  public List<Path> includeFolders() {
    Set<Path> folders = new LinkedHashSet<>();
    generation.flags().values("I").stream()
        .filter(name -> !name.equals("-"))
        .forEach(name -> folders.add(host.resolve(Path.of(name))));
    // An installed header's own folder may hold a "time.h" that must not hide the system's.
    if (!generation.flags().has("auto") || input.toString().endsWith(".i")) {
      folders.add(host.resolve(input.resolveSibling("")));
    }
    folders.add(host.resolve(Path.of("")));
    return List.copyOf(folders);
  }

  /** Adds a step that runs a command, with more arguments, in the run's working folder. */
  public void add(String doing, List<String> command, List<String> arguments) {
    add(new Step(doing, Path.of(""), Stream.concat(command.stream(), arguments.stream()).toList()));
  }

  /** Adds a step. */
  public void add(Step step) {
    steps.add(step);
  }

  /** The compiler for the wrapper. */
  public List<String> compiler() {
    return host.find(generation.module().dialect().cplusplus() ? Tool.CXX : Tool.CC);
  }

  /**
   * Compiles the wrapper to the product {@code libNAME.so}, which must leave no symbol undefined.
   */
  public Path compileLibrary(String name, List<Path> headerFolders) {
    return IS_MAC
        ? compile("lib" + name + ".dylib", headerFolders, List.of())
        : compile("lib" + name + ".so", headerFolders, List.of("-Wl,--no-undefined"));
  }

  /**
   * Compiles the wrapper to the product {@code NAME.so}, for an interpreter that has the symbols it
   * lacks.
   */
  public Path compileExtension(String name, List<Path> headerFolders) {
    return compileExtension(name, headerFolders, List.of());
  }

  /** The same, with the flags that the interpreter asks of its extensions. */
  public Path compileExtension(String name, List<Path> headerFolders, List<String> flags) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(IS_MAC ? List.of("-undefined", "dynamic_lookup") : List.of());
    return compile(name + ".so", headerFolders, all);
  }

  private Path compile(String name, List<Path> headerFolders, List<String> lastFlags) {
    Path library = product(name);
    List<String> words = new ArrayList<>(List.of("-O2", "-shared", "-fPIC"));
    words.addAll(host.words("CPPFLAGS"));
    words.addAll(host.words(generation.module().dialect().cplusplus() ? "CXXFLAGS" : "CFLAGS"));
    Stream.concat(headerFolders.stream(), includeFolders().stream())
        .forEach(folder -> words.add("-I" + folder));
    words.addAll(List.of(generation.paths().wrapper().toString(), "-o", library.toString()));
    for (String argument : arguments()) {
      // A C++ compiler would take a C file for C++.
      boolean isC = argument.endsWith(".c") && !argument.startsWith("-");
      words.addAll(isC ? List.of("-x", "c", argument, "-x", "none") : List.of(argument));
      if (argument.startsWith("-L") && argument.length() > 2) {
        words.add("-Wl,-rpath," + host.resolve(Path.of(argument.substring(2))));
      }
    }
    words.addAll(host.words("LDFLAGS"));
    words.addAll(lastFlags);
    words.add("-lm");
    add("compiling " + generation.paths().wrapper(), compiler(), words);
    return library;
  }

  /** The steps so far. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** By its final place, where each product is made. */
  public Map<Path, Path> products() {
    return Collections.unmodifiableMap(products);
  }
}
