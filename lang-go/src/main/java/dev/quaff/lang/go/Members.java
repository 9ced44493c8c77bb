package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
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

  /** The methods so far, the numbered overloads too. */
  final List<GoFunction> methods = new ArrayList<>();

  /** The functions for static methods, by their names without the class's. */
  final List<GoFunction> statics = new ArrayList<>();

  /** The owner is null for the module. Nothing is written for one that is imported. */
  Members(Context context, FunctionCalls functionCalls, @Nullable ClassModel owner) {
    this.context = context;
    this.calls = new Calls(context);
    this.functionCalls = functionCalls;
    this.variableCalls = new VariableCalls(context.typemaps);
    this.owner = owner;
    this.prefix = owner == null ? "" : Names.exported(owner.name().flat());
    this.writes = owner == null || owner.isWrappedHere();
  }

  private Place methodPlace(Declared declared) {
    return new Place(
        Names.pointerType(prefix),
        name -> writes ? context.names.claim(methodNames, name, declared) : methodNames.add(name),
        methods);
  }

  private Place packagePlace(Declared declared, List<GoFunction> made) {
    return new Place("", name -> !writes || context.names.claim(name, declared), made);
  }

  void add(OverloadSet set) {
    String name = Names.exported(set.declared().targetName());
    List<Function> open =
        set.functions().stream()
            .filter(function -> function.declared().access() == Access.PUBLIC)
            .toList();
    boolean overloaded = open.size() > 1;
    Declared declared = set.declared();
    switch (set.kind()) {
      case CONSTRUCTOR -> {
        boolean isAbstract = Objects.requireNonNull(owner).isAbstract();
        add(
            "New" + name,
            open.stream().filter(function -> !isAbstract || function.isExtension()).toList(),
            overloaded,
            packagePlace(declared, new ArrayList<>()));
      }
      case DESTRUCTOR ->
          add("Delete" + prefix, open, false, packagePlace(declared, new ArrayList<>()));
      default -> {
        List<GoFunction> made = new ArrayList<>();
        add(
            name,
            open.stream().filter(function -> function.kind() == Function.Kind.METHOD).toList(),
            overloaded,
            methodPlace(declared));
        add(
            prefix + name,
            open.stream().filter(function -> function.kind() != Function.Kind.METHOD).toList(),
            overloaded,
            packagePlace(declared, made));
        made.forEach(
            function -> statics.add(function.named(function.name().substring(prefix.length()))));
      }
    }
  }

  private void add(String name, List<Function> functions, boolean overloaded, Place place) {
    if (functions.isEmpty() || !place.claim.test(name)) {
      return;
    }
    List<GoFunction> overloads = new ArrayList<>();
    for (int at = 0; at < functions.size(); at++) {
      GoFunction made =
          add(
              overloaded ? name + Mangler.OVERLOAD + at : name,
              functionCalls.of(functions.get(at), owner),
              place);
      if (made != null) {
        overloads.add(made);
      }
    }
    if (overloaded && !overloads.isEmpty()) {
      place.made.add(
          writes
              ? new Dispatchers(context).write(name, place.receiver, overloads, 0)
              : Dispatchers.over(name, overloads, 0));
    }
  }

  private @Nullable GoFunction add(String name, Call call, Place place) {
    Calls.Typed typed = calls.type(call);
    GoFunction made =
        typed == null
            ? null
            : writes
                ? calls.write(typed, name, place.receiver)
                : typed.as(name, !place.receiver.isEmpty());
    if (made != null) {
      place.made.add(made);
    }
    return made;
  }

  void add(Variable variable) {
    Declared declared = variable.declared();
    boolean isField = variable.kind() == Variable.Kind.FIELD;
    String name = (isField ? "" : prefix) + Names.exported(declared.targetName());
    Place place = isField ? methodPlace(declared) : packagePlace(declared, new ArrayList<>());
    if (declared.access() != Access.PUBLIC || !place.claim.test("Get" + name)) {
      return;
    }
    Call setter = variableCalls.setter(variable, owner);
    if (setter != null && place.claim.test("Set" + name)) {
      add("Set" + name, setter, place);
    }
    add("Get" + name, variableCalls.getter(variable, owner), place);
  }
}
