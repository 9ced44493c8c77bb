package dev.quaff.lang.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.List;

/** Generates, compiles and runs Tcl modules in a workspace, under the sanitizers. */
final class TclBinding {
  static final String INCLUDE = "-I/usr/include/tcl";

  private final Workspace workspace;

  TclBinding(Workspace workspace) {
    this.workspace =
        workspace.copy(Path.of("src/test/callers")).copy(Path.of("src/test/interfaces"));
  }

  TclBinding build(String name, String... flags) {
    String wrapper = workspace.generate("tcl", name, "", List.of(flags));
    workspace
        .compile(wrapper, name + ".so", List.of(INCLUDE, "-pthread", "-fsanitize=address"))
        .orFail();
    return this;
  }

  /** Runs a caller, which must print nothing. */
  void run(String caller) {
    assertThat(output(caller)).isEmpty();
  }

  String output(String caller) {
    String preload = "LD_PRELOAD=" + library("libasan.so") + " " + library("libstdc++.so");
    Outcome outcome = workspace.run("env", preload, "tclsh", "call_" + caller + ".tcl").orFail();
    return outcome.out() + outcome.err();
  }

  private String library(String name) {
    return workspace.run("g++", "-print-file-name=" + name).orFail().out().strip();
  }
}
