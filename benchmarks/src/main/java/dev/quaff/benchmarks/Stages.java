package dev.quaff.benchmarks;

import dev.quaff.cli.Libraries;
import dev.quaff.frontend.parse.Parser;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.preprocess.Preprocessor;
import dev.quaff.frontend.preprocess.PreprocessorOptions;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.Dialect;
import dev.quaff.ir.assemble.Assembler;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.doc.Docs;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Node;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.OutputFiles;
import dev.quaff.spi.OutputPaths;
import dev.quaff.spi.Renderer;
import dev.quaff.spi.Setup;
import dev.quaff.typemaps.expand.Typemaps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;

/** The pipeline for one language and one size, a stage at a time. */
final class Stages {
  private static final Flags FLAGS = new Flags(List.of());

  private final LanguageModule language;
  private final Renderer renderer;
  private final Dialect dialect;
  private final PreprocessorOptions options;
  private final SourceLoader loader;
  private final List<SourceFile> files;
  private final Diagnostics diagnostics = new Diagnostics();

  Stages(String flag, int classes) {
    language =
        ServiceLoader.load(LanguageModule.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.flag().equals(flag))
            .findFirst()
            .orElseThrow();
    renderer = new Renderer(language.getClass());
    Setup setup = language.setup(FLAGS);
    dialect = new Dialect(true, setup.abilities());
    List<String> macros = new ArrayList<>(List.of("#define __cplusplus 199711L"));
    setup.macros().forEach(name -> macros.add("#define " + name + " 1"));
    for (Warning warning : Warning.values()) {
      macros.add("#define SWIGWARN_" + warning.name() + " " + warning.number());
    }
    options =
        new PreprocessorOptions(
            true, macros, PreprocessorOptions.Includes.IGNORED, false, false, null);
    loader = new SourceLoader(Path.of(""), List.of(), new Libraries(language));
    Workload workload = new Workload(classes, false);
    files =
        List.of(
            Objects.requireNonNull(loader.findInLibrary("quaff.swg")),
            Objects.requireNonNull(loader.findInLibrary(setup.prelude())),
            new SourceFile("api.i", workload.interfaceAround(workload.header()), false));
  }

  Preprocessed preprocess() {
    return checked(Preprocessor.run(files, options, loader, diagnostics));
  }

  List<Node> parse(Preprocessed tokens) {
    return checked(Parser.parse(tokens, true, diagnostics));
  }

  Binder.Result bind(List<Node> syntax) {
    return checked(Binder.bind(syntax, dialect, diagnostics));
  }

  Customizer.Result customise(Binder.Result bound) {
    return checked(Customizer.customize(bound, dialect, diagnostics));
  }

  ModuleModel assemble(Customizer.Result drafts) {
    return checked(Assembler.assemble(drafts, "", List.of(), dialect, diagnostics));
  }

  Typemaps typemaps(ModuleModel module) {
    return new Typemaps(module, diagnostics, (at, method, parameter, found) -> {});
  }

  OutputFiles emit(ModuleModel module) {
    OutputFiles output = new OutputFiles();
    OutputPaths paths =
        new OutputPaths(Path.of("api_wrap.cxx"), Path.of("api_wrap.h"), Path.of(""));
    language.generate(
        new Generation(typemaps(module), List.of(), Docs.NONE, FLAGS, paths, output, renderer));
    return checked(output);
  }

  /** A stage that gave up early would look fast. */
  private <T> T checked(T result) {
    if (!diagnostics.messages().isEmpty()) {
      throw new IllegalStateException(diagnostics.messages().get(0).message());
    }
    return result;
  }
}
