package dev.quaff.cli;

import java.util.Map;

/** The deprecated spellings of general flags that SWIG 4.1 still takes. Help leaves them out. */
final class OldSpellings {
  private static final Map<String, String> CURRENT =
      Map.ofEntries(
          Map.entry("debug_template", "debug-template"),
          Map.entry("debug_typemap", "debug-typemap"),
          Map.entry("dump_classes", "debug-classes"),
          Map.entry("dump_module", "debug-classes"),
          Map.entry("dump_parse_module", "debug-classes"),
          Map.entry("dump_parse_top", "debug-classes"),
          Map.entry("dump_tags", "debug-tags"),
          Map.entry("dump_top", "debug-classes"),
          Map.entry("dump_tree", "debug-classes"),
          Map.entry("dump_typedef", "debug-typedef"),
          Map.entry("dump_xml", "debug-classes"),
          Map.entry("make_default", "makedefault"),
          Map.entry("no_default", "nodefault"),
          Map.entry("show_templates", "debug-template"),
          Map.entry("tm_debug", "debug-typemap"),
          Map.entry("verbose", "v"));

  private OldSpellings() {}

  /** Today's spelling of a flag's name, which is the name itself for most. */
  static String current(String name) {
    return CURRENT.getOrDefault(name, name);
  }
}
