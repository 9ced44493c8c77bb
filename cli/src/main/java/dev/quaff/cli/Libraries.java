package dev.quaff.cli;

import dev.quaff.frontend.source.Library;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Resources;
import dev.quaff.typemaps.expand.Typemaps;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library as one language sees it: its own files first, then those that all share. */
public record Libraries(LanguageModule language) implements Library {
  private static final String SHARED = "/dev/quaff/typemaps/lib/";

  @Override
  public @Nullable SourceFile find(String name) {
    if (name.startsWith("/") || name.contains("..") || !name.contains(".")) {
      return null;
    }
    String text = Resources.read(language.getClass(), "lib/" + name);
    for (String folder : language.sharedFolders()) {
      text = text == null ? Resources.read(Typemaps.class, SHARED + folder + "/" + name) : text;
    }
    text = text == null ? Resources.read(Typemaps.class, SHARED + name) : text;
    return text == null ? null : new SourceFile("<library>/" + name, text, true);
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Class<?> anchor : List.of(language.getClass(), Typemaps.class)) {
      try {
        Path source = Resources.homeOf(anchor);
        try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source);
            Stream<Path> files = Files.walk(jar == null ? source : jar.getPath("/"))) {
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> name.endsWith(".i") && find(name) != null)
              .forEach(names::add);
        }
      } catch (IOException e) {
        // The names are only for a hint.
        return names;
      }
    }
    return names;
  }
}
