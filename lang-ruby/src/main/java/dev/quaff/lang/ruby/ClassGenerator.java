package dev.quaff.lang.ruby;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ScriptWrappers.Wrapped;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.List;

/** Wraps the members of one class, and defines it. */
final class ClassGenerator {
  private static final int MULTIPLE_INHERITANCE = 802;

  private final ModuleGenerator module;
  private final Generation generation;
  private final ClassModel type;
  private final String name;
  private final Scope scope;
  private final Methods methods;

  ClassGenerator(ModuleGenerator module, ClassModel type) {
    this.module = module;
    this.generation = module.generation();
    this.type = type;
    this.name = module.nameOf(type);
    String klass = variable(name) + ".klass";
    String inherited = module.usesMixins() ? variable(name) + ".mImpl" : klass;
    this.scope = module.scope().ofClass(type, name, klass, inherited);
    this.methods = new Methods(module, scope, type, inherited);
  }

  /** The C variable of a class, by the name that existing {@code %init} code knows. */
  static String variable(String name) {
    return "SwigClass" + name;
  }

  void generate() {
    init(generation.renderer().render("class", view()));
    type.members().forEach(this::add);
  }

  private List<OverloadSet> constructors() {
    List<OverloadSet> sets = new ArrayList<>();
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set && set.kind() == Function.Kind.CONSTRUCTOR) {
        sets.add(set);
      }
    }
    return sets;
  }

  private Views.RubyClass view() {
    Features features = type.declared().features();
    return new Views.RubyClass(
        module.rdoc().type(scope.path(), type.declared()),
        variable(name),
        module.scope().isTopLevel() ? "" : module.scope().variable(),
        Literals.quote(name),
        superclass(),
        module.wrappers().descriptor(type),
        !constructors().isEmpty(),
        module.usesMixins(),
        type.bases().stream().map(module.wrappers()::descriptor).toList(),
        libraryMixin(),
        Names.listed(type.declared(), "mixin").stream().map(Literals::quote).toList(),
        features.text("markfunc"),
        features.text("freefunc"),
        features.isOn("trackobjects"));
  }

  /** A smart pointer to a container forwards the basic methods, and so gets the others too. */
  private String libraryMixin() {
    String own = type.declared().features().text("ruby:members");
    for (Item member : type.members()) {
      if (own.isEmpty() && member instanceof OverloadSet set) {
        Type pointee = set.functions().get(0).callee().pointee();
        ClassModel target = pointee == null ? null : generation.module().classOf(pointee);
        own = target == null ? "" : target.inheritedFeature("ruby:members");
      }
    }
    return own;
  }

  private String superclass() {
    List<ClassModel> bases = type.bases().stream().filter(base -> !base.isUnnamed()).toList();
    if (bases.isEmpty() || module.usesMixins()) {
      return module.isException(type) ? "rb_eRuntimeError" : "rb_cObject";
    }
    if (!type.declared().location().file().isLibrary()) {
      warnOfLost(bases.subList(1, bases.size()));
    }
    ClassModel base = bases.get(0);
    return module.isDefined(base)
        ? variable(module.nameOf(base)) + ".klass"
        : "Quaff_WrappedClass(" + module.wrappers().descriptor(base) + ")";
  }

  private void warnOfLost(List<ClassModel> bases) {
    Declared declared = type.declared();
    for (ClassModel other : bases) {
      generation
          .diagnostics()
          .warn(
              MULTIPLE_INHERITANCE,
              declared.location(),
              declared.silenced(),
              "'"
                  + declared.name()
                  + "' does not have the members of '"
                  + other.declared().name()
                  + "', because a Ruby class has one superclass; -minherit gives it them");
    }
  }

  /** The runtime itself frees a smart pointer. */
  private void addDestructor(Function destructor) {
    Features features = type.declared().features();
    if (!features.isOn("freefunc") && !features.isOn("smartptr")) {
      init(variable(name) + ".destroy = " + module.wrappers().destructor(destructor, type) + ";");
    }
  }

  private void init(String code) {
    generation.typemaps().sections().add(Sections.INIT, code);
  }

  private void add(Item member) {
    if (member instanceof OverloadSet set) {
      addFunctions(set);
    } else if (member instanceof Variable variable) {
      methods.add(variable);
    } else if (member instanceof Constant constant) {
      scope.add(constant);
    } else if (member instanceof EnumModel enumeration) {
      // In C, a struct is no scope for enumerators.
      (generation.module().dialect().cplusplus() ? scope : module.scope()).add(enumeration);
    } else {
      module.add(member);
    }
  }

  private void addFunctions(OverloadSet set) {
    if (set.kind() == Function.Kind.CONSTRUCTOR) {
      addConstructors(set);
    } else if (set.kind() == Function.Kind.DESTRUCTOR) {
      addDestructor(set.functions().get(0));
    } else {
      List<Function> statics = new ArrayList<>(set.functions());
      List<Function> others = new ArrayList<>(set.functions());
      statics.removeIf(function -> function.kind() == Function.Kind.METHOD);
      others.removeIf(function -> function.kind() != Function.Kind.METHOD);
      methods.add(others, Methods.Kind.INSTANCE);
      methods.add(statics, Methods.Kind.SINGLETON);
    }
  }

  /**
   * A renamed constructor is a method of the class; and also its {@code new}, if it has no other.
   */
  private void addConstructors(OverloadSet set) {
    Wrapped wrapped = module.wrappers().wrap(set.functions(), type);
    if (wrapped == null) {
      return;
    }
    List<OverloadSet> all = constructors();
    if (isRenamed(set)) {
      methods.add(set.declared().targetName(), wrapped, Methods.Kind.SINGLETON);
    }
    OverloadSet usual =
        all.stream().filter(each -> !isRenamed(each)).findFirst().orElse(all.get(0));
    if (usual.declared().targetName().equals(set.declared().targetName())) {
      methods.add("initialize", wrapped, Methods.Kind.INSTANCE);
    }
  }

  private boolean isRenamed(OverloadSet constructors) {
    return !constructors.declared().targetName().equals(type.declared().targetName());
  }
}
