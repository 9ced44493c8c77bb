package dev.quaff.benchmarks;

import dev.quaff.ir.model.ModuleModel;
import dev.quaff.spi.OutputFiles;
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

/** Planning every wrapper and rendering the files, in each language. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class EmitBenchmark {
  @Param({"python", "java", "csharp", "go", "lua", "perl5", "tcl", "ruby"})
  public String language;

  @Param({"10", "100", "1000"})
  public int classes;

  private Stages stages;
  private ModuleModel module;

  @Setup
  public void prepare() {
    stages = new Stages(language, classes);
    module = stages.assemble(stages.customise(stages.bind(stages.parse(stages.preprocess()))));
  }

  @Benchmark
  public OutputFiles emit() {
    return stages.emit(module);
  }
}
