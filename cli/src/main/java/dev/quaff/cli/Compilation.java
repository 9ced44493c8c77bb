package dev.quaff.cli;

import dev.quaff.cli.auto.Automatic;
import dev.quaff.cli.auto.Summary;
import dev.quaff.frontend.doxygen.Comments;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.doc.Docs;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.OutputFiles;
import dev.quaff.spi.OutputPaths;
import dev.quaff.spi.Renderer;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.typemaps.expand.Typemaps;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pipeline, from an input file to the files of a binding. */
final class Compilation {
  private final Flags flags;
  private final Inputs inputs;
  private final Language language;
  private final List<Language> companions;
  private final Path workingFolder;
  private final PrintStream err;
  private final Map<String, String> environment;
  private final Diagnostics diagnostics;
  private final PrintStream out;
  private final SourceLoader loader;
  private final OutputWriter writer;
  private final OutputFiles files = new OutputFiles();
  private final Timings timings = new Timings();
  private @Nullable Summary summary;
  private @Nullable Build build;

  Compilation(
      Invocation invocation,
      Path workingFolder,
      Map<String, String> environment,
      Diagnostics diagnostics,
      PrintStream out,
      PrintStream err) {
    this.err = err;
    this.workingFolder = workingFolder;
    this.companions = invocation.companions();
    this.environment = environment;
    this.flags = invocation.flags();
    this.diagnostics = diagnostics;
    this.out = out;
    Language chosen = invocation.language();
    if (chosen == null) {
      throw Invocation.usage("no target language is given; -help lists them");
    }
    this.language = chosen;
    List<Path> folders =
        new ArrayList<>(flags.values("I").contains("-") ? List.of() : List.of(Path.of("")));
    flags.values("I").forEach(folder -> folders.add(Path.of(folder)));
    folders.add(Path.of("swig_lib"));
    this.loader = new SourceLoader(workingFolder, folders, new Libraries(chosen.module()));
    this.inputs = new Inputs(invocation, chosen, loader);
    this.writer = new OutputWriter(workingFolder, flags.has("keep-unchanged"));
  }

  static boolean hasFailed(Diagnostics diagnostics, Flags flags) {
    return diagnostics.hasErrors() || (flags.has("Werror") && !diagnostics.messages().isEmpty());
  }

  void run() {
    FlagChecks.apply(flags, language, diagnostics);
    if (flags.has("co")) {
      checkOut(flags.value("co", ""));
    } else {
      compile();
    }
    if (!hasFailed(diagnostics, flags)) {
      timings.ended("emit");
      deliver();
      if (summary != null) {
        summary.print(flags.has("auto-skips"), out);
      }
    }
    if (flags.has("timings")) {
      timings.print(out);
    }
    if (flags.has("v")) {
      loader.loaded().forEach(file -> out.println("read " + file.name()));
      written().forEach(path -> out.println("wrote " + path));
    }
  }

  List<Path> read() {
    return loader.loaded().stream().map(file -> Path.of(file.name())).toList();
  }

  List<Path> written() {
    List<Path> written = new ArrayList<>(files.all().keySet());
    written.addAll(build == null ? List.of() : build.products().keySet());
    return written;
  }

  private void deliver() {
    Snapshot before = build == null ? null : new Snapshot(workingFolder, files);
    writer.write(files.all(), files.folders());
    timings.ended("write");
    if (build != null && before != null) {
      try {
        new Builder(build, err).run();
      } catch (FatalError e) {
        before.restore(diagnostics);
        throw e;
      }
      timings.ended("build");
    }
  }

