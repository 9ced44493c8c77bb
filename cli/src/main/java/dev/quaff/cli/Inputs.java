package dev.quaff.cli;

import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Finds the files that a run reads first: the preludes, the inputs, and those that {@code -l}
 * names.
 */
final class Inputs {
  /** The library file that every run reads first. */
  private static final String CORE_PRELUDE = "quaff.swg";

  private static final String ALL_KEYWORDS = "all_keywords.swg";

  private final Flags flags;
  private final List<String> inputs;
  private final Language language;
  private final SourceLoader loader;

  Inputs(Invocation invocation, Language language, SourceLoader loader) {
    this.flags = invocation.flags();
    this.inputs = invocation.inputs();
    this.language = language;
    this.loader = loader;
  }

  List<SourceFile> given() {
    if (flags.has("external-runtime")) {
      return List.of(new SourceFile("runtime.i", "%module runtime", false));
    }
    if (inputs.isEmpty() || (inputs.size() > 1 && !flags.has("auto"))) {
      throw Invocation.usage(
          inputs.isEmpty()
              ? "no input file is given"
              : "there is more than one input file: " + String.join(", ", inputs));
    }
    return inputs.stream().map(this::input).toList();
  }

  private SourceFile input(String name) {
    SourceFile file = loader.read(Path.of(name), Location.NONE);
    file = file == null ? loader.find(name, List.of(), Location.NONE) : file;
    if (file == null) {
      throw Invocation.usage(
          "the input file '"
              + name
              + "' does not exist"
              + loader.suggest(name, Location.NONE.file()));
    }
    return file;
  }

  List<SourceFile> sources(Setup setup, List<SourceFile> given) {
    List<SourceFile> sources = new ArrayList<>();
    sources.add(Objects.requireNonNull(loader.findInLibrary(CORE_PRELUDE)));
    SourceFile prelude = loader.findInLibrary(setup.prelude());
    if (prelude == null) {
      throw Invocation.usage("'" + language.jar() + "' lacks its prelude, lib/" + setup.prelude());
    }
    sources.add(prelude);
    if (flags.has("Wallkw")) {
      sources.add(Objects.requireNonNull(loader.findInLibrary(ALL_KEYWORDS)));
    }
    sources.addAll(given);
    flags.values("l").forEach(name -> sources.add(libraryFile(name)));
    return sources;
  }

  SourceFile libraryFile(String name) {
    SourceFile file = loader.find(name, List.of(), Location.NONE);
    if (file == null) {
      throw Invocation.usage("there is no library file '" + name + "'");
    }
    return file;
  }
}
