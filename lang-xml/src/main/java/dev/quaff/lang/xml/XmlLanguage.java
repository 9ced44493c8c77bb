package dev.quaff.lang.xml;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.OutputPaths;
import dev.quaff.spi.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** No binding, but a description of the declarations. */
public final class XmlLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public XmlLanguage() {}

  @Override
  public String flag() {
    return "xml";
  }

  @Override
  public String title() {
    return "XML";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.inert("xmllite", "the output never has symbol tables or the library's typemaps"),
        new Flag(
            "xmllang",
            "lang",
            "No effect: '-<lang> -xmlout <file>' describes the input as that language reads it",
            false));
  }

  @Override
  public List<Flag> sideFlags() {
    return List.of(
        Flag.withValue("xmlout", "file", "Also describe the declarations as XML in <file>"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("proxy", "script");
  }

  @Override
  public Setup setup(Flags flags) {
    return new Setup(
        List.of("SWIGXML"), "xml.swg", List.of(), Set.of(Dialect.Ability.NESTED_CLASSES));
  }

  @Override
  public void generate(Generation generation) {
    Path wrapper = generation.paths().wrapper();
    write(
        generation,
        generation.flags().has("o") ? wrapper : OutputPaths.withEnding(wrapper, ".xml"));
  }

  @Override
  public void accompany(Generation generation) {
    write(generation, Path.of(generation.flags().value("xmlout", "")));
  }

  private static void write(Generation generation, Path path) {
    Element top = new Tree(generation.module()).top(generation.syntax());
    generation.files().add(path, generation.renderer().render("document", Document.of(top)));
  }
}
