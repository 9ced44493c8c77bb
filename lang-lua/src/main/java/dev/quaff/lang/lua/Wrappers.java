package dev.quaff.lang.lua;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Access;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.spi.script.ScriptWrappers;
import dev.quaff.spi.script.WrapperBody;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans and writes the C functions. Each method gives a function's name, or null for none. */
final class Wrappers implements ScriptWrappers.Language {
  /** Lua passes the operand of these twice. */
  private static final Set<String> UNARY = Set.of("__unm", "__len", "__bnot");

  private final Generation generation;
  private final ScriptDirectors directors;
  private final ScriptWrappers wrappers;
  private final Set<String> deleters = new HashSet<>();

  Wrappers(Generation generation, ScriptDirectors directors) {
    this.generation = generation;
    this.directors = directors;
    this.wrappers = new ScriptWrappers(generation, this);
  }

  @Nullable String wrap(List<Function> overloads, @Nullable ClassModel owner) {
    return nameOf(wrappers.wrap(overloads, owner));
  }

  @Nullable String wrap(@Nullable Call accessor) {
    return nameOf(wrappers.wrap(accessor));
  }

  private @Nullable String nameOf(ScriptWrappers.@Nullable Wrapped wrapped) {
    if (wrapped != null && wrapped.plans().size() == 1 && wrapped.plans().get(0).onlyDeletes()) {
      deleters.add(wrapped.name());
    }
    return wrapped == null ? null : wrapped.name();
  }

  boolean onlyDeletes(@Nullable String wrapper) {
    return deleters.contains(wrapper);
  }

  private static String title(Call call) {
    return Literals.quote(call.declared().name().toString());
  }

  @Override
  public Views.Wrapper view(String name, WrapperPlan plan) {
    List<String> steps = new ArrayList<>();
    int most = plan.arguments().size();
    if (plan.call().hasSelf() && most == 1 && UNARY.contains(plan.call().declared().targetName())) {
      steps.add("lua_settop(L, 1);");
    }
    if (!readsField(plan.call())) {
      steps.add(
          "SWIG_check_num_args("
              + String.join(
                  ", ",
                  title(plan.call()),
                  Integer.toString(plan.required()),
                  plan.isVariadic() ? "INT_MAX" : Integer.toString(most))
              + ");");
    }
    steps.addAll(subclassCheck(plan.call()));
    WrapperBody body = WrapperBody.of(plan, this, steps, result(plan));
    List<String> locals = new ArrayList<>(body.locals());
    if (plan.required() < most) {
      locals.add("const int quaff_count QUAFF_UNUSED = lua_gettop(L)");
    }
    return new Views.Wrapper(
        name, generation.module().dialect().cplusplus(), locals, body.steps(), body.cleanup());
  }

  /**
   * Refuses what only a subclass may do. From SWIG 4.5, any object of a director class counts as
   * one of a subclass.
   */
  private List<String> subclassCheck(Call call) {
    ClassModel owner = call.owner();
    Function function = call.function();
    if (owner == null
        || owner.director() == null
        || function == null
        || function.callee().extension() != null
        || generation.module().dialect().release().isAtLeast(4, 5)) {
      return List.of();
    }
    boolean isProtected = call.declared().access() != Access.PUBLIC;
    String name = Literals.quote(call.declared().targetName());
    if (call.role() == Call.Role.CONSTRUCTOR && (owner.isAbstract() || isProtected)) {
      return List.of("if (!QUAFF_HAS_SUBCLASS) QUAFF_NEEDS_SUBCLASS(" + name + ");");
    } else if (call.role() == Call.Role.FUNCTION && call.hasSelf() && isProtected) {
      return List.of("if (!quaff::is_director(L, 1)) QUAFF_PROTECTED(" + name + ");");
    }
    return List.of();
  }

  /** {@code __index} leaves its own values above the object, so a field's getter counts none. */
  private static boolean readsField(Call call) {
    return call.role() == Call.Role.GETTER && call.hasSelf();
  }

  private String result(WrapperPlan plan) {
    Call call = plan.call();
    String code = plan.result().code();
    if (directors.mayReturnDirector(plan)) {
      String own = call.ownsResult() ? "1" : "0";
      code =
          "if (quaff::push_lua_half(L, result, "
              + own
              + ")) {\n++SWIG_arg;\n} else {\n"
              + code
              + "\n}";
    }
    if (call.role() == Call.Role.CONSTRUCTOR
        && call.owner() != null
        && call.owner().director() != null) {
      code += "\nquaff::adopt(L, result);";
    }
    if (call.role() == Call.Role.DESTRUCTOR && generation.flags().has("eluac")) {
      // Only then can Lua code call a destructor.
      code += "\nQuaff_Forget(L);";
    }
    return plan.resultKeepsSelf() ? code + "\nif (SWIG_arg) Quaff_KeepAlive(L);" : code;
  }

  @Override
  public int uncounted(WrapperPlan plan) {
    return 0;
  }

  @Override
  public String input(int position) {
    return Integer.toString(position + 1);
  }

  @Override
  public Map<String, String> variables(Call call) {
    return Map.of("result", "result", "title", title(call));
  }

  @Override
  public Map<String, String> variables() {
    return Map.of();
  }

  @Override
  public boolean ranks() {
    return true;
  }
}
