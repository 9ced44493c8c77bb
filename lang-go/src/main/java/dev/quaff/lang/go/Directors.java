package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.flat.FlatDirectors;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a director: its C++ class, the callbacks that reach a Go value's methods, and its
 * functions.
 */
public final class Directors {
  /** The Go half, for the template. */
  public record View(
      String name,
      String pointer,
      String connect,
      String find,
      String delete,
      List<Callback> callbacks) {}

  /**
   * An exported function that calls an overrider, for the template.
   *
   * @param method the overrider that it looks for
   * @param aliases the names under which that may be found
   */
  public record Callback(
      String symbol,
      GoFunction method,
      List<String> aliases,
      List<String> parameters,
      String result,
      List<String> before,
      List<String> after) {}

  /** The C functions, for the template. */
  public record Natives(
      String className,
      String base,
      String connect,
      String find,
      String delete,
      String release,
      List<Callback> callbacks) {}

  /** A function that makes a director, for the template. */
  public record Maker(GoFunction function, String plain, String arguments, String name) {}

  private final Context context;
  private final FunctionCalls functionCalls;
  private final FlatDirectors flat;
  private final Calls calls;

  Directors(Context context, FunctionCalls functionCalls, FlatDirectors flat) {
    this.context = context;
    this.functionCalls = functionCalls;
    this.flat = flat;
    this.calls = new Calls(context);
  }

  /** Gives the method by which an object tells its overrider. */
  GoFunction write(ClassModel type, String name, Director director) {
    Map<String, List<Director.Method>> families = new LinkedHashMap<>();
    director
        .methods()
        .forEach(
            method ->
                families
                    .computeIfAbsent(
                        Names.exported(method.function().declared().targetName()),
                        unused -> new ArrayList<>())
                    .add(method));
    List<Callback> callbacks = new ArrayList<>();
    List<DirectorPlan> plans = new ArrayList<>();
    families.forEach(
        (family, methods) -> {
          for (Director.Method method : methods) {
            DirectorPlan plan = flat.plan(type, method);
            List<String> aliases =
                aliasesOf(method, family, methods.indexOf(method), methods.size());
            if (plan.usable()
                && CodeText.isIdentifier(family)
                && addCallback(type, plan, aliases, callbacks)) {
              plans.add(plan);
            } else if (method.function().is(Specifier.PURE)) {
              flat.addMethod(type, plan, null);
              plans.add(plan);
            }
          }
          if (CodeText.isIdentifier(family)) {
            new Upcalls(context, functionCalls).write(type, "Director" + name + family, methods);
          }
        });
    flat.addClass(type, director, plans);
    writeMakers(type, name, director);

    String stem = type.name().flat();
    // SWIG's packages export a type for the director's own class.
    context.simpleTypes.addOpaque("SwigDirector_" + stem);
    context.functions.emit(
        context
            .generation
            .renderer()
            .render(
                "director_natives",
                new Natives(
                    DirectorNames.of(type),
                    type.type().spelling(),
                    context.symbol(stem + "_SwigConnect"),
                    context.symbol(stem + "_SwigOverrider"),
                    context.symbol(stem + "_SwigDelete"),
                    context.symbol("SwigRelease"),
                    callbacks)));
    context.add(
        "director",
        new View(
            name,
            Names.pointerType(name),
            context.declare(
                stem + "_SwigConnect", "void", List.of("uintptr_t", "uintptr_t", "_Bool *")),
            context.declare(stem + "_SwigOverrider", "uintptr_t", List.of("uintptr_t")),
            context.declare(stem + "_SwigDelete", "void", List.of("uintptr_t")),
            callbacks));
    return new GoFunction("DirectorInterface", List.of(), "interface{}");
  }

