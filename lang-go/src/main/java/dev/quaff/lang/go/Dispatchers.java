package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Writes the function that chooses among overloads, by the number and the types of its arguments.
 */
public final class Dispatchers {
  /** The function, for the template. The receiver is a type or the empty string. */
  public record View(String receiver, GoFunction function, String given, List<Choice> choices) {}

  /** One way to call an overload, for the template. */
  public record Choice(GoFunction target, List<Assertions.Test> tests, String call) {}

  /** An overload, and the types of the arguments that choose it. */
  private record Form(GoFunction overload, List<String> types) {}

  private final Context context;

  Dispatchers(Context context) {
    this.context = context;
  }

  /** The function for some overloads, whose first {@code fixed} parameters are the same. */
  GoFunction over(String name, List<GoFunction> overloads, int fixed) {
    List<String> parameters = new ArrayList<>(overloads.get(0).required().subList(0, fixed));
    parameters.add(GoFunction.ANY);
    String result = resultOf(overloads);
    List<String> doc =
        overloads.stream()
            .map(GoFunction::doc)
            .filter(lines -> !lines.isEmpty())
            .distinct()
            .flatMap(lines -> Stream.concat(Stream.of("//"), lines.stream()))
            .skip(1)
            .toList();
    return new GoFunction(name, parameters, List.of(), result, result, doc);
  }

  /**
   * SWIG gives {@code interface{}} unless the C types are spelled alike, and its callers assert the
   * type. They can also do that to an object, so there the exact type serves everyone.
   */
  private String resultOf(List<GoFunction> overloads) {
    String first = overloads.get(0).result();
    boolean sameInGo = overloads.stream().allMatch(overload -> overload.result().equals(first));
    boolean sameInC = overloads.stream().map(GoFunction::written).distinct().count() == 1;
    boolean keepsType =
        sameInC
            || first.isEmpty()
            || context.types.isInterface(first)
            || context.generation.flags().has("auto");
    return sameInGo && keepsType ? first : "interface{}";
  }

  GoFunction write(String name, String receiver, List<GoFunction> overloads, int fixed) {
    List<Form> forms = formsOf(overloads, fixed);
    String given = "arg" + (fixed + 1);
    List<Choice> choices = new ArrayList<>();
    for (Form form : forms) {
      boolean isAlone =
          forms.stream().filter(other -> other.types.size() == form.types.size()).count() == 1;
      List<Assertions.Test> tests = new ArrayList<>();
      StringJoiner call =
          new StringJoiner(
              ", ", (receiver.isEmpty() ? "" : "p.") + form.overload.name() + "(", ")");
      for (int at = 0; at < fixed; at++) {
        call.add("arg" + (at + 1));
      }
      for (String type : form.types) {
        String argument = given + "[" + tests.size() + "]";
        call.add("value" + tests.size());
        tests.add(
            isAlone
                ? context.assertions.lenient(argument, type)
                : context.assertions.exact(argument, type));
      }
      choices.add(new Choice(form.overload, tests, call.toString()));
    }
    GoFunction function = over(name, overloads, fixed);
    context.add("dispatcher", new View(receiver, function, given, choices));
    return function;
  }

  /** In the order in which they are tried. Of those with the same types, only the first can win. */
  private List<Form> formsOf(List<GoFunction> overloads, int fixed) {
    List<Form> forms = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (GoFunction overload : overloads) {
      for (List<String> types : overload.forms()) {
        if (types.size() >= fixed && seen.add(types)) {
          forms.add(new Form(overload, types.subList(fixed, types.size())));
        }
      }
    }
    forms.sort(
        Comparator.comparing((Form form) -> !isBasic(form)).thenComparingInt(this::generality));
    return forms;
  }

  /**
   * Such overloads go first: a test for a basic type is one comparison, and one for an interface is
   * a search.
   */
  private static boolean isBasic(Form form) {
    return form.types.stream()
        .allMatch(type -> type.equals("string") || Crossing.number(type, type) != null);
  }

  /** An object also has the interfaces of its bases, so those are tried later. */
  private int generality(Form form) {
    int sum = 0;
    for (String type : form.types) {
      ClassModel wrapped = context.names.classNamed(type);
      sum -= wrapped != null ? wrapped.symbol().lineage().size() : 0;
    }
    return sum;
  }
}
