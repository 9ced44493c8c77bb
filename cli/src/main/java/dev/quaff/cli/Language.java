package dev.quaff.cli;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.Flag;
import dev.quaff.spi.LanguageModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A language that has been loaded, with what it says of itself.
 *
 * @param jar the file that it came from
 */
record Language(
    LanguageModule module,
    String flag,
    List<String> aliases,
    String title,
    List<Flag> flags,
    List<Flag> sideFlags,
    String jar,
    boolean isPlugin) {
  static Language of(LanguageModule module, String jar, boolean isPlugin) {
    return new Language(
        module,
        Objects.requireNonNull(module.flag(), "flag() gives null"),
        List.copyOf(module.aliases()),
        Objects.requireNonNull(module.title(), "title() gives null"),
        List.copyOf(module.flags()),
        List.copyOf(module.sideFlags()),
        jar,
        isPlugin);
  }

  /** The flags that choose it. */
  List<String> spellings() {
    List<String> spellings = new ArrayList<>(List.of(flag));
    spellings.addAll(aliases);
    return spellings;
  }

  /** The flags that mean something whichever language is chosen. */
  List<String> globalNames() {
    return Stream.concat(spellings().stream(), sideFlags.stream().map(Flag::name)).toList();
  }

  /** Calls into the language, so that a plugin's fault is laid at its jar's door. */
  <T> T ask(Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it gave null");
    } catch (RuntimeException | LinkageError | AssertionError e) {
      if (!isPlugin || e instanceof FatalError) {
        throw e;
      }
      StackTraceElement[] frames = e.getStackTrace();
      String place = frames.length == 0 ? "" : ", in " + frames[0];
      throw new FatalError(Location.NONE, "the plugin '" + jar + "' failed: " + e + place);
    }
  }

  void tell(Runnable call) {
    ask(
        () -> {
          call.run();
          return this;
        });
  }
}
