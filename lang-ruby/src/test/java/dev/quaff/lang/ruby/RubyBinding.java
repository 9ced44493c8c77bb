package dev.quaff.lang.ruby;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Generates, compiles and runs Ruby extensions in a workspace, under AddressSanitizer. */
final class RubyBinding {
  private final Workspace workspace;

  RubyBinding(Workspace workspace) {
    this.workspace =
        workspace.copy(Path.of("src/test/callers")).copy(Path.of("src/test/interfaces"));
  }

  RubyBinding build(String name, String... flags) {
    return compile(workspace.generate("ruby", name, "", List.of(flags)), name);
  }

  RubyBinding compile(String source, String feature) {
    List<String> flags = new ArrayList<>(includeFlags());
    flags.addAll(List.of("-pthread", "-fsanitize=address"));
    workspace.compile(source, feature + ".so", flags).orFail();
    return this;
  }

  /** Ruby frees little as it ends, so leaks are found by counting objects instead. */
  void run(String caller) {
    Outcome outcome =
        workspace
            .run(
                "env",
                "LD_PRELOAD=" + library("libasan.so") + " " + library("libstdc++.so"),
                "ASAN_OPTIONS=detect_leaks=0:detect_stack_use_after_return=0:handle_segv=0",
                "ruby",
                "--disable-gems",
                "-w",
                "-I.",
                "-rchecks",
                "call_" + caller + ".rb")
            .orFail();
    assertThat(outcome.out() + outcome.err()).isEmpty();
  }

  List<String> includeFlags() {
    return configured("-I$(rubyhdrdir) -I$(rubyarchhdrdir)");
  }

  /** The words of a text, with the interpreter's own settings in place of their names. */
  List<String> configured(String text) {
    Outcome outcome =
        workspace.run(
            "ruby",
            "--disable-gems",
            "-rrbconfig",
            "-e",
            "print RbConfig.expand(+ARGV[0])",
            "--",
            text);
    return List.of(outcome.orFail().out().strip().split(" +"));
  }

  private String library(String name) {
    return workspace.run("g++", "-print-file-name=" + name).orFail().out().strip();
  }
}
