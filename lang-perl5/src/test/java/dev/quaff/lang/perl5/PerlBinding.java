package dev.quaff.lang.perl5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Generates, compiles and runs Perl modules in a workspace, under AddressSanitizer. */
final class PerlBinding {
  private final Workspace workspace;

  PerlBinding(Workspace workspace) {
    this.workspace =
        workspace.copy(Path.of("src/test/callers")).copy(Path.of("src/test/interfaces"));
  }

  /** What ExtUtils::Embed gives for {@code ccopts} or {@code ldopts}. */
  List<String> options(String kind) {
    String words = workspace.run("perl", "-MExtUtils::Embed", "-e", kind).orFail().out();
    return List.of(words.strip().split("\\s+", -1));
  }

  PerlBinding build(String name, String... flags) {
    return compile(workspace.generate("perl5", name, "", List.of(flags)), name + ".so");
  }

  PerlBinding compile(String source, String library) {
    List<String> flags = new ArrayList<>(options("ccopts"));
    flags.addAll(List.of("-pthread", "-fsanitize=address"));
    workspace.compile(source, library, flags).orFail();
    return this;
  }

  /** Perl does not free its own memory as it ends, so leaks.txt excuses it by its direct caller. */
  void run(String caller) {
    Outcome outcome =
        workspace
            .run(
                "env",
                "LD_PRELOAD=" + library("libasan.so") + " " + library("libstdc++.so"),
                "LSAN_OPTIONS=suppressions=leaks.txt:print_suppressions=0:malloc_context_size=2",
                "perl",
                "-w",
                "-I.",
                "call_" + caller + ".pl")
            .orFail();
    assertThat(outcome.out() + outcome.err()).isEmpty();
  }

  private String library(String name) {
    return workspace.run("g++", "-print-file-name=" + name).orFail().out().strip();
  }
}
