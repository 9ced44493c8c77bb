package dev.quaff.typemaps.table;

import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * One typemap.
 *
 * @param pattern what it was first defined for; a copy keeps that
 * @param appliedTo what it was copied to, or the same as {@code pattern}
 */
public record Typemap(
    Directive.TypemapDefinition definition,
    Directive.TypemapPattern pattern,
    Directive.TypemapPattern appliedTo) {
  public String method() {
    return definition.method();
  }

  public String code() {
    return definition.code();
  }

  /** How many parameters it converts. */
  public int width() {
    return pattern.parameters().size();
  }

  public @Nullable String option(String name) {
    return Attribute.find(definition.options(), name);
  }

  public boolean isSet(String option) {
    return Attribute.isSet(definition.options(), option);
  }

  /** Whether {@code %apply} or an assignment of typemaps made it. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isCopy() {
    return pattern != appliedTo;
  }

  /** Whether it ships with Quaff, and is not the user's own. */
  public boolean isBuiltIn() {
    return definition.location().file().isLibrary();
  }

  /** Whether it was written for any type of some shape, with {@code SWIGTYPE}. */
  public boolean isGeneric() {
    return Types.base(appliedTo.parameters().get(0).type()).key().equals(SearchOrder.ANY_TYPE);
  }

  @Override
  public String toString() {
    String own = "%typemap(" + method() + ") " + appliedTo;
    return appliedTo.toString().equals(pattern.toString()) ? own : own + " = " + pattern;
  }
}
