package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.type.Mangler;
import dev.quaff.spi.flat.FlatCasts;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the interface of a class, the type that holds its pointer, and what it inherits. */
public final class Classes {
  /** A class, for the template. */
  public record View(
      List<String> doc,
      String name,
      String pointer,
      List<GoFunction> listed,
      List<Base> bases,
      List<Inherited> methods,
      List<Inherited> statics) {}

  /**
   * A direct or indirect base, for the template.
   *
   * @param simple its name without its package
   * @param cast the C function that gives an object's address as one of it
   * @param getter whether {@code SwigGet} and its name is free for a method
   */
  public record Base(String simple, String name, String pointer, String cast, boolean getter) {}

  /**
   * A function that passes its arguments on, for the template.
   *
   * @param conversion the type that the address of its result is given, or the empty string
   */
  public record Inherited(GoFunction function, String target, String conversion) {}

  /** A method that gives the value of an expression, for the template. */
  public record Getter(String receiver, GoFunction function, String value) {}

  private final Context context;
  private final FunctionCalls calls;
  private final FlatCasts casts;
  private final Map<ClassSymbol, Members> known = new HashMap<>();

  Classes(Context context, FunctionCalls calls) {
    this.context = context;
    this.calls = calls;
    this.casts = new FlatCasts(context.generation, context, context.functions);
  }

  /** The members are the class's own, and have been written. */
  void write(ClassModel type, String name, Members own) {
    known.putIfAbsent(type.symbol(), own);
    Map<String, GoFunction> listed = new LinkedHashMap<>();
    own.methods.forEach(method -> listed.put(method.name(), method));
    Set<String> hidden = new HashSet<>(listed.keySet());
    List<Base> bases = new ArrayList<>();
    List<Inherited> methods = new ArrayList<>();
    List<Inherited> statics = new ArrayList<>();
    for (List<ClassModel> route : routes(type)) {
      ClassModel ancestor = route.get(route.size() - 1);
      Base base = base(type, route, hidden);
      if (bases.stream().anyMatch(other -> other.simple.equals(base.simple))) {
        continue;
      }
      bases.add(base);
      if (context.names.of(ancestor) == null) {
        Members copies = new Members(context, calls, type, route, hidden);
        copies.addAll(ancestor);
        for (GoFunction method : copies.methods) {
          hidden.add(method.name());
          listed.put(method.name(), method);
        }
        continue;
      }
      Members theirs = membersOf(ancestor);
      List<GoFunction> visible =
          theirs.methods.stream().filter(method -> !hidden.contains(family(method))).toList();
      for (GoFunction method : visible) {
        hidden.add(method.name());
        listed.put(method.name(), method);
        String target = base.pointer + "(p.SwigAs" + base.simple + "())." + method.name();
        methods.add(new Inherited(method, target, conversion(method, ancestor)));
      }
      for (GoFunction function : theirs.statics) {
        boolean isHidden =
            own.statics.stream().anyMatch(other -> other.name().equals(family(function)));
        if (!isHidden && context.names.offer(name + function.name())) {
          statics.add(
              new Inherited(
                  function.named(name + function.name()),
                  base.name + function.name(),
                  conversion(function, ancestor)));
        }
      }
    }
    listed.values().removeIf(method -> !family(method).equals(method.name()));
    context.add(
        "class",
        new View(
            GoDoc.of(context.docs.of(type.declared())),
            name,
            Names.pointerType(name),
            List.copyOf(listed.values()),
            bases,
            methods,
            statics));
  }

  /** Another package knows a type of this one only as an opaque type of its own. */
  private String conversion(GoFunction function, ClassModel owner) {
    String result = function.result();
    boolean isOurs = context.types.isInterface(result) && Names.simple(result).equals(result);
    return isOurs && !owner.isWrappedHere() ? Names.pointerType(result) : "";
  }

  /** The name that a numbered overload shares with the others. */
  private static String family(GoFunction function) {
    String name = function.name();
    return name.substring(0, name.length() - Mangler.overloadSuffix(name).length());
  }

  private Base base(ClassModel type, List<ClassModel> route, Set<String> taken) {
    ClassModel ancestor = route.get(route.size() - 1);
    String wrapped = context.names.of(ancestor);
    String name = wrapped != null ? wrapped : context.simpleTypes.of(ancestor.type());
    String simple = Names.simple(name);
    String cast = context.functions.claim(type.name().flat() + "_SwigAs" + simple);
    casts.add(cast, type, route);
    return new Base(
        simple,
        name,
        Names.pointerType(name),
        context.declare(cast, "uintptr_t", List.of("uintptr_t")),
        !taken.contains("SwigGet" + simple));
  }

  /**
   * For each base that Go knows, a chain of bases that ends in it. A class comes before its own
   * bases.
   */
  private List<List<ClassModel>> routes(ClassModel type) {
    Map<ClassSymbol, List<ClassModel>> routes = new LinkedHashMap<>();
    ClassModel first = context.generation.module().classOf(type.type());
    if (first != null && !first.name().equals(type.name()) && context.names.of(first) != null) {
      // Functions take an instance of a template by its first name, so a later one derives from it.
      routes.put(first.symbol(), List.of(first));
    }
    collect(type, List.of(), routes);
    return List.copyOf(routes.values());
  }

  private void collect(
      ClassModel type, List<ClassModel> route, Map<ClassSymbol, List<ClassModel>> routes) {
    for (ClassModel base : type.bases()) {
      List<ClassModel> longer = new ArrayList<>(route);
      longer.add(base);
      if (context.names.of(base) != null || base.importedFrom() != null) {
        // A base that several share moves behind the last of them, so that any of them can override
        // it.
        List<ClassModel> earlier = routes.remove(base.symbol());
        routes.put(base.symbol(), earlier == null ? longer : earlier);
      }
      collect(base, longer, routes);
    }
  }

  private Members membersOf(ClassModel type) {
    return known.computeIfAbsent(
        type.symbol(),
        unused -> {
          Members members = new Members(context, calls, type);
          members.addAll(type);
          return members;
        });
  }
}
