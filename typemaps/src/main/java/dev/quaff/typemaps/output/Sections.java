package dev.quaff.typemaps.output;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The named parts of the output that {@code %insert} and fragments add to. */
public final class Sections {
  public static final String BEGIN = "begin";
  public static final String RUNTIME = "runtime";
  public static final String HEADER = "header";

  /** The functions of {@code %extend}, which follow all header code and precede all wrappers. */
  public static final String EXTENSIONS = "extensions";

  public static final String WRAPPER = "wrapper";
  public static final String INIT = "init";

  private static final List<String> STANDARD =
      List.of(BEGIN, RUNTIME, HEADER, EXTENSIONS, WRAPPER, INIT);

  private final Map<String, List<Supplier<String>>> texts = new LinkedHashMap<>();

  public Sections() {
    for (String name : STANDARD) {
      define(name);
    }
  }

  /** Adds a section of a language's own. */
  public void define(String name) {
    texts.putIfAbsent(name, new ArrayList<>());
  }

  public void add(String section, String code) {
    add(section, () -> code);
  }

  /** Adds code that is still being made. */
  public void add(String section, Supplier<String> code) {
    Objects.requireNonNull(texts.get(section)).add(code);
  }

  /** Adds the user's code, or reports that there is no such section. */
  public void insert(String section, String code, Location at, Diagnostics diagnostics) {
    if (texts.containsKey(section)) {
      add(section, code);
    } else {
      diagnostics.error(
          at,
          "this language has no section '"
              + section
              + "' to insert into"
              + Suggestions.didYouMean(section, texts.keySet()));
    }
  }

  /** A new map of the texts of the sections that every wrapper file has, by their names. */
  public Map<String, String> standardTexts() {
    Map<String, String> standard = new HashMap<>();
    STANDARD.forEach(section -> standard.put(section, text(section)));
    return standard;
  }

  public String text(String section) {
    List<String> parts = new ArrayList<>();
    for (Supplier<String> part : Objects.requireNonNull(texts.get(section))) {
      String code = part.get();
      parts.add(code);
      parts.add(code.endsWith("\n") ? "" : "\n");
    }
    return String.join("", parts);
  }
}
