package dev.quaff.ir.symbol;

import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the pure virtual functions that make a class abstract ([class.abstract]). */
final class PureFunctions {
  private final Map<ClassSymbol, Map<String, Set<ClassSymbol>>> pureByClass = new HashMap<>();

  boolean anyIn(ClassSymbol symbol) {
    return !pureFunctions(symbol).isEmpty();
  }

  /** The pure functions that have no overrider, each with the classes that declare it so. */
  private Map<String, Set<ClassSymbol>> pureFunctions(ClassSymbol symbol) {
    Map<String, Set<ClassSymbol>> pure = pureByClass.get(symbol);
    if (pure != null) {
      return pure;
    }
    pure = new HashMap<>();
    pureByClass.put(symbol, pure);
    for (ClassSymbol.Base base : symbol.bases()) {
      if (base.symbol() != null) {
        for (Map.Entry<String, Set<ClassSymbol>> entry : pureFunctions(base.symbol()).entrySet()) {
          pure.computeIfAbsent(entry.getKey(), key -> new HashSet<>()).addAll(entry.getValue());
        }
      }
    }
    pure.remove("~");
    if (symbol.bases().size() > 1) {
      pure.forEach((key, owners) -> owners.removeIf(owner -> isDominated(symbol, owner, key)));
      pure.values().removeIf(Set::isEmpty);
    }
    for (Bound.Function function : ClassFacts.declared(symbol)) {
      if (function.declaration().is(Specifier.PURE)) {
        pure.put(function.overrideKey(), Set.of(symbol));
      } else if (!pure.isEmpty()) {
        pure.remove(function.overrideKey());
      }
    }
    if (!pure.isEmpty() && !ClassFacts.isCompiled(symbol)) {
      removeLikelyOverridden(symbol, pure);
    }
    return pure;
  }

  /**
   * An interface's own declaration of a class may leave out the real overriders. Like SWIG, this
   * takes an extension, a function with default arguments or another base's function for one.
   */
  private void removeLikelyOverridden(ClassSymbol symbol, Map<String, Set<ClassSymbol>> pure) {
    Set<String> overridden = new HashSet<>();
    symbol.functions().forEach(function -> addCalls(function, overridden));
    for (ClassSymbol.Base base : symbol.bases()) {
      ClassSymbol known = base.symbol();
      if (known != null) {
        Set<String> inherited = new HashSet<>();
        known
            .lineage()
            .forEach(each -> each.functions().forEach(function -> addCalls(function, inherited)));
        inherited.removeAll(pureFunctions(known).keySet());
        overridden.addAll(inherited);
      }
    }
    // A base that has no %template is unknown to SWIG, and so are its functions.
    pure.entrySet()
        .removeIf(
            entry ->
                !entry.getValue().contains(symbol)
                    && (overridden.contains(entry.getKey())
                        || (!symbol.isImplicit()
                            && entry.getValue().stream().allMatch(ClassSymbol::isImplicit))));
  }

  /** Adds the key of each call that a function takes, unless it is pure. */
  private static void addCalls(Bound.Function function, Set<String> keys) {
    Declaration.FunctionDecl declaration = function.declaration();
    List<Parameter> parameters = declaration.parameters();
    if (declaration.is(Specifier.PURE)) {
      return;
    }
    keys.add(function.overrideKey());
    for (int count = parameters.size() - 1;
        count >= 0 && parameters.get(count).hasDefault();
        count--) {
      Type.Callable shorter = declaration.type().withParameters(parameters.subList(0, count));
      keys.add(
          new Bound.Function(
                  function.place(), declaration.with(declaration.name(), shorter), List.of(), null)
              .overrideKey());
    }
  }

  /** Whether a function of a shared virtual base is overridden along another path. */
  private static boolean isDominated(ClassSymbol whole, ClassSymbol owner, String key) {
    for (ClassSymbol other : whole.lineage()) {
      if (other != owner && derivesVirtually(other, owner)) {
        for (Bound.Function function : ClassFacts.declared(other)) {
          if (function.overrideKey().equals(key)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean derivesVirtually(ClassSymbol derived, ClassSymbol ancestor) {
    for (ClassSymbol each : derived.lineage()) {
      for (ClassSymbol.Base base : each.bases()) {
        ClassSymbol symbol = base.symbol();
        if (base.written().isVirtual() && symbol != null && symbol.lineage().contains(ancestor)) {
          return true;
        }
      }
    }
    return false;
  }
}
