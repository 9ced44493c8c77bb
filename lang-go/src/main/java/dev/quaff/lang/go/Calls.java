package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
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
      String receiver, GoFunction function, List<String> before, String call, List<String> after) {}

  private record Argument(Slot slot, GoTypes.Layers types) {}

  /** A call whose types are known. The object comes first among the arguments, if there is one. */
  static final class Typed {
    private final Call call;
    private final List<Argument> arguments;
    private final GoTypes.Layers result;
    private final List<String> doc;

    private Typed(Call call, List<Argument> arguments, GoTypes.Layers result, List<String> doc) {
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
      return new GoFunction(
          name,
          arguments.stream().skip(isMethod ? 1 : 0).map(argument -> argument.types.go()).toList(),
          result.go(),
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
      arguments.add(new Argument(slot, types));
    }
    GoTypes.Layers result = context.types.of(resultSearch(call, "result"), call.result(), site);
    return result == null
        ? refuse(call, call.result())
        : new Typed(call, arguments, result, GoDoc.of(context.docs.of(call)));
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
    Call call = typed.call;
    String flat = context.functions.claim(call.symbol() + Mangler.overloadSuffix(name));
    List<Slot> slots = typed.arguments.stream().map(Argument::slot).toList();
    List<String> parameters =
        typed.arguments.stream()
            .map(argument -> argument.types.crossing().c() + " " + argument.slot.variable())
            .toList();
    if (context.functions.add(flat, call, slots, typed.result.crossing().c(), parameters) == null) {
      return null;
    }
    String target =
        context.declare(
            flat,
            typed.result.crossing().declared(),
            typed.arguments.stream()
                .map(argument -> argument.types.crossing().declared())
                .toList());

    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>(result(typed));
    StringJoiner passed = new StringJoiner(", ", target + "(", ")");
    int number = receiver.isEmpty() ? 1 : 0;
    for (Argument argument : typed.arguments) {
      passed.add(
          number == 0
              ? self(argument, call, before, after)
              : pass(argument, "arg" + number, call, before, after));
      number++;
    }
    GoFunction function = typed.as(name, !receiver.isEmpty());
    context.add("function", new View(receiver, function, before, passed.toString(), after));
    return function;
  }

  /** The receiver is the address itself, unless a typemap asks for more. */
  private String self(Argument argument, Call call, List<String> before, List<String> after) {
    return argument.types.crossing().declared().equals("uintptr_t")
        ? "C.uintptr_t(p)"
        : pass(argument, "p", call, before, after);
  }

  private String pass(
      Argument argument, String name, Call call, List<String> before, List<String> after) {
    Typemaps.Site site = new Typemaps.Site(call.declared(), Map.of("1", name), new Locals());
    String held = "swigIn" + argument.slot.first();
    String conversion =
        code(argument.slot.search(), "goin", site.with("input", name).with("result", held));
    GoTypes.Layers types = argument.types;
    if (!conversion.isEmpty()) {
      before.add("var " + held + " " + types.intermediate());
      before.add(conversion);
    } else if (!types.intermediate().equals(types.go())) {
      before.add(held + " := (" + types.intermediate() + ")(" + name + ")");
    } else {
      held = name;
    }
    after.add(
        code(
            argument.slot.search(),
            "goargout",
            site.with("input", held).with("result", "swigResult")));
    return types.crossing().toC(held);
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
            Map.of("1", "swigOut", "input", "swigOut", "result", "swigResult"),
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
