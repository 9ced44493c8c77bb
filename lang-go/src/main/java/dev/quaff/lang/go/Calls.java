package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.flat.FlatFunctions;
import dev.quaff.spi.flat.Slot;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.table.Typemap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the C function for a call, and the Go function that makes it. */
public final class Calls {
  private static final int NO_TYPEMAP = 507;

  /**
   * A Go function, for the template.
   *
   * @param receiver the type of its receiver, or the empty string
   * @param before the statements that convert the arguments
   * @param after those that set {@code swigResult} and the output arguments
   */
  public record View(
      String receiver,
      GoFunction function,
      List<Omissible> optional,
      List<String> before,
      String call,
      List<String> after) {}

  /** An argument that may be left out, for the template. */
  public record Omissible(String name, String type, Assertions.Test test) {}

  private record Argument(Slot slot, GoTypes.Layers types) {
    boolean hasDefault() {
      return slot.parameter().hasDefault() || slot.search().find("default") != null;
    }
  }

  /** A call whose types are known. The object comes first among the arguments, if there is one. */
  static final class Typed {
    private final Call call;
    private final List<Argument> arguments;
    private final GoTypes.Layers result;
    private final List<String> doc;

    /** How many of the arguments every call has. */
    private final int required;

    private Typed(Call call, List<Argument> arguments, GoTypes.Layers result, List<String> doc) {
      int count = arguments.size();
      while (count > (call.hasSelf() ? 1 : 0) && arguments.get(count - 1).hasDefault()) {
        count--;
      }
      this.required = call.function() == null ? arguments.size() : count;
      this.doc = doc;
      this.call = call;
      this.arguments = arguments;
      this.result = result;
    }

    Call call() {
      return call;
    }

    /** The function for it. That of a method does not list the object. */
    GoFunction as(String name, boolean isMethod) {
      List<String> types = arguments.stream().map(argument -> argument.types.go()).toList();
      return new GoFunction(
          name,
          types.subList(isMethod ? 1 : 0, required),
          types.subList(required, types.size()),
          result.go(),
          call.result().key(),
          doc);
    }
  }

  private final Context context;

  Calls(Context context) {
    this.context = context;
  }

  /** Gives null if a value cannot cross, after a warning if the call was to be wrapped here. */
  @Nullable Typed type(Call call) {
    Typemaps.Site site = new Typemaps.Site(call.declared(), Map.of(), new Locals());
    List<Argument> arguments = new ArrayList<>();
    for (Slot slot : Slot.of(context.typemaps, call)) {
      GoTypes.Layers types = context.types.of(slot.search(), slot.parameter().type(), site);
      if (types == null || types.isVoid()) {
        return refuse(call, slot.parameter().type());
      }
      if (slot.first() == 0 && call.hasSelf()) {
        types = ofOwner(call, types, slot.search(), "goin", "in");
      }
      Type type = slot.parameter().type();
      arguments.add(
          new Argument(slot, WrapperTypes.fromGo(types, type, slot.search(), "in", "argout")));
    }
    Typemaps.Search search = resultSearch(call, "result");
    GoTypes.Layers result = context.types.of(search, call.result(), site);
    if (result == null) {
      return refuse(call, call.result());
    }
    if (call.role() == Call.Role.CONSTRUCTOR) {
      result = ofOwner(call, result, search, "goout", "out");
    }
    result = WrapperTypes.toGo(result, call.result(), search, "out");
    return new Typed(call, arguments, result, GoDoc.of(context.docs.of(call)));
  }

  /**
   * A class is made, used and deleted as its interface, even if other pointers to it have another
   * Go type. Only a user's code that needs that other type changes this.
   */
  private GoTypes.Layers ofOwner(
      Call call, GoTypes.Layers types, Typemaps.Search search, String inGo, String inC) {
    Typemap goCode = search.find(inGo);
    Typemap cCode = search.find(inC);
    boolean isConverted =
        (goCode != null && !goCode.code().isBlank())
            || (cCode != null && !cCode.isBuiltIn() && !types.crossing().isAddress());
    return isConverted ? types : context.types.ofObject(Objects.requireNonNull(call.owner()));
  }

  private Typemaps.Search resultSearch(Call call, String variable) {
    return context.typemaps.searchNamed(call.result(), variable, call.declared());
  }

  private @Nullable Typed refuse(Call call, Type type) {
    ClassModel owner = call.owner();
    if (owner == null || owner.isWrappedHere()) {
      context
          .generation
          .diagnostics()
          .warn(
              NO_TYPEMAP,
              call.declared().location(),
              call.declared().silenced(),
              "'"
                  + call.declared().name()
                  + "' is not wrapped, because '"
                  + type.spelling()
                  + "' has no 'gotype' or 'imtype' typemap with a type that can cross into C");
    }
    return null;
  }

  /**
   * Writes both functions. It gives null, after a warning, if there can be none.
   *
   * @param receiver the type that the object has as a receiver, or the empty string
   */
  @Nullable GoFunction write(Typed typed, String name, String receiver) {
    return write(typed, name, receiver, typed.call.symbol());
  }

