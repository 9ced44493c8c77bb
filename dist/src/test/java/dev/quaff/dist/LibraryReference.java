package dev.quaff.dist;

import static java.util.stream.Collectors.joining;

import dev.quaff.spi.LanguageModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes {@code docs/library.md} from the comment that begins each library file. */
final class LibraryReference {
  private static final String HEADING =
      """
      # The library

      These files are inside Quaff's jars. `%include <name.i>` reads one, `-lname.i` reads it after the input, and
      `quaff -python -co name.i` copies it out. This page is generated from the comment that begins each file;
      [Testing](testing.md) says how.

      | File | Languages | What it gives |
      |---|---|---|
      """;

  private final Path root;
  private final List<String> titles = new ArrayList<>();

  /** For each file, each text that it has, and the languages in which it has that. */
  private final Map<String, Map<String, List<String>>> files = new TreeMap<>();

  private LibraryReference(Path root) {
    this.root = root;
  }

  static String of(Path root) throws IOException {
    LibraryReference reference = new LibraryReference(root);
    List<LanguageModule> languages = new ArrayList<>();
    ServiceLoader.load(LanguageModule.class).forEach(languages::add);
    languages.sort(Comparator.comparing(LanguageModule::title));
    for (LanguageModule language : languages) {
      // XML makes no binding, so its files only declare names.
      if (!language.flag().equals("xml")) {
        reference.add(language);
      }
    }
    return reference.page();
  }

  private void add(LanguageModule language) throws IOException {
    Path shared = root.resolve("typemaps/src/main/resources/dev/quaff/typemaps/lib");
    List<Path> folders = new ArrayList<>();
    folders.add(
        root.resolve("lang-" + language.flag() + "/src/main/resources")
            .resolve(language.getClass().getPackageName().replace('.', '/') + "/lib"));
    language.sharedFolders().forEach(folder -> folders.add(shared.resolve(folder)));
    folders.add(shared);
    Map<String, Path> found = new TreeMap<>();
    for (Path folder : folders) {
      try (Stream<Path> list = Files.list(folder)) {
        list.filter(file -> file.toString().endsWith(".i"))
            .forEach(file -> found.putIfAbsent(file.getFileName().toString(), file));
      }
    }
    titles.add(language.title());
    for (Map.Entry<String, Path> file : found.entrySet()) {
      files
          .computeIfAbsent(file.getKey(), name -> new LinkedHashMap<>())
          .computeIfAbsent(commentOf(file.getValue()), text -> new ArrayList<>())
          .add(language.title());
    }
  }

  /** The comment as one line of Markdown. An indented paragraph is code. */
  private static String commentOf(Path file) throws IOException {
    String text = Files.readString(file);
    if (!text.startsWith("/*")) {
      throw new AssertionError(file + " must begin with a comment that says what it gives");
    }
    return Stream.of(text.substring(2, text.indexOf("*/")).split("\n\n"))
        .map(
            paragraph -> {
              String line = paragraph.strip().replaceAll("\\s+", " ");
              return paragraph.startsWith("     ")
                  ? "`" + line + "`"
                  : line.replaceAll("[*<$\\[]|__", "\\\\$0");
            })
        .collect(joining(" "))
        .replace("|", "\\|");
  }

  private String page() {
    StringBuilder page = new StringBuilder(HEADING);
    files.forEach(
        (name, texts) -> {
          String first = "`" + name + "`";
          for (Map.Entry<String, List<String>> text : texts.entrySet()) {
            String where =
                text.getValue().equals(titles) ? "All" : String.join(", ", text.getValue());
            page.append("| %s | %s | %s |\n".formatted(first, where, text.getKey()));
            first = "";
          }
        });
    return page.toString();
  }
}
