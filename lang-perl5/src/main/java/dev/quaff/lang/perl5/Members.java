package dev.quaff.lang.perl5;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ConstantCode;
import dev.quaff.spi.script.ScriptWrappers;
import dev.quaff.spi.script.VariableCode;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Wraps the functions, variables and constants of one package: the module's, or a class's. */
final class Members {
  /** Perl would run a sub of such a name by itself. */
  private static final Set<String> BLOCKS = Set.of("BEGIN", "CHECK", "END", "INIT", "UNITCHECK");

  private static final Map<String, String> VARIABLES =
      Map.of(
          "input", "quaff_input",
          "result", "(*quaff_result)",
          "owner", "0",
          "shadow", "SWIG_SHADOW");

  private final ModuleGenerator module;
  private final Generation generation;
  private final Registry registry;
  private final Views.Scope scope;
  private final @Nullable ClassModel owner;

  Members(ModuleGenerator module, Views.Scope scope, @Nullable ClassModel owner) {
    this.module = module;
    this.generation = module.generation();
    this.registry = module.registry();
    this.scope = scope;
    this.owner = owner;
  }

  void add(Item.Named item) {
    if (item instanceof OverloadSet set) {
      addFunctions(set);
    } else if (item instanceof Variable variable && variable.kind() == Variable.Kind.FIELD) {
      addField(variable);
    } else if (item instanceof Variable variable) {
      addVariable(variable);
    } else if (item instanceof Constant constant) {
      addConstant(constant, "");
    } else if (item instanceof EnumModel enumeration) {
      String prefix = enumeration.scoped() ? enumeration.declared().targetName() + "_" : "";
      enumeration.enumerators().forEach(enumerator -> addConstant(enumerator, prefix));
    }
  }

  /** Installs a wrapper under its flat name, and gives the sub's full name. */
  String install(ScriptWrappers.Wrapped wrapped) {
    return registry.addFunction(wrapped.plans().get(0).call().symbol(), wrapped.name());
  }

  /** Adds the user's own sub for some functions, and tells whether they have one. */
  boolean addShadow(OverloadSet set, String flatName) {
    for (Function function : set.functions()) {
      String code = function.features().code("shadow");
      if (!code.isEmpty()) {
        return scope.shadows().add(code.replace("$action", flatName));
      }
    }
    return false;
  }

  private void addFunctions(OverloadSet set) {
    ScriptWrappers.Wrapped wrapped = module.wrappers().wrap(set.functions(), owner);
    if (wrapped != null) {
      String name = install(wrapped);
      if (owner == null || !addShadow(set, name)) {
        scope.aliases().add(new Views.Alias(set.declared().targetName(), name, true));
      }
    }
  }

  private void addField(Variable field) {
    VariableCalls calls = new VariableCalls(generation.typemaps());
    String stem = "swig_" + field.declared().targetName();
    String getter = install(calls.getter(field, owner));
    if (getter != null) {
      scope.aliases().add(new Views.Alias(stem + "_get", getter, true));
      String setter = install(calls.setter(field, owner));
      if (setter != null) {
        scope.aliases().add(new Views.Alias(stem + "_set", setter, true));
      }
    }
  }

  private @Nullable String install(@Nullable Call accessor) {
    ScriptWrappers.Wrapped wrapped = module.wrappers().wrap(accessor);
    return wrapped == null ? null : install(wrapped);
  }

  private void addVariable(Variable variable) {
    String symbol = VariableCalls.symbol(variable, owner);
    String getter = accessor(symbol, false, code(variable, false));
    if (getter == null) {
      return;
    }
    String name = module.packages().flat(registry.newScalar(symbol));
    registry.addVariable(name, getter, accessor(symbol, true, code(variable, true)));
    scope.aliases().add(new Views.Alias(variable.declared().targetName(), name, false));
    if (owner != null) {
      module.top().aliases().add(new Views.Alias(symbol, name, false));
    }
  }

  private @Nullable VariableCode code(Variable variable, boolean sets) {
    if (variable.callee().extension() == null) {
      return sets
          ? VariableCode.writing(generation.typemaps(), variable, owner, VARIABLES)
          : VariableCode.reading(generation.typemaps(), variable, owner, VARIABLES);
    }
    VariableCalls calls = new VariableCalls(generation.typemaps());
    String sub = install(sets ? calls.setter(variable, owner) : calls.getter(variable, owner));
    if (sub == null) {
      return null;
    }
    String arguments = Literals.quote(sub) + (sets ? ", 1, &quaff_input" : ", 0, quaff_result");
    return new VariableCode(List.of(), "if (!Quaff_CallAccessor(" + arguments + ")) SWIG_fail;");
  }

  private @Nullable String accessor(String symbol, boolean sets, @Nullable VariableCode code) {
    if (code == null) {
      return null;
    }
    String name =
        module.wrappers().section().uniqueName("_wrap_" + symbol + (sets ? "_set" : "_get"));
    module.wrappers().section().emit("accessor", new Views.Accessor(name, sets, code));
    return name;
  }

  private void addConstant(Constant constant, String prefix) {
    String own = prefix + constant.declared().targetName();
    String symbol = registry.newScalar(owner == null ? own : owner.name().flat() + "_" + own);
    ConstantCode code =
        ConstantCode.ofListed(
            generation.typemaps(), constant, symbol, Map.of("shadow", "SWIG_SHADOW"));
    if (code == null) {
      return;
    }
    registry.constants().add(code.block());
    Views.Alias alias = new Views.Alias(own, module.packages().flat(symbol), false);
    (isSub(generation, own, owner) ? scope.constants() : scope.aliases()).add(alias);
  }

  /** Whether a constant is a sub, and not a scalar. */
  static boolean isSub(Generation generation, String constant, @Nullable ClassModel owner) {
    return generation.flags().has("const") && owner == null && !BLOCKS.contains(constant);
  }
}