  private void compile() {
    Renderer renderer =
        new Renderer(
            language.module().getClass(),
            flags.has("templates")
                ? TemplateOverrides.read(
                    Path.of(flags.value("templates", "")), language, loader, diagnostics)
                : Map.of());
    renderer.warmUp(language.ask(language.module()::usualTemplates));
    Setup setup = language.ask(() -> language.module().setup(flags));
    Automatic automatic =
        flags.has("auto")
            ? new Automatic(flags, loader, Predefined.includeFolders(flags), environment)
            : null;
    List<SourceFile> given = inputs.given();
    SourceFile input = given.get(0);
    Analysis analysis =
        new Analysis(
            flags,
            setup,
            loader,
            automatic,
            automatic == null ? null : automatic.headers(),
            diagnostics,
            timings);
    List<SourceFile> sources =
        inputs.sources(setup, automatic == null ? given : completed(given, analysis, automatic));
    if (Stream.of("E", "M", "MM", "debug-parse").anyMatch(flags::has)) {
      inspect(analysis, analysis.preprocess(sources), input);
      return;
    }
    Analysis.Result result = analyse(analysis, sources, automatic == null ? "" : usualName(input));
    ModuleModel module = result.module();
    if (module == null) {
      return;
    }
    Debugging debugging = new Debugging(flags, out);
    debugging.dump(module);
    if (module.name().isEmpty()) {
      throw new FatalError(
          new Location(input, 1, 1, null),
          "the module has no name; add '%module name' or give -module");
    }
    Typemaps typemaps = new Typemaps(module, diagnostics, debugging);
    if (!diagnostics.hasErrors()) {
      Docs docs =
          flags.has("doxygen") || automatic != null ? new Comments(module, diagnostics) : Docs.NONE;
      generate(
          new Generation(
              typemaps,
              result.syntax(),
              docs,
              flags,
              Placement.of(input, flags),
              files,
              renderer,
              (name, at) -> loader.find(name, List.of(at.file()), at)),
          input);
      addDependencies(input);
      Objects.requireNonNull(result.audit())
          .report(language.ask(language.module()::features), module.dialect());
      typemaps.reportUnused();
      summary = automatic == null ? null : new Summary(module, diagnostics.remarks());
    }
  }

  private void generate(Generation generation, SourceFile input) {
    language.tell(() -> language.module().generate(generation));
    for (Language other : companions) {
      Generation beside =
          new Generation(
              generation.typemaps(),
              generation.syntax(),
              generation.docs(),
              flags,
              generation.paths(),
              files,
              new Renderer(other.module().getClass()),
              generation.inputs());
      other.tell(() -> other.module().accompany(beside));
    }
    if (flags.has("build") && !hasFailed(diagnostics, flags)) {
      Build plan =
          new Build(generation, new Host(workingFolder, environment), Path.of(input.name()));
      language.tell(() -> language.module().build(plan));
      build = plan;
    }
  }

  private Analysis.Result analyse(Analysis analysis, List<SourceFile> sources, String usualName) {
    int earlier = diagnostics.messages().size();
    Analysis.Result result = analysis.run(sources, usualName);
    Analysis better = analysis.headers() == null ? Fallback.of(analysis, result, sources) : null;
    if (better == null) {
      return result;
    }
    diagnostics.rewind(earlier);
    return better.run(sources, usualName);
  }

  /**
   * Reads the input once to see what it needs, and gives it with that around it. Faults will show
   * the second time.
   */
  private List<SourceFile> completed(
      List<SourceFile> given, Analysis analysis, Automatic automatic) {
    diagnostics.divertHeaders();
    given.stream().filter(file -> !file.isInterface()).forEach(automatic.headers()::addNamed);
    Analysis survey = analysis.following(automatic.headers(), new Diagnostics());
    ModuleModel surveyed =
        survey.tolerating(inputs.sources(analysis.setup(), automatic.survey().around(given)));
    return automatic.complete(surveyed, Placement.of(given.get(0), flags).wrapper()).around(given);
  }

  private static String usualName(SourceFile input) {
    String stem = OutputPaths.withEnding(Path.of(input.name()), "").getFileName().toString();
    return stem.replaceAll("\\W", "_").replaceFirst("^(?=\\d)", "_");
  }

  private void checkOut(String name) {
    String template = TemplateOverrides.bundled(name, language);
    files.add(
        Path.of(flags.value("o", name)),
        template == null ? inputs.libraryFile(name).text() : template);
  }

  /** Carries out the flags that end the run before there is a model. */
  private void inspect(Analysis analysis, Preprocessed tokens, SourceFile input) {
    if (diagnostics.hasErrors()) {
      return;
    } else if (flags.has("E")) {
      out.println(Debugging.preprocessed(tokens));
    } else if (flags.has("debug-parse")) {
      ParseReport.print(analysis.parse(tokens), out);
    } else {
      addDependencies(input);
    }
  }

  /** Carries out the {@code -M} family. */
  private void addDependencies(SourceFile input) {
    boolean only = flags.has("M") || flags.has("MM");
    if (only || flags.has("MD") || flags.has("MMD") || flags.has("MF")) {
      Path wrapper = Placement.of(input, flags).wrapper();
      String rule =
          MakeRule.of(flags.value("MT", wrapper.toString()), loader.loaded(), flags.has("MP"));
      if (only && !flags.has("MF")) {
        out.print(rule);
      } else {
        files.add(
            Path.of(flags.value("MF", OutputPaths.withEnding(wrapper, ".d").toString())), rule);
      }
    }
  }
}
