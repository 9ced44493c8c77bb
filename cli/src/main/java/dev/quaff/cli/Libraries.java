package dev.quaff.cli;

import dev.quaff.frontend.source.Library;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Resources;
import dev.quaff.typemaps.expand.Typemaps;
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

  /** The jar that holds the shared files. */
  static String location() {
    return Typemaps.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  }
}
