package dev.quaff.lang.ruby;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ScriptWrappers.Wrapped;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.VariableCalls;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Defines the methods of a module or a class. Each has a call of its own, and not a row of a table,
 * because that is what {@code rdoc} reads.
 */
final class Methods {
  /** How a method is defined. */
  enum Kind {
    INSTANCE("rb_define_method"),
    PROTECTED("rb_define_protected_method"),
    SINGLETON("rb_define_singleton_method"),
    MODULE("rb_define_module_function");

    private final String definer;

    Kind(String definer) {
      this.definer = definer;
    }

    boolean isOfInstance() {
      return this == INSTANCE || this == PROTECTED;
    }
  }

  private final Generation generation;
  private final Wrappers wrappers;
  private final Rdoc rdoc;
  private final Scope scope;
  private final @Nullable ClassModel owner;
  private final String instances;

  /** {@code instances} is the C expression for what has the instance methods. */
  Methods(ModuleGenerator module, Scope scope, @Nullable ClassModel owner, String instances) {
    this.generation = module.generation();
    this.wrappers = module.wrappers();
    this.rdoc = module.rdoc();
    this.scope = scope;
    this.owner = owner;
    this.instances = instances;
  }

  /** Wraps and defines functions of one name, with their aliases. */
  void add(List<Function> overloads, Kind kind) {
    Wrapped wrapped = wrappers.wrap(overloads, owner);
    if (wrapped == null) {
      return;
    }
    boolean isProtected = kind == Kind.INSTANCE;
    Set<String> names = new LinkedHashSet<>();
    Set<String> aliases = new LinkedHashSet<>();
    for (WrapperPlan plan : wrapped.plans()) {
      Declared declared = plan.call().declared();
      isProtected &= declared.access() == Access.PROTECTED;
      names.add(Names.method(declared));
      aliases.addAll(Names.listed(declared, "alias"));
    }
    // %predicate or %bang may mark only some of the overloads.
    for (String name : names) {
      add(name, wrapped, isProtected ? Kind.PROTECTED : kind);
    }
    String first = names.iterator().next();
    aliases.forEach(alias -> addAlias(alias, first, kind));
  }

  void add(String name, Wrapped wrapped, Kind kind) {
    boolean constructs = name.equals("initialize");
    String shown = constructs ? "new" : name;
    init(rdoc.method(pathOf(shown, constructs ? Kind.SINGLETON : kind), shown, wrapped.plans()));
    define(name, wrapped.name(), -1, kind);
  }

  void define(String name, String function, int arity, Kind kind) {
    if (owner == null) {
      String mark = name.endsWith("=") ? "=" : "";
      Names.escaped(name.substring(0, name.length() - mark.length()))
          .ifPresent(escaped -> define(escaped + mark, function, arity, kind));
    }
    String arguments = Literals.quote(name) + ", " + function + ", " + arity + ");";
    if (kind == Kind.MODULE && scope.isTopLevel()) {
      init("rb_define_global_function(" + arguments);
    } else {
      init(
          kind.definer
              + "("
              + (kind.isOfInstance() ? instances : scope.variable())
              + ", "
              + arguments);
    }
  }

  private void addAlias(String alias, String name, Kind kind) {
    String arguments = ", " + Literals.quote(alias) + ", " + Literals.quote(name) + ");";
    boolean isGlobal = kind == Kind.MODULE && scope.isTopLevel();
    if (kind != Kind.SINGLETON) {
      init("rb_define_alias(" + (isGlobal ? "rb_mKernel" : instances) + arguments);
    }
    if (kind != Kind.INSTANCE) {
      String holder = isGlobal ? "rb_mKernel" : scope.variable();
      init("rb_define_alias(rb_singleton_class(" + holder + ")" + arguments);
    }
  }

  void add(Variable variable) {
    Declared declared = variable.declared();
    boolean isField = variable.kind() == Variable.Kind.FIELD;
    if (isField || variable.callee().extension() != null) {
      Kind kind = isField ? Kind.INSTANCE : Kind.SINGLETON;
      VariableCalls calls = new VariableCalls(generation.typemaps());
      Wrapped getter = wrappers.wrap(calls.getter(variable, owner));
      Wrapped setter = getter == null ? null : wrappers.wrap(calls.setter(variable, owner));
      if (getter != null) {
        add(declared.targetName(), getter, kind);
        Names.listed(declared, "alias")
            .forEach(alias -> addAlias(alias, declared.targetName(), kind));
      }
      if (setter != null) {
        add(declared.targetName() + "=", setter, kind);
      }
    } else {
      addStatic(variable);
    }
  }

  private void addStatic(Variable variable) {
    String name = variable.declared().targetName();
    String getter = wrappers.getter(variable, owner);
    if (getter == null) {
      return;
    }
    String setter = wrappers.setter(variable, owner);
    if (scope.isTopLevel()) {
      init(
          "rb_define_virtual_variable("
              + String.join(
                  ", ",
                  Literals.quote("$" + name),
                  global("GETTER", getter),
                  global("SETTER", setter))
              + ");");
      return;
    }
    init(rdoc.variable(pathOf(name, Kind.SINGLETON), variable));
    define(name, getter, 0, Kind.SINGLETON);
    if (setter != null) {
      define(name + "=", setter, 1, Kind.SINGLETON);
    }
  }

  private String global(String role, @Nullable String accessor) {
    if (accessor == null) {
      return "rb_gvar_readonly_setter";
    }
    generation
        .typemaps()
        .sections()
        .add(Sections.WRAPPER, "QUAFF_GLOBAL_" + role + "(" + accessor + ")\n");
    return accessor + "_global";
  }

  private String pathOf(String name, Kind kind) {
    String holder = kind == Kind.MODULE && scope.isTopLevel() ? "Kernel" : scope.path();
    return holder + (kind.isOfInstance() ? "#" : "::") + name;
  }

  private void init(String code) {
    if (!code.isEmpty()) {
      generation.typemaps().sections().add(Sections.INIT, code);
    }
  }
}
