package dev.quaff.lang.csharp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Generates, compiles and runs C# bindings in a workspace, with Mono. Any warning is a failure. */
final class CSharpBinding {
  private static final Path CALLERS = Path.of("src/test/callers");

  private final Workspace workspace;

  CSharpBinding(Workspace workspace) {
    this.workspace = workspace.withEnvironment("LD_LIBRARY_PATH", ".");
  }

  /** Builds the module of {@code name.i}, as the library that {@code -dllimport} names. */
  CSharpBinding build(String name, String... flags) {
    List<String> arguments = List.of(flags);
    String library =
        arguments.contains("-dllimport")
            ? arguments.get(arguments.indexOf("-dllimport") + 1)
            : name;
    workspace
        .compile(
            workspace.generate("csharp", name, "", arguments),
            "lib" + library + ".so",
            List.of("-pthread"))
        .orFail();
    return this;
  }

  void run(String caller) throws IOException {
    for (String name : List.of(caller, "Checks")) {
      workspace.write(name + ".cs", Files.readAllBytes(CALLERS.resolve(name + ".cs")));
    }
    workspace
        .run(
            "mcs",
            "-warnaserror",
            "-unsafe",
            "-codepage:utf8",
            "-r:System.Numerics",
            "-out:caller.exe",
            "-recurse:*.cs")
        .orFail();
    Outcome outcome = workspace.run("mono", "caller.exe").orFail();
    assertThat(outcome.out() + outcome.err()).isEmpty();
  }
}
