package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The functions of one name. Of those that no caller could tell apart, it keeps one. */
final class Overloads {
  private final boolean keepsFirst;
  private final boolean keepsBoth;
  private final Diagnostics diagnostics;
  private final Map<String, Draft.Callable> bySignature = new LinkedHashMap<>();

  /** Of two that differ only in const, it keeps both, the first, or the one that is not const. */
  Overloads(Dialect dialect, Diagnostics diagnostics) {
    this.keepsFirst = dialect.has(Dialect.Ability.STATIC_OVERLOADS);
    this.keepsBoth = dialect.has(Dialect.Ability.CONST_OVERLOADS);
    this.diagnostics = diagnostics;
  }

  void add(Draft.Callable callable) {
    Function function = callable.function();
    String signature =
        Typedefs.canonical(new Type.Callable(Type.VOID, function.parameters(), FunctionSuffix.NONE))
            .key();
    if (keepsBoth) {
      signature +=
          function.type().suffix().qualifiers() + " in " + function.declared().name().qualifier();
    }
    Draft.Callable alike = bySignature.get(signature);
    if (alike != null && typemapsMayTellApart(callable, alike)) {
      signature += " as " + writtenSignature(function);
    }
    Draft.Callable earlier = bySignature.putIfAbsent(signature, callable);
    if (earlier == null) {
      return;
    }
    Function rival = earlier.function();
    if (!function.type().suffix().qualifiers().equals(rival.type().suffix().qualifiers())) {
      boolean replaces =
          !keepsFirst && rival.type().suffix().isConst() && !function.type().suffix().isConst();
      Function loser = replaces ? rival : function;
      bySignature.put(signature, replaces ? callable : earlier);
      loser
          .declared()
          .warn(
              diagnostics,
              keepsFirst ? Warning.LANG_OVERLOAD_IGNORED : Warning.LANG_OVERLOAD_CONST,
              "'"
                  + loser.describe()
                  + "' is not wrapped, because it differs from an overload only in its qualifiers",
              new Diagnostic.Note(
                  (replaces ? function : rival).declared().location(), "this one is used"));
    } else if (callable.overrules() && !rival.isExtension()) {
      bySignature.put(signature, callable);
      MemberList.warnOfRedefinition(rival.declared(), function.declared(), false, diagnostics);
    } else if (!function
        .declared()
        .name()
        .qualifier()
        .toString()
        .equals(rival.declared().name().qualifier().toString())) {
      function
          .declared()
          .warn(
              diagnostics,
              Warning.LANG_OVERLOAD_SHADOW,
              "'"
                  + function.describe()
                  + "' can never be called, because an overload takes the same arguments",
              new Diagnostic.Note(
                  rival.declared().location(), "'" + rival.describe() + "' is called instead"));
    } else if (!function.is(Specifier.FRIEND)
        && !rival.is(Specifier.FRIEND)
        && callable.origin() != Bound.Origin.USING) {
      boolean harmless =
          Types.same(function.type().result(), rival.type().result())
              && (!rival.isExtension() || function.isExtension())
              && !(function.kind() == Function.Kind.DESTRUCTOR && rival.isExtension());
      MemberList.warnOfRedefinition(function.declared(), rival.declared(), harmless, diagnostics);
    }
  }

  /**
   * Two functions whose parameters differ only in spelling, as {@code double[3]} and {@code
   * double[4]} do, can have different typemaps. C++ itself allows that only under two names.
   */
  private static boolean typemapsMayTellApart(Draft.Callable later, Draft.Callable earlier) {
    Function one = later.function();
    Function other = earlier.function();
    boolean areDistinct =
        (one.isExtension() && other.isExtension())
            || !one.declared().name().toString().equals(other.declared().name().toString());
    return areDistinct && !writtenSignature(one).equals(writtenSignature(other));
  }

  private static String writtenSignature(Function function) {
    return new Type.Callable(Type.VOID, function.parameters(), FunctionSuffix.NONE).key();
  }

  OverloadSet finish() {
    List<Function> functions = new ArrayList<>();
    bySignature.values().forEach(callable -> functions.add(callable.function()));
    return new OverloadSet(functions);
  }
}
