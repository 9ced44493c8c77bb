package dev.quaff.spi.script;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.Conventions;
import dev.quaff.typemaps.plan.DirectorClass;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes the C++ subclasses through which a scripting language overrides virtual methods. The
 * language has the template {@code director_method}, and its runtime the class {@code
 * Swig::Director}.
 */
public final class ScriptDirectors {
  /** The declarations of all the director classes. */
  public record DirectorHeader(String guard, String selfType, List<DirectorClass> classes) {}

  /**
   * A director's override of a virtual method.
   *
   * @param writtenName the name before the language's {@link Naming} has changed it
   * @param fallback the statement that runs when there is no overrider to call
   * @param onError the user's code for an overrider that has failed; unless it leaves, the template
   *     then throws
   * @param rescue for a method that must not throw, what to do instead; otherwise empty
   * @param quietFallback what {@code fallback} is, except that a pure method returns a neutral
   *     value
   */
  public record DirectorMethod(
      String signature,
      String owner,
      String name,
      String writtenName,
      String fallback,
      boolean usable,
      List<String> locals,
      List<String> arguments,
      List<String> inputs,
      String onError,
      List<String> outputs,
      String returned,
      String rescue,
      String quietFallback) {}

  private final Generation generation;
  private final String selfType;
  private final Map<String, String> variables;
  private final List<DirectorClass> classes = new ArrayList<>();
  private final Set<String> overridable = new HashSet<>();

  /**
   * Starts with no class.
   *
   * @param selfType the C type that {@code Swig::Director} is made from, ready to take a name
   * @param variables the language's special variables
   */
  public ScriptDirectors(Generation generation, String selfType, Map<String, String> variables) {
    this.generation = generation;
    this.selfType = selfType;
    this.variables = new HashMap<>(variables);
    this.variables.putAll(
        Map.of("result", "quaff_reply", "self", "swig_get_self()", "temporaries", "NULL"));
    for (ClassModel type : generation.module().classes().values()) {
      if (type.director() != null
          || (isEnabled()
              && type.importedFrom() != null
              && !type.inheritedFeature("director").isEmpty())) {
        type.symbol().lineage().forEach(ancestor -> overridable.add(ancestor.key()));
      }
    }
  }

  /** Whether the module asks for directors. */
  public boolean isEnabled() {
    return Attribute.isSet(generation.module().options(), "directors")
        && generation.module().dialect().cplusplus();
  }

  /** Whether {@code result} may point to a director, whose own object the caller should get. */
  public boolean mayReturnDirector(WrapperPlan plan) {
    return !plan.action().isEmpty() && mayReturnDirector(plan.call());
  }

  /** Whether a call may meet a director, as its object or as its result. */
  public boolean concerns(Call call) {
    ClassModel owner = call.owner();
    return !overridable.isEmpty()
        && ((owner != null && overridable.contains(owner.symbol().key()))
            || mayReturnDirector(call));
  }

  private boolean mayReturnDirector(Call call) {
    Type shape = Typedefs.shape(call.result());
    ClassSymbol target =
        shape instanceof Type.Pointer || shape instanceof Type.Reference
            ? ClassSymbol.of(Objects.requireNonNull(Types.inner(shape)))
            : null;
    return target != null
        && call.role() != Call.Role.CONSTRUCTOR
        && overridable.contains(target.key());
  }

  /** The declarations of all the classes. */
  public String header() {
    return generation
        .renderer()
        .render(
            "director_header",
            new DirectorHeader(
                "QUAFF_" + Mangler.identifier(generation.module().name()) + "_DIRECTORS_H",
                selfType,
                classes));
  }

  /** The name under which the language looks for an overrider. */
  public interface Naming {
    /** Gives it for a method. */
    String of(Declared method);
  }

  /** Adds the overriding methods of a class to the wrapper section. */
  public void add(ClassModel type, Director director) {
    add(type, director, Declared::targetName);
  }

  /** The same, for a language that changes the names of some methods. */
  public void add(ClassModel type, Director director, Naming naming) {
    List<DirectorPlan> plans = new ArrayList<>();
    for (Director.Method method : director.methods()) {
      DirectorPlan plan =
          DirectorPlan.of(
              generation.typemaps(),
              method,
              type,
              new Conventions(index -> "quaff_argument" + index, variables, action -> action));
      if (plan.usable() || method.function().is(Specifier.PURE)) {
        plans.add(plan);
        String code = generation.renderer().render("director_method", view(type, plan, naming));
        generation.typemaps().sections().add(Sections.WRAPPER, generation.layOut(code) + "\n");
      }
    }
    classes.add(DirectorClass.of(type, director, plans));
  }

  private DirectorMethod view(ClassModel type, DirectorPlan plan, Naming naming) {
    Function function = plan.method().function();
    Declared declared = function.declared();
    List<String> arguments = new ArrayList<>();
    for (int index = 0; index < plan.inputs().size(); index++) {
      arguments.add("quaff_argument" + index);
    }
    String handler = declared.features().over(type.declared().features()).text("director:except");
    Typemaps.Site site =
        new Typemaps.Site(
            declared,
            Map.of(
                "error",
                "quaff_error",
                "symname",
                declared.targetName(),
                "self",
                "swig_get_self()"),
            plan.locals());
    boolean returnsNothing = plan.returned().isEmpty();
    String onError =
        generation.typemaps().substitute(handler, List.of(), site)
            + (returnsNothing && !handler.isEmpty() ? "\nreturn;" : "");
    List<String> outputs = new ArrayList<>(List.of(plan.result()));
    outputs.addAll(plan.outputs());
    String signature =
        DirectorPlan.signature(function, DirectorNames.of(type) + "::" + declared.name().last());
    return new DirectorMethod(
        signature,
        Literals.quote(type.declared().targetName()),
        Literals.quote(naming.of(declared)),
        Literals.quote(declared.targetName()),
        plan.fallback(),
        plan.usable(),
        plan.locals().declarations(),
        arguments,
        plan.inputs().stream().map(DirectorPlan.Input::code).toList(),
        onError,
        outputs,
        plan.returned(),
        plan.rescue(),
        function.is(Specifier.PURE) ? "return " + plan.neutral() + ";" : plan.fallback());
  }
}
