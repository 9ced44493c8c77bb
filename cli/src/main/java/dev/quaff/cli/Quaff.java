package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the compiler in this process. Runs share nothing, so any number may go on at once.
 *
 * <pre>{@code
 * Quaff.Result result = Quaff.run(Path.of("src"), Map.of(), List.of("-java", "-c++", "shapes.i"));
 * if (!result.succeeded()) {
 *   System.err.print(result.messages());
 * }
 * }</pre>
 */
public final class Quaff {
  /**
   * What a run did.
   *
   * @param output what the command prints on standard output
   * @param messages the errors and warnings, as the command prints them on standard error
   * @param diagnostics the same, one by one
   * @param read the absolute paths of the files that the output depends on
   * @param written those of the generated files, which are none after a failure
   */
  public record Result(
      boolean succeeded,
      String output,
      String messages,
      List<Diagnostic> diagnostics,
      List<Path> read,
      List<Path> written) {}

  private Quaff() {}

  /**
   * Does what the command does with the same arguments. A fault in the input is a result, and no
   * exception.
   *
   * @param folder where relative paths start
   * @param environment the variables that Quaff reads, such as {@code QUAFF_PLUGIN_PATH}
   */
  public static Result run(Path folder, Map<String, String> environment, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Command.Report report =
        new Command(
                folder,
                environment,
                new PrintStream(out, false, StandardCharsets.UTF_8),
                new PrintStream(err, false, StandardCharsets.UTF_8))
            .run(arguments);
    return new Result(
        report.succeeded(),
        out.toString(StandardCharsets.UTF_8),
        err.toString(StandardCharsets.UTF_8),
        report.diagnostics(),
        absolute(folder, report.read()),
        absolute(folder, report.written()));
  }

  private static List<Path> absolute(Path folder, List<Path> paths) {
    return paths.stream().map(path -> folder.resolve(path).toAbsolutePath().normalize()).toList();
  }
}
