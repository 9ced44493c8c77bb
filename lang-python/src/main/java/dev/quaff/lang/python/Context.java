package dev.quaff.lang.python;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What all parts of one run share: the options, and the tables of the extension module. */
final class Context {
  private final Generation generation;
  private final Flags flags;
  private final List<Views.Entry> entries = new ArrayList<>();
  private final Set<String> cNames = new HashSet<>();
  private final boolean implicitConversions;

  Context(Generation generation) {
    this.generation = generation;
    this.flags = generation.flags();
    this.implicitConversions =
        module().dialect().cplusplus()
            && module().classes().values().stream()
                .anyMatch(type -> type.declared().features().isOn("implicitconv"));
  }

  Generation generation() {
    return generation;
  }

  ModuleModel module() {
    return generation.module();
  }

  Typemaps typemaps() {
    return generation.typemaps();
  }

  Diagnostics diagnostics() {
    return generation.diagnostics();
  }

  String render(String template, Object view) {
    return generation.renderer().render(template, view);
  }

  /** Adds a function to the wrapper section. */
  void emit(String template, Object view) {
    typemaps().sections().add(Sections.WRAPPER, generation.layOut(render(template, view)) + "\n");
  }

  void require(String fragment) {
    typemaps().fragments().require(fragment, Location.NONE);
  }

  /** A C name that no other function has. {@code A::b_c} and {@code A_b::c} would share one. */
  String uniqueName(String wanted) {
    String name = wanted;
    for (int number = 2; !cNames.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  List<Views.Entry> entries() {
    return entries;
  }

  /** Whether a flag, or the {@code %module} option of the same name, is set. */
  boolean option(String name) {
    return flags.has(name) || Attribute.isSet(module().options(), name);
  }

  boolean hasImplicitConversions() {
    return implicitConversions;
  }

  boolean hasThreads() {
    return option("threads") && !option("nothreads");
  }

  boolean hasDirectors() {
    return Attribute.isSet(module().options(), "directors") && module().dialect().cplusplus();
  }

  String extensionName() {
    return flags.value("interface", (option("noproxy") ? "" : "_") + module().name());
  }

  String globalsName() {
    return flags.value("globals", "cvar");
  }

  /** How module.py names something in the extension module. */
  String flat(String name) {
    return extensionName() + "." + name;
  }

  /** The special variables that all of Python's typemaps have. */
  Map<String, String> variables(String owner) {
    Map<String, String> variables = new HashMap<>();
    variables.put("result", "resultobj");
    variables.put("owner", owner);
    variables.put("self", "self");
    variables.put("implicitconv", "0");
    variables.put("temporaries", implicitConversions ? "&quaff_temporaries.list" : "NULL");
    return variables;
  }
}
