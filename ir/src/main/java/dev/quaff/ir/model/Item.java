package dev.quaff.ir.model;

import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import java.util.List;

/** A member of a module or of a class, in source order. */
public sealed interface Item permits Item.Named, Item.Instruction, Item.Import {
  /** An item that the target language sees under a name. */
  sealed interface Named extends Item
      permits OverloadSet, Variable, Constant, EnumModel, ClassModel {
    Declared declared();
  }

  /** A directive that is the language's business: inserted code, a pragma, {@code %types}. */
  record Instruction(Directive directive, int position) implements Item {}

  /** Another module that this one builds on. The package is empty if it has none. */
  record Import(String module, String packageName, List<Attribute> options) implements Item {}
}
