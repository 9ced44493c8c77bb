package dev.quaff.lang.go;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A function or a method as Go code sees it.
 *
 * @param parameters their types, without the receiver
 * @param result its type, or the empty string
 * @param doc the lines of its comment
 */
public record GoFunction(String name, List<String> parameters, String result, List<String> doc) {
  GoFunction(String name, List<String> parameters, String result) {
    this(name, parameters, result, List.of());
  }

  /** The only parameter of a function that chooses among overloads. */
  static final String ANY = "...interface{}";

  GoFunction named(String other) {
    return new GoFunction(other, parameters, result, doc);
  }

  /** What follows the name in a declaration. The parameters are {@code arg1} and so on. */
  public String signature() {
    return parameterList() + (result.isEmpty() ? "" : " " + result);
  }

  /** The same without the result. */
  public String parameterList() {
    return IntStream.range(0, parameters.size())
        .mapToObj(at -> "arg" + (at + 1) + " " + parameters.get(at))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The arguments that pass its parameters on. */
  public String arguments() {
    return IntStream.range(0, parameters.size())
        .mapToObj(at -> "arg" + (at + 1) + (parameters.get(at).equals(ANY) ? "..." : ""))
        .collect(Collectors.joining(", "));
  }

  /** Starts a statement that gives the result of such a call. */
  public String returning() {
    return result.isEmpty() ? "" : "return ";
  }
}
