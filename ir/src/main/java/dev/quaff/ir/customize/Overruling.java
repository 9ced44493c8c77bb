package dev.quaff.ir.customize;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of an {@code %extend} that precedes its class win over the class's own. */
final class Overruling {
  private Overruling() {}

  /** Settles the members from {@code first} on against those before them. */
  static void apply(List<Draft> members, int first, Diagnostics diagnostics) {
    List<Draft> own = members.subList(0, first);
    for (int at = first; at < members.size(); at++) {
      Draft added = members.get(at);
      own.replaceAll(member -> loses(member, added, diagnostics) ? ignored(member) : member);
      if (added instanceof Draft.Callable call) {
        // Among functions, that is decided when overloads are grouped.
        members.set(at, new Draft.Callable(call.function(), call.origin(), true));
      }
    }
  }

  private static boolean loses(Draft member, Draft added, Diagnostics diagnostics) {
    Declared own = declaredOf(member);
    Declared rival = declaredOf(added);
    if (own == null
        || rival == null
        || (member instanceof Draft.Callable && added instanceof Draft.Callable)
        || own.isIgnored()
        || own.access() != Access.PUBLIC
        || !own.targetName().equals(rival.targetName())) {
      return false;
    }
    diagnostics.warn(
        Warning.PARSE_REDEFINED.number(),
        own.location(),
        rival.silenced() + own.silenced(),
        "'" + own.targetName() + "' is not wrapped, because an earlier %extend replaces it",
        new Diagnostic.Note(rival.location(), "this one is used"));
    return true;
  }

  private static @Nullable Declared declaredOf(Draft member) {
    if (member instanceof Draft.Callable call) {
      return call.function().declared();
    }
    return member instanceof Draft.Ready ready && ready.item() instanceof Variable variable
        ? variable.declared()
        : null;
  }

  private static Draft ignored(Draft member) {
    if (member instanceof Draft.Callable call) {
      Function function = call.function();
      Declared declared = function.declared().named(Directive.Rename.IGNORE);
      return new Draft.Callable(function.with(declared, function.callee()), call.origin(), false);
    }
    Variable variable = (Variable) ((Draft.Ready) member).item();
    return new Draft.Ready(
        new Variable(
            variable.declared().named(Directive.Rename.IGNORE),
            variable.kind(),
            variable.type(),
            variable.writable(),
            variable.bitField(),
            variable.callee()));
  }
}
