package dev.quaff.spi;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.build.Build;
import java.util.List;

/**
 * A target language. {@link java.util.ServiceLoader} makes an instance for each run.
 *
 * <p>The language's interface files are resources in the folder {@code lib} beside its class, where
 * {@code %include} finds them before those that all languages share. Its Velocity templates are in
 * {@code templates}, and its C runtime in {@code lib/runtime}.
 */
public interface LanguageModule {
  /**
   * The version of this interface and of what it reaches. A jar states its own as {@code Quaff-SPI}
   * in its manifest.
   */
  int SPI_VERSION = 1;

  /** The flag that selects the language, without the dash, such as {@code python}. */
  String flag();

  /** Other spellings of {@link #flag}. */
  default List<String> aliases() {
    return List.of();
  }

  /** The language's name in help texts. */
  String title();

  /** The flags that only this language takes. */
  List<Flag> flags();

  /**
   * The folders of the shared library that serve this language, such as {@code proxy}. {@code
   * %include} looks in them after the language's own files.
   */
  default List<String> sharedFolders() {
    return List.of();
  }

  /**
   * The names of its own features, so that a misspelt one can be pointed out. A language that
   * honours {@code implicitconv} lists it too.
   */
  default List<String> features() {
    return List.of();
  }

  /** The templates that most runs use, to be parsed while the input is read. */
  default List<String> usualTemplates() {
    return List.of();
  }

  /** Says how to read the input, given the command line. It is called before any file is read. */
  Setup setup(Flags flags);

  /** Adds the binding's files to {@link Generation#files}. */
  void generate(Generation generation);

  /** Plans how {@code -build} makes a module that loads. It is called after {@link #generate}. */
  default void build(Build build) {
    throw new FatalError(Location.NONE, "-build cannot build " + title() + " modules");
  }

  /**
   * The flags that add a file of this module's to a run for any language, as {@code -xmlout} does.
   */
  default List<Flag> sideFlags() {
    return List.of();
  }

  /**
   * Adds those files. It is called after the chosen language has generated, if one of the flags is
   * given.
   */
  default void accompany(Generation generation) {}
}
