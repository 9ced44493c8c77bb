package dev.quaff.lang.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Outcome;
import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Generates, compiles and runs Java bindings in a workspace. Any warning is a failure. */
final class JavaBinding {
  /** Set quaff.jdk to try another one. */
  private static final Path JDK =
      Path.of(System.getProperty("quaff.jdk", System.getProperty("java.home")));

  private static final Path CALLERS = Path.of("src/test/callers");

  private final Workspace workspace;

  JavaBinding(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Builds the module of {@code name.i}. */
  JavaBinding build(String name, String... flags) {
    workspace
        .compile(
            workspace.generate("java", name, "", List.of(flags)),
            "lib" + name + ".so",
            List.of("-pthread", "-I" + JDK.resolve("include"), "-I" + JDK.resolve("include/linux")))
        .orFail();
    return this;
  }

  /** Compiles all the Java for version 8, and runs a caller under JNI's checks. */
  void run(String caller) throws IOException {
    for (String name : List.of(caller, "Checks")) {
      workspace.write(name + ".java", Files.readAllBytes(CALLERS.resolve(name + ".java")));
    }
    List<String> javac =
        new ArrayList<>(
            List.of(
                JDK.resolve("bin/javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "--release",
                "8",
                "-Xlint:all,-options",
                "-Werror",
                "-encoding",
                "UTF-8",
                "-d",
                "classes"));
    try (Stream<Path> files = Files.walk(workspace.path(""))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(javac::add);
    }
    workspace.run(javac.toArray(new String[0])).orFail();
    Outcome outcome =
        workspace
            .run(
                JDK.resolve("bin/java").toString(),
                "-Xcheck:jni",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.library.path=.",
                "-cp",
                "classes",
                caller)
            .orFail();
    assertThat(outcome.out() + outcome.err()).isEmpty();
  }
}
