package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.spi.Flags;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;

/** One run of the command, in this process. It uses no global state. */
final class Command {
  static final String VERSION = "0.1.0";

  /**
   * Nesting in the input becomes recursion, so the stack is far larger than a thread's usual one.
   */
  private static final long STACK_BYTES = 256L << 20;

  /** How a run ended. The paths start from the working folder. */
  record Report(
      boolean succeeded, List<Diagnostic> diagnostics, List<Path> read, List<Path> written) {}

  private final Path workingFolder;
  private final Map<String, String> environment;
  private final PrintStream out;
  private final PrintStream err;

  /** Relative paths in the arguments start from {@code workingFolder}. */
  Command(Path workingFolder, Map<String, String> environment, PrintStream out, PrintStream err) {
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

  Report run(List<String> arguments) {
    Report[] report = {new Report(false, List.of(), List.of(), List.of())};
    Thread worker = new Thread(null, () -> report[0] = runHere(arguments), "quaff", STACK_BYTES);
    worker.start();
    try {
      worker.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return report[0];
  }

  private Report runHere(List<String> given) {
    Diagnostics diagnostics = new Diagnostics();
    // These are kept apart, so that a broken plugin fails no build that has -Werror.
    Diagnostics pluginFaults = new Diagnostics();
    Flags flags = new Flags(List.of());
    Compilation compilation = null;
    try (Languages finder = new Languages(workingFolder, pluginFaults)) {
      List<String> arguments = Arguments.gather(given, environment, workingFolder);
      List<Language> languages = finder.load(Invocation.own(arguments), environment);
      Invocation invocation = Invocation.parse(arguments, languages);
      flags = invocation.flags();
      if (!Help.answer(invocation, languages, environment, out)) {
        compilation =
            new Compilation(invocation, workingFolder, environment, diagnostics, out, err);
        compilation.run();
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
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      diagnostics.error(Location.NONE, "internal error, please report it with the input: " + e);
      if (environment.containsKey("QUAFF_TRACE")) {
        e.printStackTrace(err);
      }
    }
    List<Diagnostic> all = shown(pluginFaults, flags);
    new DiagnosticPrinter(err, new Flags(List.of()), isColoured()).print(all);
    new DiagnosticPrinter(err, flags, isColoured()).print(diagnostics.messages());
    out.flush();
    err.flush();
    all.addAll(diagnostics.messages());
    boolean succeeded = !Compilation.hasFailed(diagnostics, flags);
    return new Report(
        succeeded,
        all,
        compilation == null ? List.of() : compilation.read(),
        compilation == null || !succeeded ? List.of() : compilation.written());
  }

  /** Applies {@code -w}, which could not be read before the plugins were loaded. */
  private static List<Diagnostic> shown(Diagnostics pluginFaults, Flags flags) {
    Diagnostics shown = new Diagnostics();
    for (String list : flags.values("w")) {
      shown.filter().apply(list);
    }
    return new ArrayList<>(
        shown.shows(Warning.PLUGIN_UNUSABLE) ? pluginFaults.messages() : List.of());
  }
}
