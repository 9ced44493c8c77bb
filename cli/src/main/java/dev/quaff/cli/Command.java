package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.Flags;
import dev.quaff.spi.LanguageModule;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** One run of the command, in this process. It uses no global state. */
public final class Command {
  static final String VERSION = "0.1.0";

  /** The SWIG whose behaviour Quaff has, as {@code SWIG_VERSION} gives it. */
  static final String SWIG_VERSION = "4.1.0";

  /**
   * Nesting in the input becomes recursion, so the stack is far larger than a thread's usual one.
   */
  private static final long STACK_BYTES = 256L << 20;

  private final Path workingFolder;
  private final Map<String, String> environment;
  private final PrintStream out;
  private final PrintStream err;

  /** Relative paths in the arguments start from {@code workingFolder}. */
  public Command(
      Path workingFolder, Map<String, String> environment, PrintStream out, PrintStream err) {
    this.workingFolder = workingFolder;
    this.environment = environment;
    this.out = out;
    this.err = err;
  }

  /** The launcher sets QUAFF_TERMINAL, since Java 17 cannot tell whether standard error is one. */
  private boolean isColoured() {
    return environment.containsKey("QUAFF_TERMINAL")
        && environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !environment.getOrDefault("TERM", "").equals("dumb");
  }

  /** Runs the command, and gives its exit status. */
  public int run(List<String> arguments) {
    int[] status = {1};
    Thread worker = new Thread(null, () -> status[0] = runHere(arguments), "quaff", STACK_BYTES);
    worker.start();
    try {
      worker.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return status[0];
  }

  private int runHere(List<String> arguments) {
    Diagnostics diagnostics = new Diagnostics();
    Flags flags = new Flags(List.of());
    try {
      List<LanguageModule> languages = new ArrayList<>();
      ServiceLoader.load(LanguageModule.class).forEach(languages::add);
      languages.sort(Comparator.comparing(LanguageModule::flag));
      Invocation invocation =
          Invocation.parse(Arguments.gather(arguments, environment, workingFolder), languages);
      flags = invocation.flags();
      if (!Help.answer(invocation, languages, out)) {
        new Compilation(invocation, workingFolder, environment, diagnostics, out).run();
      }
    } catch (FatalError e) {
      diagnostics.fatal(e.location(), e.reason());
    } catch (InvalidPathException e) {
      diagnostics.error(
          Location.NONE, "'" + e.getInput() + "' is not a file name: " + e.getReason());
    } catch (StackOverflowError e) {
      diagnostics.error(Location.NONE, "the input is nested too deeply");
    } catch (OutOfMemoryError e) {
      diagnostics.error(Location.NONE, "out of memory; QUAFF_JAVA_OPTS=-Xmx4g gives Java more");
    } catch (RuntimeException | ServiceConfigurationError e) {
      diagnostics.error(Location.NONE, "internal error, please report it with the input: " + e);
      if (environment.containsKey("QUAFF_TRACE")) {
        e.printStackTrace(err);
      }
    }
    new DiagnosticPrinter(err, flags, isColoured()).print(diagnostics.messages());
    out.flush();
    err.flush();
    return Compilation.hasFailed(diagnostics, flags) ? 1 : 0;
  }
}
