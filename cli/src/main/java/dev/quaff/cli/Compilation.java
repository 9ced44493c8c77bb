package dev.quaff.cli;

import dev.quaff.frontend.parse.Parser;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.preprocess.Preprocessor;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.Dialect;
import dev.quaff.ir.assemble.Assembler;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.diag.WarningFilter;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Node;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.OutputFiles;
import dev.quaff.spi.OutputPaths;
import dev.quaff.spi.Renderer;
import dev.quaff.spi.Setup;
import dev.quaff.typemaps.expand.Typemaps;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The pipeline, from an input file to the files of a binding. */
final class Compilation {
  /** The library file that every run reads first. */
  private static final String CORE_PRELUDE = "quaff.swg";

  private final Flags flags;
  private final List<String> inputs;
  private final LanguageModule language;
  private final Diagnostics diagnostics;
  private final PrintStream out;
  private final SourceLoader loader;
  private final OutputWriter writer;
  private final OutputFiles files = new OutputFiles();

  Compilation(Invocation invocation, Path workingFolder, Diagnostics diagnostics, PrintStream out) {
    this.flags = invocation.flags();
    this.inputs = invocation.inputs();
    this.diagnostics = diagnostics;
    this.out = out;
    LanguageModule chosen = invocation.language();
    if (chosen == null) {
      throw Invocation.usage("no target language is given; -help lists them");
    }
    this.language = chosen;
    List<Path> folders =
        new ArrayList<>(flags.values("I").contains("-") ? List.of() : List.of(Path.of("")));
    flags.values("I").forEach(folder -> folders.add(Path.of(folder)));
    folders.add(Path.of("swig_lib"));
    this.loader = new SourceLoader(workingFolder, folders, new Libraries(chosen));
    this.writer = new OutputWriter(workingFolder);
  }

  static boolean hasFailed(Diagnostics diagnostics, Flags flags) {
    return diagnostics.hasErrors() || (flags.has("Werror") && !diagnostics.messages().isEmpty());
  }

  void run() {
    chooseWarnings();
    if (flags.has("co")) {
      checkOut(flags.value("co", ""));
    } else {
      compile();
    }
    if (!hasFailed(diagnostics, flags)) {
      writer.write(files.all(), files.folders());
    }
    if (flags.has("v")) {
      loader.loaded().forEach(file -> out.println("read " + file.name()));
      files.all().keySet().forEach(path -> out.println("wrote " + path));
    }
  }

  private void compile() {
    Setup setup = language.setup(flags);
    Dialect dialect = new Dialect(flags.has("c++"), setup.abilities());
    SourceFile input =
        flags.has("external-runtime")
            ? new SourceFile("runtime.i", "%module runtime", false)
            : input();

    Preprocessed tokens =
        Preprocessor.run(
            sources(setup, input), Predefined.preprocessor(flags, setup), loader, diagnostics);
    if (diagnostics.hasErrors() || onlyPreprocesses(tokens, input)) {
      return;
    }
    List<Node> syntax = Predefined.features(flags, setup);
    syntax.addAll(Parser.parse(tokens, dialect.cplusplus(), diagnostics));
    if (flags.has("debug-parse")) {
      ParseReport.print(syntax, out);
    }
    if (diagnostics.hasErrors() || flags.has("debug-parse")) {
      return;
    }
    Binder.Result bound = Binder.bind(syntax, dialect, diagnostics);
    Customizer.Result drafts = Customizer.customize(bound, dialect, diagnostics);
    ModuleModel module =
        Assembler.assemble(
            drafts,
            flags.value("module", ""),
            Predefined.moduleOptions(flags),
            dialect,
            diagnostics);
    Debugging debugging = new Debugging(flags, out);
    debugging.dump(module);
    if (module.name().isEmpty()) {
      throw new FatalError(
          new Location(input, 1, 1, null),
          "the module has no name; add '%module name' or give -module");
    }
    Typemaps typemaps = new Typemaps(module, diagnostics, debugging);
    if (!diagnostics.hasErrors()) {
      language.generate(
          new Generation(typemaps, flags, paths(input), files, new Renderer(language.getClass())));
    }
  }

