package dev.quaff.ir.syntax;

import dev.quaff.ir.diag.Location;

/** Anything that can stand in a file, a namespace or a class. */
public sealed interface Node permits Declaration, Directive {
  Location location();
}
