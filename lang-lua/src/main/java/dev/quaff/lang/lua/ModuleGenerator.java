package dev.quaff.lang.lua;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.Instructions;
import dev.quaff.spi.script.ModuleText;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks the module in order, and puts its file together. */
final class ModuleGenerator {
  private static final String LUA_CODE = "luacode";

  private final Generation generation;
  private final Sections sections;
  private final Registry registry = new Registry();
  private final Instructions instructions;
  private final ScriptDirectors directors;
  private final Wrappers wrappers;
  private final Constants constants;

  ModuleGenerator(Generation generation) {
    this.generation = generation;
    this.sections = generation.typemaps().sections();
    this.instructions = new Instructions(generation, "lua", "Lua");
    this.directors = new ScriptDirectors(generation, "lua_State *", Map.of());
    this.wrappers = new Wrappers(generation, directors);
    this.constants = new Constants(generation, registry);
  }

  void generate() {
    sections.define(LUA_CODE);
    List<Item> items = instructions.followPrelude("lua.swg");
    if (instructions.writeExternalRuntime("swigluarun.h")) {
      return;
    }
    String name = generation.module().name();
    if (!CodeText.isIdentifier(name.replace('.', '_'))) {
      throw new FatalError(
          Location.NONE,
          "'" + name + "' cannot name a Lua module, because it is not an identifier");
    }
    instructions.require("quaff_module");
    if (directors.isEnabled()) {
      instructions.require("quaff_directors");
    }
    // This redefines lua_error, which the runtime before it must call as it is.
    instructions.require("quaff_unwinding");
    items.forEach(this::add);
    generation
        .files()
        .add(generation.paths().wrapper(), generation.renderer().render("module", file(name)));
  }

  void add(Item item) {
    Views.Table globals = registry.scope(Registry.MODULE);
    if (item instanceof OverloadSet set) {
      String wrapper = wrappers.wrap(set.functions(), null);
      Registry.add(globals, set.declared().targetName(), Views.Kind.FUNCTION, wrapper, null);
    } else if (item instanceof ClassModel type) {
      addClass(type);
    } else if (item instanceof Variable variable) {
      addVariable(variable, null, globals);
    } else if (item instanceof Constant constant) {
      constants.add(constant, Registry.MODULE);
    } else if (item instanceof EnumModel enumeration) {
      constants.add(enumeration, String.join(".", enumeration.name().namespace()));
    } else if (item instanceof Item.Instruction instruction) {
      if (instruction.directive() instanceof Directive.Native function) {
        Registry.add(globals, function.name(), Views.Kind.NATIVE, function.function(), null);
      } else {
        instructions.follow(instruction.directive());
      }
    }
  }

  private void addClass(ClassModel type) {
    if (!type.isWrappedHere()) {
      type.members().stream().filter(Item.Instruction.class::isInstance).forEach(this::add);
      return;
    }
    if (type.director() != null) {
      directors.add(type, type.director());
    }
    new ClassGenerator(this, type).generate();
  }

  void addVariable(Variable variable, @Nullable ClassModel owner, Views.Table table) {
    VariableCalls calls = new VariableCalls(generation.typemaps());
    String getter = wrappers.wrap(calls.getter(variable, owner));
    String setter = getter == null ? null : wrappers.wrap(calls.setter(variable, owner));
    Views.Kind kind =
        variable.kind() == Variable.Kind.FIELD ? Views.Kind.FIELD : Views.Kind.VARIABLE;
    Registry.add(table, variable.declared().targetName(), kind, getter, setter);
    if (generation.flags().has("eluac")) {
      String symbol = VariableCalls.symbol(variable, owner);
      Views.Table globals = registry.scope(Registry.MODULE);
      Registry.add(globals, symbol + "_get", Views.Kind.FUNCTION, getter, null);
      Registry.add(globals, symbol + "_set", Views.Kind.FUNCTION, setter, null);
    }
  }

  private Views.File file(String name) {
    String identifier = name.replace('.', '_');
    List<String> code = new ArrayList<>();
    registry.constants().forEach(group -> code.addAll(group.code()));
    ModuleText text = ModuleText.finish(generation, identifier, instructions, directors, code);
    List<String> defines = text.defines();
    defines.add("SWIGLUA");
    defines.add("SWIG_init luaopen_" + identifier);
    if (generation.flags().has("nomoduleglobal")) {
      defines.add("SWIG_LUA_NO_MODULE_GLOBAL");
    }
    if (generation.flags().has("squash-bases")) {
      defines.add("QUAFF_SQUASH_BASES");
    }
    return new Views.File(
        defines,
        text.sections(),
        text.types(),
        text.directors(),
        registry.tables(),
        registry.scopes(),
        registry.classes(),
        registry.constants(),
        sections.text(LUA_CODE).lines().map(line -> Literals.quote(line + "\n")).toList());
  }

  Generation generation() {
    return generation;
  }

  Registry registry() {
    return registry;
  }

  Wrappers wrappers() {
    return wrappers;
  }

  Constants constants() {
    return constants;
  }
}
