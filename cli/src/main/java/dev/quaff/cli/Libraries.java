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
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library as one language sees it: its own files first, then those that all share. */
public record Libraries(LanguageModule language) implements Library {
  private static final String SHARED = "/dev/quaff/typemaps/lib/";
  private static final String ALIASES = "aliases.txt";

  @Override
  public @Nullable SourceFile find(String name) {
    if (name.startsWith("../")) {
      // SWIG searches its language's folder, so this leads to the top of its library.
      return find(name.substring("../".length()));
    }
    if (name.startsWith("/") || name.contains("..") || !name.contains(".")) {
      return null;
    }
    String text = read(name);
    if (text == null) {
      text = aliased(name);
    }
    if (text != null) {
      return new SourceFile("<library>/" + name, text, true);
    }
    // SWIG keeps a language's files in a folder of its name, which users may spell out.
    String folder = language.flag() + "/";
    return name.startsWith(folder) ? find(name.substring(folder.length())) : null;
  }

  private @Nullable String read(String name) {
    String text = Resources.read(language.getClass(), "lib/" + name);
    for (String folder : sharedFolders()) {
      if (text == null) {
        text = Resources.read(Typemaps.class, folder + name);
      }
    }
    return text;
  }

  private List<String> sharedFolders() {
    List<String> folders = new ArrayList<>();
    for (String folder : language.sharedFolders()) {
      folders.add(SHARED + folder + "/");
    }
    folders.add(SHARED);
    return folders;
  }

  /**
   * The text for a name that a folder's list of aliases has, or null. A line there is a name of
   * SWIG's library, and then the files that hold its content here. It has none if every run reads
   * that content anyway.
   */
  private @Nullable String aliased(String name) {
    List<@Nullable String> lists = new ArrayList<>();
    lists.add(Resources.read(language.getClass(), "lib/" + ALIASES));
    for (String folder : sharedFolders()) {
      lists.add(Resources.read(Typemaps.class, folder + ALIASES));
    }
    for (String list : lists) {
      for (String line : Objects.requireNonNullElse(list, "").lines().toList()) {
        if (line.equals(name) || line.startsWith(name + " ")) {
          return aliasText(name, line.substring(name.length()).split("#", -1)[0].strip());
        }
      }
    }
    return null;
  }

  private static String aliasText(String name, String targets) {
    if (targets.isEmpty()) {
      return "/* Quaff has no separate " + name + ": what it provides is built in. */\n";
    }
    StringBuilder text = new StringBuilder();
    for (String target : targets.split(" +", -1)) {
      text.append("%include <").append(target).append(">\n");
    }
    return text.toString();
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