  private void chooseWarnings() {
    WarningFilter filter = diagnostics.filter();
    if (flags.has("Wextra")) {
      filter.showExtra();
    }
    flags.values("w").forEach(filter::apply);
    if (flags.has("Wall")) {
      filter.showAll();
    }
    for (Flag flag : Stream.concat(GeneralFlags.ALL.stream(), language.flags().stream()).toList()) {
      // -Wall is common beside -Werror and a dead flag, and must not fail a build that SWIG passes.
      if (!flag.effective()
          && flags.has(flag.name())
          && !(flags.has("Wall") && flags.has("Werror"))) {
        diagnostics.warn(
            Warning.NO_EFFECT,
            Location.NONE,
            "-" + flag.name() + " has n" + flag.help().substring(1));
      }
    }
    if (flags.has("includeall") && flags.has("importall")) {
      diagnostics.warn(
          Warning.PP_INCLUDEALL_IMPORTALL,
          Location.NONE,
          "-importall is ignored beside -includeall");
    }
  }

  private SourceFile input() {
    if (inputs.size() != 1) {
      throw Invocation.usage(
          inputs.isEmpty()
              ? "no input file is given"
              : "there is more than one input file: " + String.join(", ", inputs));
    }
    SourceFile file = loader.read(Path.of(inputs.get(0)), Location.NONE);
    file = file == null ? loader.find(inputs.get(0), List.of(), Location.NONE) : file;
    if (file == null) {
      throw Invocation.usage("the input file '" + inputs.get(0) + "' does not exist");
    }
    return file;
  }

  private List<SourceFile> sources(Setup setup, SourceFile input) {
    List<SourceFile> sources = new ArrayList<>();
    sources.add(Objects.requireNonNull(loader.findInLibrary(CORE_PRELUDE)));
    sources.add(Objects.requireNonNull(loader.findInLibrary(setup.prelude())));
    sources.add(input);
    flags.values("l").forEach(name -> sources.add(libraryFile(name)));
    return sources;
  }

  private SourceFile libraryFile(String name) {
    SourceFile file = loader.find(name, List.of(), Location.NONE);
    if (file == null) {
      throw Invocation.usage("there is no library file '" + name + "'");
    }
    return file;
  }

  private void checkOut(String name) {
    files.add(Path.of(flags.value("o", name)), libraryFile(name).text());
  }

  /** Carries out {@code -E} and the {@code -M} family, and tells whether the run ends there. */
  private boolean onlyPreprocesses(Preprocessed tokens, SourceFile input) {
    if (flags.has("E")) {
      out.println(Debugging.preprocessed(tokens));
      return true;
    }
    boolean only = flags.has("M") || flags.has("MM");
    if (only || flags.has("MD") || flags.has("MMD") || flags.has("MF")) {
      Path wrapper = paths(input).wrapper();
      String rule =
          MakeRule.of(flags.value("MT", wrapper.toString()), loader.loaded(), flags.has("MP"));
      if (only && !flags.has("MF")) {
        out.print(rule);
      } else {
        files.add(Path.of(flags.value("MF", withExtension(wrapper, ".d").toString())), rule);
      }
    }
    return only;
  }

  private OutputPaths paths(SourceFile input) {
    Path source = Path.of(input.name());
    source = flags.has("outcurrentdir") || input.isLibrary() ? source.getFileName() : source;
    Path usual =
        withExtension(source, "_wrap." + (flags.has("c++") ? flags.value("cppext", "cxx") : "c"));
    Path wrapper = Path.of(flags.value("o", usual.toString()));
    Path header = Path.of(flags.value("oh", withExtension(wrapper, ".h").toString()));
    return new OutputPaths(
        wrapper, header, Path.of(flags.value("outdir", wrapper.resolveSibling("").toString())));
  }

  private static Path withExtension(Path path, String ending) {
    String name = String.valueOf(path.getFileName());
    return path.resolveSibling(
        (name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name) + ending);
  }
}
