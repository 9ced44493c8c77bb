package dev.quaff.lang.python;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.Instructions;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.spi.script.WrapperSection;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.HashMap;
import java.util.Map;

/** What all parts of one run share: the options, and the tables of the extension module. */
final class Context {
  private final Generation generation;
  private final Flags flags;
  private final Entries entries;
  private final WrapperSection section;
  private final Instructions instructions;
  private final boolean implicitConversions;
  private final ScriptDirectors directors;
  private final LockPolicy lock;
  private final UserPython userPython;

  Context(Generation generation) {
    this.generation = generation;
    this.flags = generation.flags();
    this.entries = new Entries(generation.typemaps());
    this.section = new WrapperSection(generation);
    this.instructions = new Instructions(generation, "python", "Python");
    this.implicitConversions =
        module().dialect().cplusplus()
            && module().classes().values().stream()
                .anyMatch(type -> type.declared().features().isOn("implicitconv"));
    this.directors = new ScriptDirectors(generation, "PyObject *", variables("0"));
    this.userPython = new UserPython(module());
    this.lock = new LockPolicy(module(), hasThreads(), option("nothreads"));
  }

  LockPolicy lock() {
    return lock;
  }

  UserPython userPython() {
    return userPython;
  }

  ScriptDirectors directors() {
    return directors;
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
    section.emit(template, view);
  }

  void require(String fragment) {
    typemaps().fragments().require(fragment, Location.NONE);
  }

  String uniqueName(String wanted) {
    return section.uniqueName(wanted);
  }

  Instructions instructions() {
    return instructions;
  }

  Entries entries() {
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
    return directors.isEnabled();
  }

  String extensionName() {
    return extensionName(generation);
  }

  static String extensionName(Generation generation) {
    boolean flat =
        generation.flags().has("noproxy")
            || Attribute.isSet(generation.module().options(), "noproxy");
    return generation.flags().value("interface", (flat ? "" : "_") + generation.module().name());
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
    variables.put("implicitconv", implicitConversions ? "SWIG_POINTER_IMPLICIT_CONV" : "0");
    variables.put("temporaries", implicitConversions ? "&quaff_temporaries.list" : "NULL");
    return variables;
  }
}