  private boolean addCallback(
      ClassModel type, DirectorPlan plan, List<String> aliases, List<Callback> callbacks) {
    Function function = plan.method().function();
    Declared declared = function.declared().noEarlierThan(type.declared().position());
    Typemaps.Site site = new Typemaps.Site(declared, Map.of(), new Locals());
    List<Operand> operands = DirectorPlan.operands(function);
    List<GoTypes.Layers> inputs = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    List<String> before = new ArrayList<>();
    for (DirectorPlan.Input input : plan.inputs()) {
      Typemaps.Search search =
          context.typemaps.search(operands.subList(input.first(), operands.size()), declared);
      Type parameter = operands.get(input.first()).type();
      GoTypes.Layers types = context.types.of(search, parameter, site);
      if (types == null || types.isVoid()) {
        return false;
      }
      types = WrapperTypes.toGo(types, parameter, search, "directorin");
      inputs.add(types);
      int number = inputs.size();
      parameters.add("swigRaw" + number + " " + types.crossing().cgo());
      String held = "swigIn" + number;
      before.add(
          "var "
              + held
              + " "
              + types.intermediate()
              + " = "
              + types.crossing().fromC("swigRaw" + number));
      before.addAll(converted(search, "godirectorin", site, held, "arg" + number, types.go()));
    }
    Typemaps.Search search = context.typemaps.searchNamed(function.type().result(), "", declared);
    GoTypes.Layers result = context.types.of(search, function.type().result(), site);
    if (result == null) {
      return false;
    }
    List<String> after = new ArrayList<>();
    if (!result.isVoid()) {
      result = WrapperTypes.fromGo(result, function.type().result(), search, "directorout");
      after.addAll(
          converted(search, "godirectorout", site, "swigResult", "swigOut", result.intermediate()));
      // C may not keep Go's memory, so it gets a copy of a string.
      after.add(
          result.crossing().equals(Crossing.STRING) ? "swigOut = swigMallocString(swigOut)" : "");
      after.add("return " + result.crossing().toC("swigOut"));
    }
    flat.addMethod(
        type,
        plan,
        new FlatDirectors.Crossing(
            callbacks.size(),
            inputs.stream().map(types -> types.crossing().c()).toList(),
            result.crossing().c()));
    callbacks.add(
        new Callback(
            context.symbol(type.name().flat() + "_SwigCallback" + callbacks.size()),
            new GoFunction(
                aliases.get(0), inputs.stream().map(GoTypes.Layers::go).toList(), result.go()),
            aliases,
            parameters,
            result.isVoid() ? "" : result.crossing().cgo(),
            before,
            after));
    return true;
  }

  /** The statements that declare a variable, and give it the value of another. */
  private static List<String> converted(
      Typemaps.Search search,
      String method,
      Typemaps.Site site,
      String from,
      String to,
      String type) {
    String code =
        Calls.code(search, method, site.with("1", from).with("input", from).with("result", to));
    return code.isEmpty()
        ? List.of(to + " := (" + type + ")(" + from + ")")
        : List.of("_ = " + from, "var " + to + " " + type, code);
  }

  /**
   * The names under which an overrider is looked for. SWIG numbers a method among all the overloads
   * in its class, with one for each default argument.
   */
  private List<String> aliasesOf(Director.Method method, String family, int index, int count) {
    Set<String> aliases = new LinkedHashSet<>();
    ClassModel home = context.generation.module().classOf(method.owner());
    for (Item member : home == null ? List.<Item>of() : home.members()) {
      if (member instanceof OverloadSet set && set.functions().size() > 1) {
        for (int at = 0; at < set.functions().size(); at++) {
          Function other = set.functions().get(at);
          if (other.overrideKey().equals(method.function().overrideKey()) && !other.isShortened()) {
            aliases.add(family + Mangler.OVERLOAD + at);
          }
        }
      }
    }
    if (count > 1) {
      aliases.add(family + Mangler.OVERLOAD + index);
    }
    aliases.add(family);
    return List.copyOf(aliases);
  }

  /** SWIG names each after its constructor. One is always named after the class. */
  private void writeMakers(ClassModel type, String name, Director director) {
    Map<String, List<Function>> byName = new LinkedHashMap<>();
    List<Function> all = new ArrayList<>();
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set && set.kind() == Function.Kind.CONSTRUCTOR) {
        String own = Names.exported(set.declared().targetName());
        if (set.declared().targetName().equals(type.declared().targetName())) {
          own = director.constructorName().isEmpty() ? name : director.constructorName();
        }
        List<Function> constructors =
            set.functions().stream().filter(function -> !function.isExtension()).toList();
        byName.put(Names.exported(own), constructors);
        all.addAll(constructors);
      }
    }
    byName.putIfAbsent(name, all);
    byName.forEach(
        (own, constructors) -> {
          // Two classes that were renamed to tell them apart have constructors of one name.
          boolean belongsToAnother = !own.equals(name) && context.names.classNamed(own) != null;
          if (!belongsToAnother && context.names.offer("NewDirector" + own)) {
            writeMaker(type, name, "NewDirector" + own, constructors);
          }
        });
  }

  private void writeMaker(ClassModel type, String name, String maker, List<Function> constructors) {
    List<GoFunction> overloads = new ArrayList<>();
    for (int at = 0; at < constructors.size(); at++) {
      String own = maker + (constructors.size() == 1 ? "" : Mangler.OVERLOAD + at);
      Calls.Typed typed = calls.type(functionCalls.of(constructors.get(at), type));
      GoFunction plain = typed == null ? null : calls.write(typed, "swig" + own, "");
      if (plain != null) {
        GoFunction function = plain.named(own).startingWith("interface{}");
        context.add(
            "director_maker", new Maker(function, plain.name(), function.argumentsFrom(1), name));
        overloads.add(function);
      }
    }
    if (constructors.size() > 1 && !overloads.isEmpty()) {
      new Dispatchers(context).write(maker, "", overloads, 1);
    }
  }
}
