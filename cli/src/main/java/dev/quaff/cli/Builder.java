package dev.quaff.cli;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** Carries out the plan of {@code -build}. */
final class Builder {
  private final Build build;
  private final PrintStream err;

  Builder(Build build, PrintStream err) {
    this.build = build;
    this.err = err;
  }

  void run() {
    Host host = build.host();
    try {
      Files.createDirectory(build.scratch());
      for (int at = 0; at < build.steps().size(); at++) {
        run(build.steps().get(at), "[" + (at + 1) + "/" + build.steps().size() + "] ");
      }
      for (Map.Entry<Path, Path> product : build.products().entrySet()) {
        Files.move(
            product.getValue(), host.resolve(product.getKey()), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new FatalError(
          Location.NONE,
          "-build cannot write in '" + build.scratch().getParent() + "': " + e.getMessage());
    } finally {
      delete(build.scratch().toFile());
    }
  }

  private void run(Build.Step step, String count) {
    String command = String.join(" ", step.command()).replace("\n", "\\n");
    if (!build.host().variable("QUAFF_TERMINAL").isEmpty()) {
      err.println(count + step.doing());
    }
    if (build.generation().flags().has("v")) {
      err.println(command);
    }
    err.flush();
    Host.Ending ending = build.host().run(step.folder(), step.command());
    err.print(ending.output());
    if (ending.status() != 0) {
      boolean unlinked =
          ending.output().contains("undefined symbol")
              || ending.output().contains("undefined reference");
      throw new FatalError(
          Location.NONE,
          step.doing()
              + " failed, so nothing is written"
              + (unlinked
                  ? "; name the libraries and sources that it needs after '--', as in '-- -lz'"
                  : "")
              + "\n  "
              + command);
    }
  }

  private static void delete(File file) {
    File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File each : inside == null ? new File[0] : inside) {
      delete(each);
    }
    file.delete();
  }
}