  /** The same, where the C function is not named after the call. */
  @Nullable GoFunction write(Typed typed, String name, String receiver, String symbol) {
    String target = writeWrapper(typed, symbol + Mangler.overloadSuffix(name));
    if (target == null) {
      return null;
    }
    List<Omissible> optional = new ArrayList<>();
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>(result(typed));
    StringJoiner passed = new StringJoiner(", ", target + "(", ")");
    for (int at = 0; at < typed.arguments.size(); at++) {
      Argument argument = typed.arguments.get(at);
      String variable = "arg" + (receiver.isEmpty() ? at + 1 : at);
      if (at == 0 && !receiver.isEmpty()) {
        passed.add(self(argument, typed.call, before, after));
      } else if (at < typed.required) {
        passed.add(pass(argument, variable, "", typed.call, before, after));
      } else {
        String condition = "len(" + OptionalArguments.PARAMETER + ") > " + optional.size();
        String given = OptionalArguments.PARAMETER + "[" + optional.size() + "]";
        String type = argument.types.go();
        optional.add(new Omissible(variable, type, context.assertions.lenient(given, type)));
        passed.add(pass(argument, variable, condition, typed.call, before, after));
      }
    }
    if (!optional.isEmpty()) {
      passed.add("C.intgo(len(" + OptionalArguments.PARAMETER + "))");
    }
    GoFunction function = typed.as(name, !receiver.isEmpty());
    context.add(
        "function", new View(receiver, function, optional, before, passed.toString(), after));
    return function;
  }

  /** Gives the C function's name in Go, or null. */
  private @Nullable String writeWrapper(Typed typed, String wanted) {
    String flat = context.functions.claim(wanted);
    List<Slot> slots = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    for (Argument argument : typed.arguments) {
      slots.add(argument.slot);
      parameters.add(argument.types.crossing().c() + " " + argument.slot.variable());
      declared.add(argument.types.crossing().declared());
    }
    FlatFunctions functions = context.functions;
    if (typed.required < slots.size()) {
      parameters.add("intgo " + OptionalArguments.COUNT);
      declared.add("intgo");
      functions =
          new FlatFunctions(context.generation, new OptionalArguments(context, typed.required));
    }
    Crossing result = typed.result.crossing();
    return functions.add(flat, typed.call, slots, result.c(), parameters) == null
        ? null
        : context.declare(flat, result.declared(), declared);
  }

  /** The receiver is the address itself, unless a typemap asks for more. */
  private String self(Argument argument, Call call, List<String> before, List<String> after) {
    return argument.types.crossing().declared().equals("uintptr_t")
        ? "C.uintptr_t(p)"
        : pass(argument, "p", "", call, before, after);
  }

  /** The condition tells whether the argument was given, and is empty if it always is. */
  private String pass(
      Argument argument,
      String name,
      String condition,
      Call call,
      List<String> before,
      List<String> after) {
    Typemaps.Site site =
        new Typemaps.Site(
            call.declared(), Map.of("1", name, "symname", call.symbol()), new Locals());
    String held = "swigIn" + argument.slot.first();
    String conversion =
        code(argument.slot.search(), "goin", site.with("input", name).with("result", held));
    GoTypes.Layers types = argument.types;
    if (!conversion.isEmpty()) {
      before.add("var " + held + " " + types.intermediate());
      before.add(onlyIf(condition, conversion));
    } else if (!types.intermediate().equals(types.go())) {
      before.add(held + " := (" + types.intermediate() + ")(" + name + ")");
    } else {
      held = name;
    }
    Typemaps.Site afterwards = site.with("input", held).with("result", "swigResult");
    after.add(onlyIf(condition, code(argument.slot.search(), "goargout", afterwards)));
    return types.crossing().toC(held);
  }

  private static String onlyIf(String condition, String code) {
    return condition.isEmpty() || code.isEmpty() ? code : "if " + condition + " {\n" + code + "\n}";
  }

  private List<String> result(Typed typed) {
    GoTypes.Layers types = typed.result;
    if (types.isVoid()) {
      return List.of();
    }
    String value = types.crossing().fromC("swigRaw");
    Typemaps.Site site =
        new Typemaps.Site(
            typed.call.declared(),
            Map.of(
                "1",
                "swigOut",
                "input",
                "swigOut",
                "result",
                "swigResult",
                "symname",
                typed.call.symbol()),
            new Locals());
    String conversion = code(resultSearch(typed.call, "swigOut"), "goout", site);
    return conversion.isEmpty()
        ? List.of(
            "swigResult = "
                + (types.intermediate().equals(types.go())
                    ? value
                    : "(" + types.go() + ")(" + value + ")"))
        : List.of("var swigOut " + types.intermediate() + " = " + value, "_ = swigOut", conversion);
  }

  /** The Go code of a typemap. The library's goes with the library's own type. */
  static String code(Typemaps.Search search, String method, Typemaps.Site site) {
    Typemap own = search.find(method);
    Typemap type = search.find("gotype");
    if (own == null
        || (own.isBuiltIn()
            && type != null
            && (!type.isBuiltIn() || own.option("gotype") != null)
            && !type.code().strip().equals(own.option("gotype")))) {
      return "";
    }
    return Objects.requireNonNull(search.expand(method, site)).code().strip();
  }
}
