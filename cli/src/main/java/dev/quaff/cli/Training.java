package dev.quaff.cli;

import dev.quaff.spi.LanguageModule;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Runs every bundled language once, so that the JVM can record which classes belong in its archive.
 */
public final class Training {
  private Training() {}

  /** The arguments are an interface file, and a folder for the output. */
  public static void main(String[] arguments) {
    for (LanguageModule language : ServiceLoader.load(LanguageModule.class)) {
      Main.run(
          Path.of(arguments[1]),
          List.of("-" + language.flag(), "-c++", "-outcurrentdir", arguments[0]));
    }
  }
}
