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
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Node;
import dev.quaff.lang.python.PythonLanguage;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.OutputFiles;
import dev.quaff.spi.OutputPaths;
import dev.quaff.spi.Renderer;
import dev.quaff.typemaps.expand.Typemaps;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each stage of the pipeline on its own, once the JVM is warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class StageBenchmark {
  private static final Dialect DIALECT =
      new Dialect(true, Set.of(Dialect.Ability.KEYWORD_ARGUMENTS));
  private static final PreprocessorOptions OPTIONS =
      new PreprocessorOptions(
          true,
          List.of("#define __cplusplus 199711L"),
          PreprocessorOptions.Includes.IGNORED,
          false,
          false,
 null);

  @Param("100")
  public int classes;

  private final LanguageModule python = new PythonLanguage();
  private final Renderer renderer = new Renderer(PythonLanguage.class);
  private SourceLoader loader;
  private List<SourceFile> files;
  private Preprocessed tokens;
  private List<Node> syntax;
  private ModuleModel module;

  /** Runs every stage once, so that each benchmark has its input. */
  @Setup
  public void prepare() {
    loader = new SourceLoader(Path.of(""), List.of(), new Libraries(python));
    files =
        List.of(
            Objects.requireNonNull(loader.findInLibrary("quaff.swg")),
            Objects.requireNonNull(loader.findInLibrary("python.swg")),
            Workload.of(classes));
    tokens = preprocess();
    syntax = parse();
    module = passes();
  }

  @Benchmark
  public Preprocessed preprocess() {
    Diagnostics diagnostics = new Diagnostics();
    return checked(Preprocessor.run(files, OPTIONS, loader, diagnostics), diagnostics);
  }

  @Benchmark
  public List<Node> parse() {
    Diagnostics diagnostics = new Diagnostics();
    return checked(Parser.parse(tokens, true, diagnostics), diagnostics);
  }

  @Benchmark
  public ModuleModel passes() {
    Diagnostics diagnostics = new Diagnostics();
    Customizer.Result drafts =
        Customizer.customize(Binder.bind(syntax, DIALECT, diagnostics), DIALECT, diagnostics);
    return checked(Assembler.assemble(drafts, "", List.of(), DIALECT, diagnostics), diagnostics);
  }

  /** Matches typemaps, plans every wrapper and renders both files. */
  @Benchmark
  public OutputFiles emit() {
    Diagnostics diagnostics = new Diagnostics();
    OutputFiles output = new OutputFiles();
    Typemaps typemaps = new Typemaps(module, diagnostics, (at, method, parameter, found) -> {});
    OutputPaths paths =
        new OutputPaths(Path.of("api_wrap.cxx"), Path.of("api_wrap.h"), Path.of(""));
    python.generate(new Generation(typemaps, new Flags(List.of()), paths, output, renderer));
    return checked(output, diagnostics);
  }

  /** A stage that gave up early would look fast. */
  private static <T> T checked(T result, Diagnostics diagnostics) {
    if (!diagnostics.messages().isEmpty()) {
      throw new IllegalStateException(diagnostics.messages().get(0).message());
    }
    return result;
  }
}
