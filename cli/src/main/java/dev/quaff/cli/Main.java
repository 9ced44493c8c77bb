package dev.quaff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The {@code quaff} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Path.of(""), List.of(arguments)));
  }

  static int run(Path folder, List<String> arguments) {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8);
    Command command = new Command(folder, System.getenv(), out, err);
    return command.run(arguments).succeeded() ? 0 : 1;
  }
}
