package dev.quaff.frontend.preprocess;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Literals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the input's tokens with macros expanded ([cpp.replace]) and {@code #} lines carried out.
 */
final class Expander implements MacrosInCode.Macros {
  private final Input input;
  private Diagnostics diagnostics;
  private boolean quiet;
  private final Consumer<PpToken> directiveLine;
  private final BooleanSupplier onlyMacros;
  private final Map<String, Macro> macros = new HashMap<>();
  private final IdentityHashMap<Macro, PlainRuns> runs = new IdentityHashMap<>();

  /** The macros in whose blocks of code others are being expanded. */
  private final Set<String> aroundCode = new HashSet<>();

  private Location outermost = Location.NONE;
  private int growth;

  /** How many lists of tokens are being expanded on their own. */
  private int lists;

  /**
   * {@code directiveLine} is called with each {@code #} that starts a line. While {@code
   * onlyMacros} holds, all other text is dropped.
   */
  Expander(
      Input input,
      Diagnostics diagnostics,
      Consumer<PpToken> directiveLine,
      BooleanSupplier onlyMacros) {
    this.onlyMacros = onlyMacros;
    this.input = input;
    this.diagnostics = diagnostics;
    this.directiveLine = directiveLine;
  }

  Map<String, Macro> macros() {
    return macros;
  }

  /** The next token, not expanded. */
  private PpToken nextPlain() {
    PpToken token = input.next();
    while (!quiet && token.kind() != PpToken.Kind.END) {
      if (token.lineStart() && token.is('#')) {
        directiveLine.accept(token);
      } else if (token.lineStart() && token.is("##")) {
        // People write comments so, and SWIG lets them.
        input.restOfLine();
      } else if (lists > 0 || !onlyMacros.getAsBoolean()) {
        break;
      }
      token = input.next();
    }
    return token;
  }

  PpToken next() {
    while (true) {
      PpToken token = joinDirective(nextPlain());
      boolean nameLike = token.isIdentifier() || token.kind() == PpToken.Kind.DIRECTIVE;
      if (!nameLike || token.painted()) {
        return token;
      }
      Macro macro = macros.get(token.text());
      if (macro == null) {
        return builtIn(token);
      } else if (input.isDisabled(macro.name())) {
        return token.paint();
      } else if (macro.parameters() != null && !input.peek().is('(')) {
        return token;
      }
      expand(macro, token);
    }
  }

  /** {@code %name} is one token only if it is known, since {@code a %b} is also an expression. */
  private PpToken joinDirective(PpToken token) {
    if (token.is('%') && input.peek().isIdentifier() && input.peek().space().isEmpty()) {
      String name = "%" + input.peek().text();
      if (DirectiveNames.ALL.contains(name) || macros.containsKey(name)) {
        input.next();
        return token.as(PpToken.Kind.DIRECTIVE, name);
      }
    }
    return token;
  }

  private static PpToken builtIn(PpToken token) {
    if (token.is("__LINE__")) {
      return token.as(PpToken.Kind.NUMBER, Integer.toString(outermostUse(token.location()).line()));
    }
    return token.is("__FILE__")
        ? token.as(
            PpToken.Kind.STRING, Literals.quote(outermostUse(token.location()).file().name()))
        : token;
  }

  private static Location outermostUse(Location location) {
    Location use = location.expandedAt();
    return use == null ? location : outermostUse(use);
  }

  private void expand(Macro macro, PpToken use) {
    List<List<PpToken>> arguments = macro.parameters() == null ? List.of() : arguments(macro, use);
    if (arguments == null) {
      return;
    }
    boolean repeats = macro.name().equals(Repetition.NAME) && arguments.size() == 3;
    List<PpToken> expansion =
        repeats
            ? Repetition.of(
                use, Substitution.spell(arguments.get(0)), arguments.get(1), arguments.get(2))
            : new Substitution(macro, runsOf(macro), use, arguments, this::expandAll).tokens();
    Location site = outermostUse(use.location());
    growth =
        site.line() == outermost.line() && site.file() == outermost.file()
            ? growth + expansion.size() + 1
            : 0;
    outermost = site;
    Limit.MACRO_GROWTH.check(growth, site);
    Limit.MACRO_DEPTH.check(input.depth(), site);
    if (macro.isUsers()) {
      expandInCode(macro, expansion);
    }
    input.push(expansion, repeats ? "" : macro.name());
  }

