package dev.quaff.lang.csharp;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Tool;
import java.util.ArrayList;
import java.util.List;

/** Builds the native library, and an assembly of the classes. */
final class CSharpBuild {
  private static final Tool COMPILER = new Tool("CSC", List.of("mcs", "csc"), "mono-mcs");

  private CSharpBuild() {}

  static void plan(Build build) {
    List<String> compiler = build.host().find(COMPILER);
    String name = build.generation().module().name();
    build.compileLibrary(build.generation().flags().value("dllimport", name), List.of());
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-nologo",
                "-target:library",
                "-unsafe",
                "-r:System.Numerics.dll",
                "-out:" + build.product(name + ".dll")));
    arguments.addAll(build.generated(".cs"));
    build.add("compiling the C# classes", compiler, arguments);
  }
}
