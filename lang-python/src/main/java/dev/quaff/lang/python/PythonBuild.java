package dev.quaff.lang.python;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Tool;
import java.nio.file.Path;
import java.util.List;

/** Builds the extension module for the interpreter that {@code PYTHON} names. */
final class PythonBuild {
  private static final Tool PYTHON =
      new Tool("PYTHON", List.of("python3", "python"), "python3-dev");

  /** Binds every symbol, and runs none of the module's Python. */
  private static final String LOAD =
      "import ctypes, os, sys\ntry: ctypes.CDLL(sys.argv[1], os.RTLD_NOW)\nexcept OSError as e: sys.exit(str(e))";

  private PythonBuild() {}

  static void plan(Build build) {
    List<String> python = build.host().find(PYTHON);
    Path include =
        Path.of(
            build
                .host()
                .ask(python, "-c", "import sysconfig; print(sysconfig.get_path('include'))"));
    String name = Context.extensionName(build.generation());
    Path library =
        build.compileExtension(
            name,
            List.of(build.host().folderOf("Python.h", List.of(include), "python3-dev", "PYTHON")));
    build.add("loading " + name, python, List.of("-c", LOAD, library.toString()));
  }
}
