package dev.quaff.ir.model;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;

/**
 * What every wrapped declaration has.
 *
 * @param name its qualified C++ name
 * @param targetName its name in the target language, after {@code %rename}
 * @param silenced the {@code %warnfilter} list that applies to it
 * @param position how many typemap directives come before it
 */
public record Declared(
    Location location,
    Name name,
    String targetName,
    Access access,
    Features features,
    String silenced,
    int position) {
  public boolean isIgnored() {
    return targetName.equals(Directive.Rename.IGNORE);
  }

  public Declared named(String other) {
    return new Declared(location, name, other, access, features, silenced, position);
  }

  public Declared with(Features others) {
    return new Declared(location, name, targetName, access, others, silenced, position);
  }

  public Declared silencing(Warning warning) {
    return new Declared(
        location, name, targetName, access, features, silenced + "," + warning.number(), position);
  }

  /** The same declaration, seeing the typemaps up to a later position. */
  public Declared noEarlierThan(int other) {
    return new Declared(
        location, name, targetName, access, features, silenced, Math.max(position, other));
  }

  public void warn(
      Diagnostics diagnostics, Warning warning, String message, Diagnostic.Note... notes) {
    diagnostics.warn(warning.number(), location, silenced, message, notes);
  }
}
