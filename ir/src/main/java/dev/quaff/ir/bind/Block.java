package dev.quaff.ir.bind;

import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import java.util.ArrayList;
import java.util.List;

/** A run of declarations that is being bound: where they stand, and where the results go. */
final class Block {
  private final List<Bound> output;
  private final boolean reachable;
  private Bound.Place place;

  /** {@code reachable} is false inside a class that code at file scope cannot name. */
  Block(Scope scope, Access access, Bound.Origin origin, boolean reachable, List<Bound> output) {
    this.place = new Bound.Place(scope, access, origin, null);
    this.reachable = reachable;
    this.output = output;
  }

  /** A block of public declarations in another scope, with an output of its own. */
  static Block open(Scope scope) {
    return new Block(scope, Access.PUBLIC, Bound.Origin.DECLARED, true, new ArrayList<>());
  }

  Bound.Place place() {
    return place;
  }

  Scope scope() {
    return place.scope();
  }

  boolean isExtension() {
    return place.origin() == Bound.Origin.EXTENSION;
  }

  /** Whether a wrapper can name what is declared at this point. */
  boolean isAccessible() {
    return reachable && place.access() == Access.PUBLIC;
  }

  void setAccess(Access access) {
    place = place.with(access);
  }

  List<Bound> output() {
    return output;
  }

  void add(Bound bound) {
    output.add(bound);
  }
}
