package dev.quaff.lang.go;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A function or a method as Go code sees it.
 *
 * @param required the types of the parameters that every call has, without the receiver
 * @param optional those of the arguments that may be left out, which one last parameter takes
 * @param result its type, or the empty string
 * @param written the result's type as the interface spells it
 * @param doc the lines of its comment
 */
public record GoFunction(
    String name,
    List<String> required,
    List<String> optional,
    String result,
    String written,
    List<String> doc) {
  /** The parameter that takes the arguments of overloads, or those that may be left out. */
  static final String ANY = "...interface{}";

  GoFunction(String name, List<String> parameters, String result) {
    this(name, parameters, List.of(), result, result, List.of());
  }

  GoFunction named(String other) {
    return new GoFunction(other, required, optional, result, written, doc);
  }

  /** The same with one more parameter before the others. */
  GoFunction startingWith(String type) {
    List<String> longer = new ArrayList<>(List.of(type));
    longer.addAll(required);
    return new GoFunction(name, longer, optional, result, written, doc);
  }

  /** The types in its declaration. */
  public List<String> parameters() {
    List<String> all = new ArrayList<>(required);
    if (!optional.isEmpty()) {
      all.add(ANY);
    }
    return all;
  }

  /** The types of the arguments, for each number of them that it takes. */
  List<List<String>> forms() {
    List<String> all = new ArrayList<>(required);
    all.addAll(optional);
    return IntStream.rangeClosed(required.size(), all.size())
        .mapToObj(count -> all.subList(0, count))
        .toList();
  }

  /** What follows the name in a declaration. The parameters are {@code arg1} and so on. */
  public String signature() {
    return parameterList() + (result.isEmpty() ? "" : " " + result);
  }

  /** The same without the result. */
  public String parameterList() {
    List<String> types = parameters();
    return IntStream.range(0, types.size())
        .mapToObj(at -> parameterName(at) + " " + types.get(at))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private String parameterName(int at) {
    return at < required.size() ? "arg" + (at + 1) : OptionalArguments.PARAMETER;
  }

  /** The arguments that pass its parameters on. */
  public String arguments() {
    return argumentsFrom(0);
  }

  String argumentsFrom(int first) {
    List<String> types = parameters();
    return IntStream.range(first, types.size())
        .mapToObj(at -> parameterName(at) + (types.get(at).equals(ANY) ? "..." : ""))
        .collect(Collectors.joining(", "));
  }

  /** Starts a statement that gives the result of such a call. */
  public String returning() {
    return result.isEmpty() ? "" : "return ";
  }
}
