package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the bases that a proxy can derive from, and says why the others are left out. */
final class Inheritance {
  private final Map<String, ClassModel> wrapped;
  private final Map<String, Draft.Body> drafts;
  private final boolean keepsUnwrapped;
  private final Diagnostics diagnostics;

  Inheritance(
      Map<String, ClassModel> wrapped,
      Map<String, Draft.Body> drafts,
      Dialect dialect,
      Diagnostics diagnostics) {
    this.keepsUnwrapped = dialect.has(Dialect.Ability.UNWRAPPED_BASES);
    this.wrapped = wrapped;
    this.drafts = drafts;
    this.diagnostics = diagnostics;
  }

  List<ClassModel> basesOf(Draft.Body body) {
    List<ClassModel> bases = new ArrayList<>();
    for (ClassSymbol.Base base : body.symbol().bases()) {
      if (base.access() != Access.PUBLIC) {
        boolean unwritten = base.written().access() == null;
        warn(
            body,
            base,
            unwritten ? Warning.PARSE_NO_ACCESS : Warning.PARSE_PRIVATE_INHERIT,
            unwritten ? "is private, since no access is given" : "is " + base.access().keyword());
      } else if (!add(base, bases)) {
        explain(body, base);
      }
    }
    for (ClassModel base : bases) {
      boolean smart = body.declared().features().isOn("smartptr");
      if (smart != base.declared().features().isOn("smartptr")) {
        body.declared()
            .warn(
                diagnostics,
                Warning.LANG_SMARTPTR_MISSING,
                "'"
                    + (smart ? body : drafts.getOrDefault(base.symbol().key(), body))
                        .declared()
                        .name()
                    + "' is held by a smart pointer, and '"
                    + (smart ? base.declared() : body.declared()).name()
                    + "' in the same hierarchy is not");
      }
    }
    return bases;
  }

  /** Adds a base, or else those of its own bases that are wrapped. Tells which happened. */
  private boolean add(ClassSymbol.Base base, List<ClassModel> bases) {
    ClassModel model = wrapped.get(keyOf(base));
    if (model != null
        && !model.isUnnamed()
        && (keepsUnwrapped
            || model.importedFrom() == null
            || !model.importedFrom().module().isEmpty())) {
      if (bases.stream().noneMatch(known -> known.symbol() == model.symbol())) {
        bases.add(model);
      }
      return true;
    }
    if (base.symbol() != null) {
      for (ClassSymbol.Base further : base.symbol().bases()) {
        if (further.access() == Access.PUBLIC) {
          add(further, bases);
        }
      }
    }
    return false;
  }

  static String keyOf(ClassSymbol.Base base) {
    return Types.unqualified(Typedefs.canonical(Typedefs.settle(base.type()))).key();
  }

  private void explain(Draft.Body body, ClassSymbol.Base base) {
    Draft.Body draft = drafts.get(keyOf(base));
    if (draft == null) {
      boolean template =
          base.type() instanceof Type.Named named && named.name().last().arguments() != null;
      if (base.symbol() == null && ClassSymbol.of(base.type()) != null) {
        warn(body, base, Warning.TYPE_INCOMPLETE, "is declared but not defined");
      } else {
        warn(
            body,
            base,
            Warning.TYPE_UNDEFINED_CLASS,
            template
                ? "has no %template before this point"
                : "is not known; %include or %import its header first");
      }
    } else if (draft.importedFrom() != null
        && !draft.declared().isIgnored()
        && !draft.declared().targetName().isEmpty()) {
      warn(
          body,
          base,
          Warning.TYPE_UNDEFINED_CLASS,
          "is imported from no known module; use %import(module=\"name\")");
    } else if (base.symbol() == null || base.symbol().isImplicit()) {
      warn(body, base, Warning.TYPE_UNDEFINED_CLASS, "is wrapped only after this point");
    }
  }

  private void warn(Draft.Body body, ClassSymbol.Base base, Warning warning, String why) {
    diagnostics.warn(
        warning.number(),
        base.written().location(),
        body.declared().silenced(),
        "'"
            + body.declared().targetName()
            + "' does not inherit from '"
            + base.type().spelling()
            + "', which "
            + why);
  }
}
