package dev.quaff.ir.customize;

import dev.quaff.ir.syntax.Directive;

/**
 * What the rules would call a class's constructors if they were ordinary functions. Each name is
 * empty where the constructors just follow the class.
 */
public final class ConstructorNames {
  private String declared = "";
  private String implicit = "";

  /** The name of an implicit constructor, or of one that the class declares. */
  public String of(boolean isImplicit) {
    return isImplicit ? implicit : declared;
  }

  void noteDeclared(RenameTable.Renamed renamed) {
    declared = usable(renamed);
  }

  void noteImplicit(RenameTable.Renamed renamed) {
    implicit = renamed.precision() == RenameTable.Precision.NO_RULE ? "" : usable(renamed);
  }

  private static String usable(RenameTable.Renamed renamed) {
    return renamed.name().equals(Directive.Rename.IGNORE) ? "" : renamed.name();
  }
}
