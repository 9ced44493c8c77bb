package dev.quaff.lang.go;

import dev.quaff.ir.model.Item;
import dev.quaff.spi.Generation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The packages that the Go file imports: the user's, and those of other modules that it refers to.
 */
final class Imports {
  private final String prefix;

  /**
   * Each import as it is written, by its name and path. The runtime must need no others than these:
   * when the go command runs the generator on a .swig file, it provides no more.
   */
  private final Set<String> lines =
      new LinkedHashSet<>(List.of("swigcgo \"runtime/cgo\"", "\"sync\"", "\"unsafe\""));

  private final Map<String, String> modules = new TreeMap<>();

  Imports(Generation generation) {
    this.prefix = generation.flags().value("import-prefix", "");
  }

  static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Adds the list that {@code %go_import} gave. */
  void add(String list) {
    for (String entry : list.split("[,\n]", -1)) {
      if (!entry.isBlank()) {
        int quote = Math.max(0, entry.indexOf('"'));
        lines.add((entry.substring(0, quote).strip() + " " + entry.substring(quote)).strip());
      }
    }
  }

  /** What comes before the names from a module: its package and a dot. */
  String qualifier(Item.Import module) {
    String name = lastPart(module.module());
    modules.put(name, prefix.isEmpty() ? module.module() : prefix + "/" + module.module());
    return name + ".";
  }

  /** Go refuses an import that the code does not use. */
  List<String> neededBy(String code) {
    Set<String> all = new LinkedHashSet<>(lines);
    modules.forEach(
        (name, path) -> {
          if (Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "\\.[A-Z]")
              .matcher(code.replaceAll("(?m)^\\s*//.*", ""))
              .find()) {
            all.add("\"" + path + "\"");
          }
        });
    return List.copyOf(all);
  }
}
