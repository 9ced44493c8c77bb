package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import dev.quaff.spi.flat.FlatDirectors;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
                methods.size() == 1
                    ? List.of(family)
                    : List.of(family + Mangler.OVERLOAD + methods.indexOf(method), family);
            if (plan.usable()
                && CodeText.isIdentifier(family)
                && addCallback(type, plan, aliases, callbacks)) {
              plans.add(plan);
            } else if (method.function().is(Specifier.PURE)) {
              flat.addMethod(type, plan, null);
              plans.add(plan);
            }
          }
          writeUpcalls(type, "Director" + name + family, methods);
        });
    flat.addClass(type, director, plans);
    writeMakers(type, name);

    String stem = type.name().flat();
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
      GoTypes.Layers types = context.types.of(search, operands.get(input.first()).type(), site);
      if (types == null || types.isVoid()) {
        return false;
      }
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

  /** The functions by which an overrider calls what it overrides. */
  private void writeUpcalls(ClassModel type, String name, List<Director.Method> methods) {
    List<GoFunction> overloads = new ArrayList<>();
    for (Director.Method method : methods) {
      Function function = method.function();
      Call call =
          function.declared().access() == Access.PUBLIC
              ? functionCalls.upcall(function, type, List.of())
              : protectedCall(function, type);
      Calls.Typed typed =
          call == null
                  || function.is(Specifier.PURE)
                  || function.declared().isIgnored()
                  || !CodeText.isIdentifier(name)
              ? null
              : calls.type(call.named(call.symbol() + "_SwigBase"));
      String own = methods.size() == 1 ? name : name + Mangler.OVERLOAD + methods.indexOf(method);
      GoFunction made =
          typed != null && context.names.offer(own) ? calls.write(typed, own, "") : null;
      if (made != null) {
        overloads.add(made);
      }
    }
    if (methods.size() > 1 && !overloads.isEmpty() && context.names.offer(name)) {
      new Dispatchers(context).write(name, "", overloads, 1);
    }
  }

  /**
   * The director can reach a protected method only if that is among the class's wrapped members.
   */
  private @Nullable Call protectedCall(Function function, ClassModel type) {
    for (Item member : type.members()) {
      for (Function own :
          member instanceof OverloadSet set ? set.functions() : List.<Function>of()) {
        if (own.overrideKey().equals(function.overrideKey()) && !own.isShortened()) {
          return functionCalls.of(own, type);
        }
      }
    }
    return null;
  }

  private void writeMakers(ClassModel type, String name) {
    List<Function> constructors = new ArrayList<>();
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set && set.kind() == Function.Kind.CONSTRUCTOR) {
        set.functions().stream()
            .filter(function -> !function.isExtension())
            .forEach(constructors::add);
      }
    }
    List<GoFunction> overloads = new ArrayList<>();
    for (int at = 0; at < constructors.size(); at++) {
      String own = "NewDirector" + name + (constructors.size() == 1 ? "" : Mangler.OVERLOAD + at);
      Calls.Typed typed = calls.type(functionCalls.of(constructors.get(at), type));
      GoFunction plain = typed == null ? null : calls.write(typed, "swig" + own, "");
      if (plain != null) {
        List<String> parameters = new ArrayList<>(List.of("interface{}"));
        parameters.addAll(plain.parameters());
        GoFunction maker = new GoFunction(own, parameters, plain.result());
        context.add(
            "director_maker",
            new Maker(maker, plain.name(), maker.arguments().replaceFirst("^arg1(, )?", ""), name));
        overloads.add(maker);
      }
    }
    if (constructors.size() > 1 && !overloads.isEmpty()) {
      new Dispatchers(context).write("NewDirector" + name, "", overloads, 1);
    }
  }
}
