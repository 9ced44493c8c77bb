package dev.quaff.lang.tcl;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Type;
import dev.quaff.typemaps.output.Descriptors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wraps the members of one class, both as commands of their own and for its objects' commands. */
final class ClassGenerator {
  private final ModuleGenerator module;
  private final Registry registry;
  private final Wrappers wrappers;
  private final ClassModel type;
  private final String name;
  private final List<Views.Entry> methods = new ArrayList<>();
  private final List<Views.Entry> fields = new ArrayList<>();
  private @Nullable String constructor;
  private @Nullable String destructor;

  ClassGenerator(ModuleGenerator module, Registry registry, Wrappers wrappers, ClassModel type) {
    this.module = module;
    this.registry = registry;
    this.wrappers = wrappers;
    this.type = type;
    this.name = type.name().flat();
  }

  void generate(Descriptors descriptors) {
    type.members().forEach(this::add);
    registry.addClass(
        new Views.TclClass(
            Literals.quote(name),
            descriptors.use(new Type.Pointer(type.type())),
            Registry.orNull(constructor),
            Registry.orNull(destructor),
            registry.addTable(methods),
            registry.addTable(fields),
            type.bases().stream()
                .map(base -> descriptors.use(new Type.Pointer(base.type())))
                .toList(),
            type.director() != null));
  }

  private void add(Item member) {
    if (member instanceof OverloadSet set) {
      addFunctions(set);
    } else if (member instanceof Variable field && field.kind() == Variable.Kind.FIELD) {
      addField(field);
    } else {
      module.add(member, type);
    }
  }

  private void addField(Variable field) {
    String member = field.declared().targetName();
    String getter = wrappers.getter(field, type);
    String setter = getter == null ? null : wrappers.setter(field, type);
    Registry.add(fields, "-" + member, getter, setter);
    registry.addCommand(name + "_" + member + "_get", getter);
    registry.addCommand(name + "_" + member + "_set", setter);
  }

  private void addFunctions(OverloadSet set) {
    String member = set.declared().targetName();
    String wrapper = wrappers.wrap(set.functions(), type);
    if (set.kind() == Function.Kind.CONSTRUCTOR) {
      constructor = constructor == null || member.equals(name) ? wrapper : constructor;
      registry.addCommand("new_" + member, wrapper);
    } else if (set.kind() == Function.Kind.DESTRUCTOR) {
      destructor = wrapper;
      registry.addCommand("delete_" + name, wrapper);
    } else {
      Registry.add(methods, member, set.kind() == Function.Kind.METHOD ? wrapper : null, null);
      registry.addCommand(name + "_" + member, wrapper);
    }
  }
}
