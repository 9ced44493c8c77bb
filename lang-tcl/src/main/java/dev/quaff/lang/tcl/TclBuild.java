package dev.quaff.lang.tcl;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.spi.build.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the module for the interpreter that {@code TCLSH} names. */
final class TclBuild {
  private static final Tool TCLSH = new Tool("TCLSH", List.of("tclsh", "tclsh8.6"), "tcl");

  private TclBuild() {}

  static void plan(Build build) {
    Host host = build.host();
    List<String> tclsh = host.find(TCLSH);
    List<Path> folders = new ArrayList<>();
    if (!host.variable("TCL_INCDIR").isEmpty()) {
      folders.add(Path.of(host.variable("TCL_INCDIR")));
    } else {
      for (Path root :
          List.of(Path.of(tclsh.get(0)).resolveSibling("../include"), Path.of("/usr/include"))) {
        folders.addAll(List.of(root.resolve("tcl8.6"), root.resolve("tcl-tk"), root));
      }
    }
    String name = build.generation().module().name();
    Path library =
        build.compileExtension(
            name, List.of(host.folderOf("tcl.h", folders, "tcl-dev", "TCL_INCDIR")));
    // A tclsh takes no script as an argument, so a shell pipes one in.
    String load = "if {[catch {load $env(LIBRARY) " + name + "} why]} {puts $why; exit 1}";
    List<String> pipe = List.of("sh", "-c", "printf '%s\\n' \"$0\" | \"$@\"", load);
    List<String> command = new ArrayList<>(List.of("env", "LIBRARY=" + library));
    command.addAll(pipe);
    build.add("loading " + name, command, tclsh);
  }
}
