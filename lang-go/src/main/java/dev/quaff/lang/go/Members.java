package dev.quaff.lang.go;

import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.type.Mangler;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the functions and variables of one class or of the module, or only works out what they are.
 */
final class Members {
  /** Where something goes: among the package's functions, or among a type's methods. */
  private record Place(String receiver, Predicate<String> claim, List<GoFunction> made) {}

  private final Context context;
  private final Calls calls;
  private final FunctionCalls functionCalls;
  private final VariableCalls variableCalls;
  private final @Nullable ClassModel owner;
  private final String prefix;
  private final boolean writes;
  private final Set<String> methodNames = new HashSet<>(Set.of("Swigcptr"));

  /** The chain of bases to the class that declares the members, if that is not the owner. */
  private final List<ClassModel> route;

  /** The methods so far, the numbered overloads too. */
  final List<GoFunction> methods = new ArrayList<>();

  /** The functions for static methods, by their names without the class's. */
  final List<GoFunction> statics = new ArrayList<>();

  /** The owner is null for the module. Nothing is written for one that is imported. */
  Members(Context context, FunctionCalls functionCalls, @Nullable ClassModel owner) {
    this(context, functionCalls, owner, List.of(), Set.of());
  }

  /** For the members of a base that no package wraps. The owner gets those that are not hidden. */
  Members(
      Context context,
      FunctionCalls functionCalls,
      @Nullable ClassModel owner,
      List<ClassModel> route,
      Set<String> hidden) {
    this.route = route;
    this.methodNames.addAll(hidden);
    this.context = context;
    this.calls = new Calls(context);
    this.functionCalls = functionCalls;
    this.variableCalls = new VariableCalls(context.typemaps);
    this.owner = owner;
    this.prefix =
        owner == null ? "" : Names.simple(Objects.requireNonNull(context.names.of(owner)));
    this.writes = owner == null || owner.isWrappedHere();
  }

  private Place methodPlace(Declared declared, List<GoFunction> made) {
    return new Place(
        Names.pointerType(prefix),
        name -> warns() ? context.names.claim(methodNames, name, declared) : methodNames.add(name),
        made);
  }

  private Place packagePlace(Declared declared, List<GoFunction> made) {
    return new Place(
        "",
        name ->
            warns() ? context.names.claim(name, declared) : !writes || context.names.offer(name),
        made);
  }

  private boolean warns() {
    return writes && route.isEmpty();
  }

  /** Adds what a derived class would inherit from a class. */
  void addAll(ClassModel type) {
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set
          && set.kind() != Function.Kind.CONSTRUCTOR
          && set.kind() != Function.Kind.DESTRUCTOR) {
        add(set);
      } else if (member instanceof Variable variable
          && variable.declared().access() == Access.PUBLIC) {
        add(route.isEmpty() ? variable : qualified(variable));
      }
    }
  }

  /** The owner may hide the name of a base's field with something that is not wrapped. */
  private static Variable qualified(Variable variable) {
    Callee callee = variable.callee();
    if (callee.pointee() != null) {
      return variable;
    }
    return new Variable(
        variable.declared(),
        variable.kind(),
        variable.type(),
        variable.writable(),
        variable.bitField(),
        new Callee(variable.declared().name().toString(), callee.extension(), null));
  }

  void add(OverloadSet set) {
    String name = Names.exported(set.declared().targetName());
    List<Function> open = Overloads.wrapped(set, context, warns());
    Declared declared = set.declared();
    Place inPackage = packagePlace(declared, new ArrayList<>());
    switch (set.kind()) {
      case CONSTRUCTOR -> {
        boolean isAbstract = Objects.requireNonNull(owner).isAbstract();
        add("New" + name, open, function -> !isAbstract || function.isExtension(), inPackage);
      }
      case DESTRUCTOR -> add("Delete" + prefix, open, function -> true, inPackage);
      default -> {
        List<Function> asMethods = open.stream().map(Forwarded::asMethod).toList();
        add(name, asMethods, Members::isMethod, methodPlace(declared, methods));
        add(prefix + name, open, function -> !isMethod(function), inPackage);
        for (GoFunction function : inPackage.made) {
          statics.add(function.named(function.name().substring(prefix.length())));
        }
      }
    }
  }

  private static boolean isMethod(Function function) {
    return function.kind() == Function.Kind.METHOD;
  }

  /** Wraps those of some overloads that belong in one place. They are numbered among them all. */
  private void add(String name, List<Function> all, Predicate<Function> belongs, Place place) {
    if (all.stream().noneMatch(belongs) || !place.claim.test(name)) {
      return;
    }
    boolean overloaded = all.size() > 1;
    List<GoFunction> overloads = new ArrayList<>();
    for (int at = 0; at < all.size(); at++) {
      if (belongs.test(all.get(at))) {
        String own = overloaded ? name + Mangler.OVERLOAD + at : name;
        Call call =
            owner == null
                ? functionCalls.of(all.get(at), null)
                : functionCalls.inherited(all.get(at), owner, route);
        GoFunction made = add(own, call, place);
        if (made != null) {
          overloads.add(made);
        }
      }
    }
    if (overloaded && !overloads.isEmpty()) {
      Dispatchers dispatchers = new Dispatchers(context);
      place.made.add(
          writes
              ? dispatchers.write(name, place.receiver, overloads, 0)
              : dispatchers.over(name, overloads, 0));
    }
  }

  private @Nullable GoFunction add(String name, Call call, Place place) {
    Calls.Typed typed = calls.type(call);
    if (typed == null) {
      return null;
    }
    GoFunction made =
        writes
            ? calls.write(typed, name, place.receiver)
            : typed.as(name, !place.receiver.isEmpty());
    if (made != null) {
      place.made.add(made);
    }
    return made;
  }

  void add(Variable variable) {
    Declared declared = variable.declared();
    boolean isPublic = declared.access() == Access.PUBLIC;
    if (!isPublic && (owner == null || owner.director() == null)) {
      return;
    }
    String name = Names.exported(declared.targetName());
    if (variable.kind() != Variable.Kind.FIELD) {
      addAccessors(prefix + name, variable, packagePlace(declared, new ArrayList<>()));
    }
    Variable field = Forwarded.asField(variable);
    if (field.kind() == Variable.Kind.FIELD) {
      // A protected member is left out of the interface, since only a director has it.
      addAccessors(name, field, methodPlace(declared, isPublic ? methods : new ArrayList<>()));
    }
  }

  private void addAccessors(String name, Variable variable, Place place) {
    boolean hasGetter = place.claim.test("Get" + name);
    Call setter = variableCalls.setter(variable, owner);
    if (setter != null && place.claim.test("Set" + name)) {
      add("Set" + name, setter, place);
    }
    if (hasGetter) {
      add("Get" + name, variableCalls.getter(variable, owner), place);
    }
  }

  /** Adds a method that gives the value of an expression, if its name is free. */
  void addGetter(String name, String type, String value) {
    if (methodNames.add(name)) {
      GoFunction getter = new GoFunction(name, List.of(), type);
      methods.add(getter);
      context.add("getter", new Classes.Getter(Names.pointerType(prefix), getter, value));
    }
  }
}
