package org.example.capi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapiTest {
  @Test
  void aCProgramCallsTheLibrary(@TempDir Path folder) {
    Workspace workspace = new Workspace(folder).copy(Path.of("src/test/resources"));
    String wrapper = workspace.generate("capi", "shapes", "", List.of("-c++"));
    workspace.compile(wrapper, "libshapes.so", List.of()).orFail();
    workspace.run("gcc", "-std=c99", "-Wall", "-Werror", "caller.c", "./libshapes.so").orFail();
    assertEquals("a width is never negative\n", workspace.run("./a.out").orFail().out());
  }
}
