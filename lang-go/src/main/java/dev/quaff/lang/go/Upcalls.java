package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Mangler;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the functions by which an overrider calls what it overrides. */
final class Upcalls {
  private final Context context;
  private final FunctionCalls functionCalls;
  private final Calls calls;

  Upcalls(Context context, FunctionCalls functionCalls) {
    this.context = context;
    this.functionCalls = functionCalls;
    this.calls = new Calls(context);
  }

  /** A function, and then the same without each of its default arguments. */
  private static List<Function> forms(Function whole) {
    List<Function> forms = new ArrayList<>(List.of(whole));
    int arity = whole.arity();
    while (!whole.compact() && arity > 0 && whole.type().parameters().get(arity - 1).hasDefault()) {
      arity--;
      forms.add(
          new Function(
              whole.declared(),
              whole.kind(),
              whole.type(),
              arity,
              false,
              whole.specifiers(),
              whole.callee(),
              whole.overrideKey()));
    }
    return forms;
  }

  /** Writes those for the virtual methods of one name. */
  void write(ClassModel type, String name, List<Director.Method> methods) {
    List<Function> functions = new ArrayList<>();
    methods.forEach(method -> functions.addAll(forms(method.function())));
    List<GoFunction> overloads = new ArrayList<>();
    for (int at = 0; at < functions.size(); at++) {
      Call call = callOf(functions.get(at), type);
      Calls.Typed typed = call == null ? null : calls.type(call);
      String own = functions.size() == 1 ? name : name + Mangler.OVERLOAD + at;
      if (call != null && typed != null && context.names.offer(own)) {
        GoFunction made = calls.write(typed, own, "", call.symbol() + "_SwigBase");
        if (made != null) {
          overloads.add(made);
        }
      }
    }
    if (functions.size() > 1 && !overloads.isEmpty() && context.names.offer(name)) {
      new Dispatchers(context).write(name, "", overloads, 1);
    }
  }

  private @Nullable Call callOf(Function function, ClassModel type) {
    if (function.is(Specifier.PURE) || function.declared().isIgnored()) {
      return null;
    } else if (function.declared().access() == Access.PUBLIC) {
      return functionCalls.upcall(function, type, List.of());
    }
    // The director can reach a protected method only if that is among the class's wrapped members.
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set) {
        for (Function own : set.functions()) {
          if (own.overrideKey().equals(function.overrideKey()) && own.arity() == function.arity()) {
            return functionCalls.of(own, type);
          }
        }
      }
    }
    return null;
  }
}
