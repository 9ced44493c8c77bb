package dev.quaff.lang.java;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.spi.build.Tool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds the native library, and a jar of the classes, with the JDK of {@code JAVA_HOME} or the
 * path.
 */
final class JavaBuild {
  private static final String PACKAGE = "default-jdk-headless";

  private JavaBuild() {}

  static void plan(Build build) {
    Host host = build.host();
    String home = host.variable("JAVA_HOME");
    List<String> names = home.isEmpty() ? List.of("javac") : List.of(home + "/bin/javac", "javac");
    List<String> javac = host.find(new Tool("JAVAC", names, PACKAGE));
    Path tools;
    try {
      tools = Path.of(javac.get(0)).toRealPath().resolveSibling("");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Path include =
        host.folderOf("jni.h", List.of(tools.resolveSibling("include")), PACKAGE, "JAVA_HOME");
    List<Path> systems =
        Stream.of("linux", "darwin", "freebsd", "win32").map(include::resolve).toList();
    String name = build.generation().module().name();
    build.compileLibrary(
        name, List.of(include, host.folderOf("jni_md.h", systems, PACKAGE, "JAVA_HOME")));

    String classes = build.scratch().resolve("classes").toString();
    List<String> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-nowarn", "-d", classes));
    arguments.addAll(build.generated(".java"));
    build.add("compiling the Java classes", javac, arguments);
    build.add(
        "packing " + name + ".jar",
        List.of(tools.resolve("jar").toString()),
        List.of("cf", build.product(name + ".jar").toString(), "-C", classes, "."));
  }
}
