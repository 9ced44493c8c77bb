package dev.quaff.lang.tcl;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ConstantCode;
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
  private final Generation generation;
  private final Registry registry = new Registry();
  private final Instructions instructions;
  private final ScriptDirectors directors;
  private final Wrappers wrappers;

  ModuleGenerator(Generation generation) {
    this.generation = generation;
    this.instructions = new Instructions(generation, "tcl", "Tcl");
    this.directors = new ScriptDirectors(generation, "Tcl_Obj *", Map.of());
    this.wrappers = new Wrappers(generation, directors);
  }

  void generate() {
    boolean isExternal = generation.flags().has("external-runtime");
    // A wrapper's conversions are defined through the macros in this fragment.
    List<Item> items =
        isExternal
            ? instructions.followPrelude("tcl8.swg")
            : instructions.followPrelude("tcl8.swg", "quaff_conversions");
    if (isExternal) {
      // Its macros change the arguments of functions that the compatibility names call.
      generation.typemaps().fragments().requireProviders();
      instructions.require("quaff_external");
    }
    if (instructions.writeExternalRuntime("swigtclrun.h")) {
      return;
    }
    TclPackage names = TclPackage.of(generation);
    instructions.require("quaff_module");
    if (directors.isEnabled()) {
      instructions.require("quaff_overriders");
    }
    items.forEach(item -> add(item, null));
    generation
        .files()
        .add(generation.paths().wrapper(), generation.renderer().render("module", file(names)));
  }

  /** Adds an item of the module, or one of a class that belongs to none of its objects. */
  void add(Item item, @Nullable ClassModel owner) {
    String scope = owner == null ? "" : owner.name().flat() + "_";
    if (item instanceof OverloadSet set) {
      registry.addCommand(set.declared().targetName(), wrappers.wrap(set.functions(), null));
    } else if (item instanceof ClassModel type) {
      addClass(type);
    } else if (item instanceof Variable variable) {
      String getter = wrappers.getter(variable, owner);
      String setter = getter == null ? null : wrappers.setter(variable, owner);
      registry.addVariable(VariableCalls.symbol(variable, owner), getter, setter);
    } else if (item instanceof Constant constant) {
      addConstant(constant, scope);
    } else if (item instanceof EnumModel enumeration) {
      // In C, a struct is no scope for enumerators.
      String outer = generation.module().dialect().cplusplus() ? scope : "";
      String inner = enumeration.scoped() ? enumeration.declared().targetName() + "_" : "";
      enumeration.enumerators().forEach(enumerator -> addConstant(enumerator, outer + inner));
    } else if (item instanceof Item.Instruction instruction) {
      if (instruction.directive() instanceof Directive.Native function) {
        registry.addCommand(function.name(), "(Tcl_ObjCmdProc *)" + function.function());
      } else {
        instructions.follow(instruction.directive());
      }
    }
  }

  private void addClass(ClassModel type) {
    if (!type.isWrappedHere()) {
      type.members().stream()
          .filter(Item.Instruction.class::isInstance)
          .forEach(instruction -> add(instruction, null));
      return;
    }
    if (type.director() != null) {
      directors.add(type, type.director());
    }
    new ClassGenerator(this, registry, wrappers, type)
        .generate(generation.typemaps().descriptors());
  }

  private void addConstant(Constant constant, String scope) {
    String symbol = scope + constant.declared().targetName();
    ConstantCode code = ConstantCode.ofListed(generation.typemaps(), constant, symbol, Map.of());
    if (code != null) {
      generation.typemaps().sections().add(Sections.INIT, code.block());
    }
  }

  private Views.File file(TclPackage names) {
    ModuleText text =
        ModuleText.finish(generation, names.name(), instructions, directors, List.of());
    List<String> defines = new ArrayList<>(names.defines());
    defines.addAll(text.defines());
    String safeInit = generation.flags().has("nosafe") ? "" : names.loadName() + "_SafeInit";
    return new Views.File(defines, text, registry.tables(), registry.classes(), safeInit);
  }
}