  private void expandInCode(Macro macro, List<PpToken> expansion) {
    for (int at = 0; at < expansion.size(); at++) {
      if (expansion.get(at).kind() == PpToken.Kind.CODE && aroundCode.add(macro.name())) {
        expansion.set(at, MacrosInCode.expand(expansion.get(at), this));
        aroundCode.remove(macro.name());
      }
    }
  }

  @Override
  public @Nullable Macro find(String name) {
    Macro macro = macros.get(name);
    if (macro == null || aroundCode.contains(name) || input.isDisabled(name)) {
      return null;
    }
    // These say who is reading the code, and the compiler has its own answer.
    boolean isAboutReader =
        name.equals("SWIG") || name.equals("QUAFF") || (name.startsWith("__") && !macro.isUsers());
    // Such as %init, which in Python is an operator and a name.
    boolean isDirective = name.startsWith("%") && macro.parameters() == null && !macro.isUsers();
    return isAboutReader || isDirective || macro.location().file().isForeign() ? null : macro;
  }

  private PlainRuns runsOf(Macro macro) {
    return runs.computeIfAbsent(macro, PlainRuns::new);
  }

  /** Whether expansion would leave some tokens as they are, as it does most arguments. */
  private boolean isFinal(List<PpToken> tokens) {
    for (int at = 0; at < tokens.size(); at++) {
      PpToken token = tokens.get(at);
      boolean mayChange =
          token.kind() == PpToken.Kind.PUNCTUATOR
              ? token.is('%') || token.is('#')
              : token.text().startsWith("__") || macros.containsKey(token.text());
      if (mayChange) {
        return false;
      }
    }
    return true;
  }

  /** Expands some tokens on their own, as an argument or an {@code #if} line is. */
  List<PpToken> expandAll(List<PpToken> tokens) {
    if (isFinal(tokens)) {
      return tokens;
    }
    List<PpToken> closed = new ArrayList<>(tokens);
    closed.add(new PpToken(PpToken.Kind.END, "", "", true, false, tokens.get(0).location()));
    Limit.MACRO_ARGUMENT_DEPTH.check(++lists, tokens.get(0).location());
    input.push(closed, "");
    List<PpToken> expanded = new ArrayList<>();
    for (PpToken token = next(); token.kind() != PpToken.Kind.END; token = next()) {
      expanded.add(token);
    }
    input.closeList();
    lists--;
    return expanded;
  }

  /** As {@link #expandAll}, but with no complaints and no effects. It gives null instead. */
  @Override
  public @Nullable List<PpToken> expandQuietly(List<PpToken> tokens) {
    Diagnostics real = diagnostics;
    boolean wasQuiet = quiet;
    diagnostics = new Diagnostics();
    quiet = true;
    List<PpToken> expanded = expandAll(tokens);
    boolean failed = diagnostics.hasErrors();
    diagnostics = real;
    quiet = wasQuiet;
    return failed ? null : expanded;
  }

  private @Nullable List<List<PpToken>> arguments(Macro macro, PpToken use) {
    int wanted = Objects.requireNonNull(macro.parameters()).size();
    List<List<PpToken>> arguments = new ArrayList<>();
    List<PpToken> current = new ArrayList<>();
    arguments.add(current);
    input.next();
    int depth = 0;
    for (PpToken token = nextPlain(); depth > 0 || !token.is(')'); token = nextPlain()) {
      if (token.kind() == PpToken.Kind.END) {
        diagnostics.error(
            use.location(), "the arguments of macro '" + macro.name() + "' have no closing ')'");
        return null;
      }
      depth += token.is('(') ? 1 : token.is(')') ? -1 : 0;
      if (depth == 0 && token.is(',') && !(macro.variadic() && arguments.size() == wanted)) {
        current = new ArrayList<>();
        arguments.add(current);
      } else {
        boolean blocked = token.isIdentifier() && input.isDisabled(token.text());
        PpToken kept = blocked ? token.paint() : token;
        current.add(kept.lineStart() ? kept.placed(kept.space(), false, kept.location()) : kept);
      }
    }
    if (wanted == 0 && arguments.size() == 1 && current.isEmpty()) {
      return List.of();
    } else if (macro.variadic() && arguments.size() == wanted - 1) {
      arguments.add(List.of());
    } else if (arguments.size() != wanted) {
      diagnostics.error(
          use.location(),
          "macro '"
              + macro.name()
              + "' takes "
              + wanted
              + " argument(s), and is given "
              + arguments.size(),
          new Diagnostic.Note(macro.location(), "it is defined here"));
      return null;
    }
    return arguments;
  }
}
