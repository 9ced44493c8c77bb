package dev.quaff.lang.go;

import dev.quaff.ir.model.ClassModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Writes the function that chooses among overloads, by the number and the types of its arguments.
 */
public final class Dispatchers {
  /** The function, for the template. The receiver is a type or the empty string. */
  public record View(
      String receiver, GoFunction function, List<String> fixed, List<Choice> choices) {}

  /**
   * One overload, for the template.
   *
   * @param tests the type of each argument, and whether it may be nil
   */
  public record Choice(GoFunction target, List<Test> tests, String call) {}

  /** The test of one argument. */
  public record Test(String type, boolean takesNil) {}

  private final Context context;

  Dispatchers(Context context) {
    this.context = context;
  }

  /** The function for some overloads, whose first {@code fixed} parameters are the same. */
  static GoFunction over(String name, List<GoFunction> overloads, int fixed) {
    List<String> parameters = new ArrayList<>(overloads.get(0).parameters().subList(0, fixed));
    parameters.add(GoFunction.ANY);
    boolean alike = overloads.stream().map(GoFunction::result).distinct().count() == 1;
    return new GoFunction(
        name,
        parameters,
        alike ? overloads.get(0).result() : "interface{}",
        overloads.stream()
            .map(GoFunction::doc)
            .filter(lines -> !lines.isEmpty())
            .distinct()
            .flatMap(lines -> Stream.concat(Stream.of("//"), lines.stream()))
            .skip(1)
            .toList());
  }

  GoFunction write(String name, String receiver, List<GoFunction> overloads, int fixed) {
    List<Choice> choices = new ArrayList<>();
    Comparator<GoFunction> order =
        Comparator.comparing((GoFunction overload) -> !isBasic(overload, fixed))
            .thenComparingInt(this::generality);
    for (GoFunction overload : overloads.stream().sorted(order).toList()) {
      List<String> types = overload.parameters().subList(fixed, overload.parameters().size());
      List<Test> tests =
          types.stream()
              .map(
                  type ->
                      new Test(
                          // Any object has the interface of an opaque type, so that proves nothing.
                          context.names.isOpaque(type) ? Names.pointerType(type) : type,
                          context.types.isInterface(type)
                              || type.startsWith("*")
                              || type.startsWith("[]")))
              .toList();
      StringJoiner call =
          new StringJoiner(", ", (receiver.isEmpty() ? "" : "p.") + overload.name() + "(", ")");
      for (int at = 0; at < overload.parameters().size(); at++) {
        call.add(at < fixed ? "arg" + (at + 1) : "value" + (at - fixed));
      }
      choices.add(new Choice(overload, tests, call.toString()));
    }
    GoFunction function = over(name, overloads, fixed);
    context.add(
        "dispatcher",
        new View(receiver, function, function.parameters().subList(0, fixed), choices));
    return function;
  }

  /**
   * Such overloads go first: a test for a basic type is one comparison, and one for an interface is
   * a search.
   */
  private static boolean isBasic(GoFunction overload, int fixed) {
    return overload.parameters().stream()
        .skip(fixed)
        .allMatch(type -> type.equals("string") || Crossing.number(type, type) != null);
  }

  /** An object also has the interfaces of its bases, so those are tried later. */
  private int generality(GoFunction overload) {
    int sum = 0;
    for (String type : overload.parameters()) {
      ClassModel wrapped = context.names.classNamed(type);
      sum -= wrapped != null ? wrapped.symbol().lineage().size() : 0;
    }
    return sum;
  }
}
