package dev.quaff.lang.ruby;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Ruby's rules for the names of modules and methods. */
final class Names {
  /** The names that interfaces use for several languages, and what each is in Ruby. */
  private static final Map<String, String> SPECIAL =
      special(
          "repr inspect str to_s cmp <=> hash hash nonzero nonzero? call call len length getitem []"
              + " setitem []= add + sub - mul * div / mod % divmod divmod pow ** lshift << rshift >>"
              + " and & xor ^ or | neg -@ pos +@ abs abs invert ~ int to_i float to_f coerce coerce"
              + " lt < le <= eq == gt > ge >=");

  private static final Set<String> KEYWORDS =
      Set.of(
          ("BEGIN END alias and begin break case class def defined do else elsif end ensure false"
                  + " for if in module next nil not or redo rescue retry return self super then"
                  + " true undef unless until when while yield")
              .split(" ", -1));

  private Names() {}

  /**
   * Outside a class, SWIG puts {@code C_} before a keyword. Ruby takes one after a dot, so such a
   * declaration gets both names.
   */
  static Optional<String> escaped(String name) {
    return KEYWORDS.contains(name) ? Optional.of("C_" + name) : Optional.empty();
  }

  private static Map<String, String> special(String pairs) {
    Map<String, String> names = new HashMap<>();
    String[] words = pairs.split(" ", -1);
    for (int at = 0; at < words.length; at += 2) {
      names.put("__" + words[at] + "__", words[at + 1]);
    }
    return names;
  }

  /** Of {@code -autorename} and {@code -noautorename}, the last one counts. */
  static boolean autorenames(Flags flags) {
    boolean renames = false;
    for (Flags.Given given : flags.given()) {
      renames =
          given.name().equals("autorename") || (renames && !given.name().equals("noautorename"));
    }
    return renames;
  }

  static String method(Declared declared) {
    String name = SPECIAL.getOrDefault(declared.targetName(), declared.targetName());
    Features features = declared.features();
    String mark = features.isOn("predicate") ? "?" : features.isOn("bang") ? "!" : "";
    return name.endsWith(mark) ? name : name + mark;
  }

  /** The names in a feature such as {@code "size, length"}. */
  static List<String> listed(Declared declared, String feature) {
    return split(declared.features().text(feature), ",");
  }

  static String capitalised(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** The parts of a module's name, the outermost first, as they are written. */
  static List<String> path(Generation generation, String module) {
    return split(generation.flags().value("prefix", "") + module, "::");
  }

  static List<String> path(Generation generation) {
    return path(generation, generation.module().name());
  }

  /** What {@code require} takes. */
  static String feature(Generation generation) {
    Flags flags = generation.flags();
    List<String> path = path(generation);
    String last = path.isEmpty() ? "" : path.get(path.size() - 1);
    return flags.value("initname", flags.value("feature", last));
  }

  private static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    for (String part : text.split(separator, -1)) {
      if (!part.isBlank()) {
        parts.add(part.strip());
      }
    }
    return parts;
  }
}
