package dev.quaff.lang.perl5;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.script.ScriptWrappers;
import java.util.ArrayList;
import java.util.List;

/** Wraps the members of one class, and makes its proxy. */
final class ClassGenerator {
  private final ModuleGenerator module;
  private final Packages packages;
  private final ClassModel type;
  private final Views.Scope scope;
  private final Members members;
  private final String descriptor;
  private String destructor = "NULL";
  private String release = "NULL";

  ClassGenerator(ModuleGenerator module, ClassModel type) {
    this.module = module;
    this.packages = module.packages();
    this.type = type;
    this.scope = new Views.Scope(packages.of(type));
    this.members = new Members(module, scope, type);
    this.descriptor =
        module.generation().typemaps().descriptors().use(new Type.Pointer(type.type()));
  }

  Views.ProxyClass generate() {
    type.members().forEach(this::add);
    if (type.director() != null) {
      module.registry().addFunction("disown_" + type.name().flat(), "Quaff_Disown");
      module.registry().addFunction("swig_get_attr_" + type.name().flat(), "Quaff_GetFields");
    }
    if (packages.proxies()) {
      module
          .registry()
          .addClass(
              new Views.RuntimeClass(
                  Literals.quote(scope.name()), descriptor, destructor, release));
    }
    List<Views.Alias> nested = new ArrayList<>();
    for (ClassModel inner : module.generation().module().nestedIn(type)) {
      nested.add(new Views.Alias(inner.declared().name().simple(), packages.of(inner), false));
    }
    return new Views.ProxyClass(
        scope, type.bases().stream().map(packages::of).toList(), Operators.of(type), nested);
  }

  private void add(Item member) {
    boolean cplusplus = module.generation().module().dialect().cplusplus();
    if (member instanceof OverloadSet set && set.kind() == Function.Kind.CONSTRUCTOR) {
      addConstructor(set);
    } else if (member instanceof OverloadSet set && set.kind() == Function.Kind.DESTRUCTOR) {
      addDestructor(set);
    } else if (member instanceof Item.Named named
        && !(member instanceof ClassModel)
        && (cplusplus || !(member instanceof EnumModel))) {
      members.add(named);
    } else {
      // In C, a struct is no scope for enumerators.
      module.add(member);
    }
  }

  private void addConstructor(OverloadSet set) {
    ScriptWrappers.Wrapped wrapped = module.wrappers().wrap(set.functions(), type);
    if (wrapped == null) {
      return;
    }
    String flatName;
    if (type.director() == null) {
      flatName = members.install(wrapped);
    } else {
      // It must know whether it is called for a subclass.
      flatName = packages.flat(wrapped.plans().get(0).call().symbol());
      module.registry().addConstructor(flatName, wrapped.name(), descriptor);
    }
    String own = set.declared().targetName();
    if (packages.proxies()) {
      String method = own.equals(type.declared().targetName()) ? "new" : "new_" + own;
      module.registry().addConstructor(scope.name() + "::" + method, wrapped.name(), descriptor);
      members.addShadow(set, flatName);
    }
  }

  private void addDestructor(OverloadSet set) {
    ScriptWrappers.Wrapped wrapped = module.wrappers().wrap(set.functions(), type);
    if (wrapped == null) {
      return;
    }
    String flatName = members.install(wrapped);
    members.addShadow(set, flatName);
    destructor = Literals.quote(flatName);
    if (wrapped.plans().get(0).onlyDeletes()) {
      release = "quaff::release< " + type.type().spelling() + " >";
    }
  }
}
