package dev.quaff.ir.select;

import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Removes from the drafts what a header declares and no binding should have, each with a warning.
 */
public final class Selection {
  private final Diagnostics diagnostics;
  private final Set<String> needed = new HashSet<>();
  private Set<String> missing = Set.of();

  private Selection(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /**
   * Changes the drafts in place.
   *
   * @param defined the qualified names of what the headers themselves define
   * @param linker gives those of some names that the library lacks
   */
  public static void apply(
      List<Draft> drafts,
      Set<String> defined,
      UnaryOperator<Set<String>> linker,
      Diagnostics diagnostics) {
    Selection selection = new Selection(diagnostics);
    selection.noteNeeds(drafts);
    selection.needed.removeAll(defined);
    selection.missing = linker.apply(selection.needed);
    selection.filter(drafts, null);
  }

  private static boolean isCandidate(Declared declared) {
    return declared.access() == Access.PUBLIC
        && !declared.isIgnored()
        && !declared.location().file().isInterface();
  }

  private void noteNeeds(List<Draft> drafts) {
    for (Draft draft : drafts) {
      if (draft instanceof Draft.Body body && isCandidate(body.declared())) {
        noteNeeds(body.members());
      } else if (draft instanceof Draft.Callable callable && needsSymbol(callable.function())) {
        needed.add(callable.function().declared().name().toString());
      } else if (draft instanceof Draft.Ready ready
          && ready.item() instanceof Variable variable
          && variable.kind() != Variable.Kind.FIELD
          && isCandidate(variable.declared())) {
        needed.add(variable.declared().name().toString());
      }
    }
  }

  private static boolean needsSymbol(Function function) {
    Set<Specifier> inPlace =
        Set.of(
            Specifier.DEFINED,
            Specifier.DEFAULTED,
            Specifier.DELETED,
            Specifier.VIRTUAL,
            Specifier.OVERRIDE,
            Specifier.IMPLICIT);
    return isCandidate(function.declared())
        && function.specifiers().stream().noneMatch(inPlace::contains)
        && !function.isExtension()
        && !function.declared().name().hasArguments()
        && !function.declared().name().simple().startsWith("operator");
  }

  private void filter(List<Draft> drafts, @Nullable ClassSymbol owner) {
    Map<String, List<Function>> overloads = new HashMap<>();
    for (Draft draft : drafts) {
      if (draft instanceof Draft.Callable callable
          && isCandidate(callable.function().declared())
          && !callable.function().is(Specifier.DELETED)) {
        overloads
            .computeIfAbsent(
                callable.function().declared().name().toString(), name -> new ArrayList<>())
            .add(callable.function());
      }
    }
    // A function stays as an ignored one, since it still decides which implicit members there are.
    drafts.replaceAll(
        draft ->
            draft instanceof Draft.Callable callable
                ? filtered(callable, overloads, owner)
                : draft);
    drafts.removeIf(draft -> !keeps(draft));
  }

  private Draft filtered(
      Draft.Callable callable, Map<String, List<Function>> overloads, @Nullable ClassSymbol owner) {
    Function function = callable.function();
    Declared declared = function.declared();
    List<Function> siblings = overloads.get(declared.name().toString());
    if (siblings == null || !isCandidate(declared) || function.is(Specifier.DELETED)) {
      return callable;
    }
    String reason = needsSymbol(function) ? ofLinking(declared) : null;
    reason = reason != null ? reason : Obstacles.of(function, siblings, owner);
    return accepts(declared, reason)
        ? callable
        : new Draft.Callable(
            function.with(declared.named(Directive.Rename.IGNORE), function.callee()),
            callable.origin(),
            false);
  }

  private boolean keeps(Draft draft) {
    if (draft instanceof Draft.Body body && isCandidate(body.declared())) {
      boolean kept = accepts(body.declared(), null);
      if (kept) {
        filter(body.members(), body.symbol());
      }
      return kept;
    } else if (draft instanceof Draft.Ready ready
        && ready.item() instanceof Item.Named item
        && isCandidate(item.declared())) {
      String reason = item instanceof Variable variable ? Obstacles.of(variable) : null;
      return accepts(
          item.declared(),
          reason == null && item instanceof Variable ? ofLinking(item.declared()) : reason);
    }
    return true;
  }

  private @Nullable String ofLinking(Declared declared) {
    return missing.contains(declared.name().toString()) ? "the library does not export it" : null;
  }

  private boolean accepts(Declared declared, @Nullable String ownReason) {
    String reason = Obstacles.ofPlace(declared);
    reason = reason == null ? ownReason : reason;
    if (reason != null) {
      declared.warn(
          diagnostics,
          Warning.LEFT_OUT,
          "'" + declared.name() + "' is not wrapped, because " + reason);
    }
    return reason == null;
  }
}
