package dev.quaff.lang.python;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Generates, compiles and runs Python bindings in a workspace. */
final class PythonBinding {
  /** Debian's, to match python3-dev. Set quaff.python to try another version. */
  static final String PYTHON = System.getProperty("quaff.python", "/usr/bin/python3");

  private final Workspace workspace;
  private final List<String> compilerFlags = new ArrayList<>();

  PythonBinding(Workspace workspace) {
    this.workspace = workspace;
    compilerFlags.add(
        "-I"
            + workspace
                .run(PYTHON, "-c", "import sysconfig; print(sysconfig.get_path('include'))")
                .orFail()
                .out()
                .strip());
    workspace.withEnvironment("PYTHONDONTWRITEBYTECODE", "1");
  }

  /** Compiles what follows with AddressSanitizer, and runs it so. */
  void sanitize() {
    compilerFlags.add("-fsanitize=address");
    StringJoiner preload = new StringJoiner(" ");
    for (String library : List.of("libasan.so", "libstdc++.so")) {
      preload.add(workspace.run("g++", "-print-file-name=" + library).orFail().out().strip());
    }
    runtimePreload = preload.toString();
  }

  private String runtimePreload = "";

  /**
   * Builds the module of {@code name.i}, which must raise no warning in Quaff or in the compiler.
   */
  void build(String name, List<String> quaffFlags, List<String> moreCompilerFlags) {
    String wrapper = workspace.generate("python", name, "", quaffFlags);
    List<String> flags = Stream.concat(compilerFlags.stream(), moreCompilerFlags.stream()).toList();
    Path path = Path.of(name);
    String library = path.resolveSibling("_" + path.getFileName() + ".so").toString();
    workspace.compile(wrapper, library, flags).orFail();
  }

  Outcome run(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("env", "PYTHONMALLOC=" + (runtimePreload.isEmpty() ? "debug" : "malloc")));
    if (!runtimePreload.isEmpty()) {
      // The interpreter itself does not free everything. The leak scenario measures the wrappers.
      command.addAll(List.of("LD_PRELOAD=" + runtimePreload, "ASAN_OPTIONS=detect_leaks=0"));
    }
    command.add(PYTHON);
    command.addAll(List.of(arguments));
    return workspace.run(command.toArray(new String[0]));
  }
}
