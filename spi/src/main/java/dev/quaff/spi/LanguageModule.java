package dev.quaff.spi;

import java.util.List;

/**
 * A target language. {@link java.util.ServiceLoader} makes one instance, which must keep no state
 * between runs.
 *
 * <p>The language's interface files are resources in the folder {@code lib} beside its class, where
 * {@code %include} finds them before those that all languages share. Its Velocity templates are in
 * {@code templates}, and its C runtime in {@code lib/runtime}.
 */
public interface LanguageModule {
  /** The flag that selects the language, without the dash, such as {@code python}. */
  String flag();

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

  /** The names of its own features, so that a misspelt one can be pointed out. */
  default List<String> features() {
    return List.of();
  }

  /** Says how to read the input, given the command line. It is called before any file is read. */
  Setup setup(Flags flags);

  /** Adds the binding's files to {@link Generation#files}. */
  void generate(Generation generation);
}
