package dev.quaff.cli;

import dev.quaff.spi.LanguageModule;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * Runs every bundled language once, so that the JVM can record which classes belong in its archive.
 */
public final class Training {
  private Training() {}

  /** The arguments are an interface file, and a folder for the output. */
  public static void main(String[] arguments) {
    PrintStream unread =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Command command = new Command(Path.of(arguments[1]), Map.of(), unread, unread);
    for (LanguageModule language : ServiceLoader.load(LanguageModule.class)) {
      command.run(List.of("-" + language.flag(), "-c++", "-outcurrentdir", arguments[0]));
    }
  }
}
