package dev.quaff.lang.go;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Generates, vets and runs Go packages in a workspace, which is the Go module {@code demo}. */
final class GoBinding {
  /** Set quaff.go to the bin folder of another toolchain, with a slash at the end. */
  private static final String TOOLS = System.getProperty("quaff.go", "");

  private static final Path CALLERS = Path.of("src/test/callers");

  private final Workspace workspace;

  /** The C that cgo 1.19 itself writes has unused variables. */
  GoBinding(Workspace workspace) {
    this.workspace =
        workspace
            .withEnvironment("CGO_CFLAGS", "-O0 -Wall -Werror -Wno-unused-variable")
            .withEnvironment(
                "CGO_CXXFLAGS", "-O0 " + workspace.standard() + " -Wall -Wextra -Werror")
            .withEnvironment("GOFLAGS", "-buildvcs=false")
            .withEnvironment("GOPROXY", "off")
            .write("go.mod", "module demo\n\ngo 1.19\n");
  }

  /** Generates the package {@code demo/name} from {@code name.i}. */
  GoBinding generate(String name, String... flags) throws IOException {
    Files.createDirectories(workspace.path(name));
    List<String> arguments = new ArrayList<>(List.of("-import-prefix", "demo"));
    arguments.addAll(List.of(flags));
    workspace.generate("go", name, name + "/", arguments);
    return this;
  }

  void run(String caller) throws IOException {
    for (String name : List.of(caller, "checks")) {
      workspace.write(name + ".go", Files.readAllBytes(CALLERS.resolve(name + ".go")));
    }
    assertThat(workspace.run(TOOLS + "gofmt", "-d", ".").out()).isEmpty();
    workspace.run(TOOLS + "go", "vet", "./...").orFail();
    Outcome outcome = workspace.run(TOOLS + "go", "run", ".").orFail();
    assertThat(outcome.out() + outcome.err()).isEmpty();
  }
}
