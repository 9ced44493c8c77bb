package dev.quaff.cli;

import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.diag.Warning;
import dev.quaff.spi.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the folder of {@code -templates}. */
final class TemplateOverrides {
  private static final String ENDING = ".vm";

  private TemplateOverrides() {}

  /** The templates by name. Those in a subfolder that is named after the language win. */
  static Map<String, SourceFile> read(
      Path folder, Language language, SourceLoader loader, Diagnostics diagnostics) {
    if (!Files.isDirectory(loader.absolute(folder))) {
      throw Invocation.usage("-templates needs a folder, and '" + folder + "' is none");
    }
    Map<String, SourceFile> overrides = new HashMap<>();
    for (Path place : List.of(folder, folder.resolve(language.flag()))) {
      String[] names =
          loader.absolute(place).toFile().list((parent, name) -> name.endsWith(ENDING));
      for (String name : new TreeSet<>(names == null ? List.<String>of() : List.of(names))) {
        SourceFile file = loader.read(place.resolve(name), Location.NONE);
        if (file != null && bundled(name, language) != null) {
          overrides.put(name.substring(0, name.length() - ENDING.length()), file);
        } else {
          diagnostics.warn(
              Warning.TEMPLATE_FILE_UNUSED,
              Location.NONE,
              "'"
                  + place.resolve(name)
                  + "' has no effect, since "
                  + language.title()
                  + " has no template of that name");
        }
      }
    }
    return overrides;
  }

  /** The text of the bundled template with a file name, or null. */
  static @Nullable String bundled(String name, Language language) {
    return name.endsWith(ENDING)
        ? Renderer.bundled(
            language.module().getClass(), name.substring(0, name.length() - ENDING.length()))
        : null;
  }
}
