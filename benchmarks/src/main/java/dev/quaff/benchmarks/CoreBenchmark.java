package dev.quaff.benchmarks;

import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Node;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.List;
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
import org.openjdk.jmh.infra.Blackhole;

/** Each stage up to the choice of typemaps, once the JVM is warm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class CoreBenchmark {
  @Param({"10", "100", "1000"})
  public int classes;

  private Stages stages;
  private Preprocessed tokens;
  private List<Node> syntax;
  private Binder.Result bound;
  private Customizer.Result drafts;
  private ModuleModel module;

  /** Runs every stage once, so that each benchmark has its input. */
  @Setup
  public void prepare() {
    stages = new Stages("python", classes);
    tokens = preprocess();
    syntax = parse();
    bound = bind();
    drafts = customise();
    module = assemble();
  }

  @Benchmark
  public Preprocessed preprocess() {
    return stages.preprocess();
  }

  @Benchmark
  public List<Node> parse() {
    return stages.parse(tokens);
  }

  @Benchmark
  public Binder.Result bind() {
    return stages.bind(syntax);
  }

  @Benchmark
  public Customizer.Result customise() {
    return stages.customise(bound);
  }

  @Benchmark
  public ModuleModel assemble() {
    return stages.assemble(drafts);
  }

  /** Builds the table, and finds the typemap of each method's parameters and result. */
  @Benchmark
  public void matchTypemaps(Blackhole sink) {
    Typemaps typemaps = stages.typemaps(module);
    FunctionCalls calls = new FunctionCalls(typemaps, FunctionCalls.Subclasses.KNOWN_TO_WRAPPER);
    for (ClassModel type : module.classes().values()) {
      for (Item member : type.members()) {
        for (Function function :
            member instanceof OverloadSet set ? set.functions() : List.<Function>of()) {
          Call call = calls.of(function, type);
          sink.consume(typemaps.searchNamed(call.result(), "result", call.declared()).find("out"));
          List<Operand> operands = call.operands();
          for (int at = 0; at < call.parameters().size(); at++) {
            sink.consume(call.search(typemaps, operands, at).find("in"));
          }
        }
      }
    }
  }
}
