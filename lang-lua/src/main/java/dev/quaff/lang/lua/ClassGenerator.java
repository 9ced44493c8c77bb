package dev.quaff.lang.lua;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.Flags;
import dev.quaff.typemaps.output.Descriptors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wraps the members of one class, and registers it. */
final class ClassGenerator {
  private final ModuleGenerator module;
  private final Flags flags;
  private final ClassModel type;
  private final String name;
  private final String scope;
  private final Views.Table table;
  private @Nullable String constructor;
  private @Nullable String destructor;

  ClassGenerator(ModuleGenerator module, ClassModel type) {
    this.module = module;
    this.flags = module.generation().flags();
    this.type = type;
    this.name = type.declared().targetName();
    this.scope = String.join(".", type.name().namespace());
    this.table = module.registry().newTable();
  }

  void generate() {
    for (ClassModel base : type.bases()) {
      String mangled = Descriptors.mangle(new Type.Pointer(base.type()));
      Registry.add(table, mangled, Views.Kind.BASE, "NULL", null);
    }
    type.members().forEach(this::add);
    for (ClassModel inner : module.generation().module().nestedIn(type)) {
      String descriptor =
          module.generation().typemaps().descriptors().use(new Type.Pointer(inner.type()));
      String alias = Literals.quote(inner.declared().name().simple());
      module
          .registry()
          .addConstant(
              Registry.within(scope, name),
              "Quaff_AddNested(L, " + alias + ", " + descriptor + ");");
    }
    if (!isCplusplus() || flags.has("eluac")) {
      addBeside("new_" + name, constructor);
    }
    module
        .registry()
        .addClass(
            new Views.LuaClass(
                Literals.quote(scope),
                Literals.quote(name),
                module.generation().typemaps().descriptors().use(new Type.Pointer(type.type())),
                table.name(),
                Registry.orNull(constructor),
                Registry.orNull(destructor),
                module.wrappers().onlyDeletes(destructor)
                    ? "quaff::release< " + type.type().spelling() + " >"
                    : "NULL",
                type.director() != null,
                scope.isEmpty() && !flags.has("no-old-metatable-bindings")));
  }

  private boolean isCplusplus() {
    return module.generation().module().dialect().cplusplus();
  }

  private void add(Item member) {
    if (member instanceof OverloadSet set) {
      addFunctions(set);
    } else if (member instanceof Variable variable) {
      module.addVariable(variable, type, table);
    } else if (member instanceof Constant constant) {
      module.constants().add(constant, Registry.within(scope, name));
    } else if (member instanceof EnumModel enumeration) {
      // In C, a struct is no scope for enumerators.
      module.constants().add(enumeration, isCplusplus() ? Registry.within(scope, name) : scope);
    } else {
      module.add(member);
    }
  }

  private void addFunctions(OverloadSet set) {
    String member = set.declared().targetName();
    if (set.kind() == Function.Kind.CONSTRUCTOR) {
      String wrapper = module.wrappers().wrap(set.functions(), type);
      constructor = constructor == null || member.equals(name) ? wrapper : constructor;
      addBeside(member, member.equals(name) ? null : wrapper);
    } else if (set.kind() == Function.Kind.DESTRUCTOR) {
      // The runtime itself frees a smart pointer.
      boolean smart = type.declared().features().isOn("smartptr");
      destructor = smart ? null : module.wrappers().wrap(set.functions(), type);
      addBeside("free_" + name, flags.has("eluac") ? destructor : null);
    } else {
      // A static method is in another table than a method of the same name.
      String method = wrap(set, false);
      Registry.add(table, member, Views.Kind.METHOD, method, null);
      Registry.add(table, member, Views.Kind.FUNCTION, wrap(set, true), null);
      addBeside(name + "_" + member, flags.has("eluac") ? method : null);
    }
  }

  private @Nullable String wrap(OverloadSet set, boolean statics) {
    List<Function> functions =
        set.functions().stream()
            .filter(function -> (function.kind() != Function.Kind.METHOD) == statics)
            .toList();
    return module.wrappers().wrap(functions, type);
  }

  /** Adds a function to the scope that the class is in. */
  private void addBeside(String flatName, @Nullable String wrapper) {
    Registry.add(module.registry().scope(scope), flatName, Views.Kind.FUNCTION, wrapper, null);
  }
}
