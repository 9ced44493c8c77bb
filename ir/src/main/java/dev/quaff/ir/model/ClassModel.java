package dev.quaff.ir.model;

import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class, struct or union.
 *
 * @param end how many typemap directives come before its closing brace
 * @param bases the public bases that the target language knows
 * @param importedFrom the module that wraps it, if that is not this one
 * @param director present if the target language may override its virtual methods
 */
public record ClassModel(
    Declared declared,
    int end,
    TypeName name,
    ClassSymbol symbol,
    List<ClassModel> bases,
    List<Item> members,
    boolean isAbstract,
    Item.@Nullable Import importedFrom,
    @Nullable Director director)
    implements Item.Named {
  public Type.Named type() {
    return (Type.Named) Typedefs.settle(symbol.type());
  }

  /** Whether it comes from {@code %template()}, which asks for its typemaps but for no wrapper. */
  public boolean isUnnamed() {
    return declared.targetName().isEmpty();
  }

  /** Whether this module makes a proxy for it. */
  public boolean isWrappedHere() {
    return importedFrom == null && !isUnnamed();
  }

  /** Whether it is {@code Outer::Inner} under the name {@code Outer_Inner}. */
  public boolean isNamedAfter(ClassModel outer) {
    return declared
        .targetName()
        .equals(outer.declared.targetName() + "_" + declared.name().simple());
  }

  /** A feature of this class or, failing that, of the nearest base that has it. */
  public String inheritedFeature(String name) {
    return inheritedFeature(name, new HashSet<>());
  }

  private String inheritedFeature(String name, Set<ClassSymbol> visited) {
    String value = declared.features().text(name);
    if (!declared.features().isOff(name) && visited.add(symbol)) {
      for (int at = 0; value.isEmpty() && at < bases.size(); at++) {
        value = bases.get(at).inheritedFeature(name, visited);
      }
    }
    return value;
  }

  /** Whether {@code other} is this class or one of its bases. */
  public boolean derivesFrom(ClassModel other) {
    return symbol == other.symbol || (!bases.isEmpty() && reaches(other, new HashSet<>()));
  }

  private boolean reaches(ClassModel other, Set<ClassSymbol> visited) {
    for (ClassModel base : bases) {
      if (base.symbol == other.symbol
          || (visited.add(base.symbol) && base.reaches(other, visited))) {
        return true;
      }
    }
    return false;
  }
}
