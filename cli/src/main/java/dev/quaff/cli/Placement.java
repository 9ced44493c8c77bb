package dev.quaff.cli;

import dev.quaff.ir.diag.SourceFile;
import dev.quaff.spi.Flags;
import dev.quaff.spi.OutputPaths;
import java.nio.file.Path;

/** Works out where a run's files belong. */
final class Placement {
  private Placement() {}

  static OutputPaths of(SourceFile input, Flags flags) {
    Path source = Path.of(input.name());
    boolean isHeader = flags.has("auto") && !input.isInterface();
    source =
        flags.has("outcurrentdir") || input.isLibrary() || isHeader ? source.getFileName() : source;
    Path usual =
        OutputPaths.withEnding(
            source, "_wrap." + (flags.has("c++") ? flags.value("cppext", "cxx") : "c"));
    Path wrapper = Path.of(flags.value("o", usual.toString()));
    Path header = Path.of(flags.value("oh", OutputPaths.withEnding(wrapper, ".h").toString()));
    return new OutputPaths(
        wrapper, header, Path.of(flags.value("outdir", wrapper.resolveSibling("").toString())));
  }
}
