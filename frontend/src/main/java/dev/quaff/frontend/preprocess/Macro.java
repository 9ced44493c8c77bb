package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A macro.
 *
 * @param parameters null unless it is function-like; a variadic macro's last one takes the rest
 * @param isBlock whether {@code %define} made it, so that its body has lines and directives
 */
record Macro(
    String name,
    @Nullable List<String> parameters,
    boolean variadic,
    List<PpToken> body,
    boolean isBlock,
    Location location) {
  /** Reads a definition from the tokens after {@code #define} or {@code %define}. */
  static @Nullable Macro parse(
      List<PpToken> tokens, boolean isBlock, Location at, Diagnostics diagnostics) {
    int index = !tokens.isEmpty() && tokens.get(0).is("%") ? 1 : 0;
    if (index >= tokens.size() || !tokens.get(index).isIdentifier()) {
      diagnostics.error(at, "a macro's name is missing");
      return null;
    }
    String name = (index == 1 ? "%" : "") + tokens.get(index++).text();
    if (index == tokens.size()
        || !tokens.get(index).is("(")
        || !tokens.get(index).space().isEmpty()) {
      return new Macro(
          name, null, false, bodyOf(tokens.subList(index, tokens.size()), isBlock), isBlock, at);
    }
    List<String> parameters = new ArrayList<>();
    boolean variadic = false;
    boolean afterName = false;
    for (index++; index < tokens.size(); index++) {
      PpToken token = tokens.get(index);
      if (token.is(")")) {
        return new Macro(
            name,
            parameters,
            variadic,
            bodyOf(tokens.subList(index + 1, tokens.size()), isBlock),
            isBlock,
            at);
      } else if (variadic) {
        diagnostics.error(
            token.location(), "'...' must be the last parameter of macro '" + name + "'");
        return null;
      } else if (token.is("...")) {
        variadic = true;
        if (!afterName) {
          parameters.add("__VA_ARGS__");
        }
      } else if (afterName ? !token.is(",") : !token.isIdentifier()) {
        diagnostics.error(
            token.location(),
            "'" + token.text() + "' cannot stand in the parameters of macro '" + name + "'");
        return null;
      } else {
        afterName = !afterName;
        if (afterName) {
          parameters.add(token.text());
        }
      }
    }
    diagnostics.error(at, "the parameters of macro '" + name + "' have no closing ')'");
    return null;
  }

  /** The body of a {@code %define} may start with an {@code #if}, on the line of the name. */
  private static List<PpToken> bodyOf(List<PpToken> tokens, boolean isBlock) {
    List<PpToken> body = new ArrayList<>(tokens);
    if (isBlock
        && body.size() > 1
        && body.get(0).is('#')
        && Conditionals.handles(body.get(1).text())) {
      body.set(0, body.get(0).placed("\n", true, body.get(0).location()));
    }
    return List.copyOf(body);
  }

  /** The position of a parameter, or -1. */
  int indexOf(String parameter) {
    return parameters == null ? -1 : parameters.indexOf(parameter);
  }

  /**
   * SWIG puts a macro's arguments into its strings too, and interfaces rely on that. A header's
   * macro must mean what it does to the compiler, unless it holds a directive.
   */
  boolean substitutesInStrings() {
    if (isBlock || name.startsWith("%")) {
      return true;
    }
    return isUsers() && (location.file().isInterface() || startsWithDirective());
  }

  private boolean startsWithDirective() {
    return !body.isEmpty() && body.get(0).is('%');
  }

  /** Whether a word such as {@code $n} or {@code name$argnum} has a parameter beside a dollar. */
  boolean hasParameterIn(String word) {
    if (word.indexOf('$') < 0 || !isUsers() || indexOf(word) >= 0) {
      return false;
    }
    return Arrays.stream(word.split("\\$", -1)).anyMatch(part -> indexOf(part) >= 0);
  }

  /** Whether the input defines it, and not the library or the command line. */
  boolean isUsers() {
    return !location.file().isLibrary();
  }

  boolean hasSameDefinitionAs(Macro other) {
    return Objects.equals(parameters, other.parameters)
        && body.stream()
            .map(PpToken::text)
            .toList()
            .equals(other.body.stream().map(PpToken::text).toList());
  }
}
