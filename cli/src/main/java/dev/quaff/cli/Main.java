package dev.quaff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The {@code quaff} command. */
public final class Main {
  /**
   * Nesting in the input becomes recursion, so the stack is far larger than a thread's usual one.
   */
  private static final long STACK_BYTES = 256L << 20;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8);
    Command command = new Command(Path.of(""), System.getenv(), out, err);
    int[] status = {1};
    Thread worker =
        new Thread(null, () -> status[0] = command.run(List.of(arguments)), "quaff", STACK_BYTES);
    worker.start();
    worker.join();
    System.exit(status[0]);
  }
}
