package dev.quaff.ir.model;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Dumps the model as indented text, for the debugging flags and for golden tests. */
public final class ModelPrinter {
  private final StringBuilder text = new StringBuilder();

  private ModelPrinter() {}

  public static String print(ModuleModel module) {
    ModelPrinter printer = new ModelPrinter();
    printer.text.append("module ").append(module.name()).append('\n');
    printer.print(module.items(), "  ");
    return printer.text.toString();
  }

  private void print(List<? extends Item> items, String indent) {
    for (Item item : items) {
      if (item instanceof OverloadSet set) {
        for (Function function : set.functions()) {
          line(
              indent,
              function.kind().name(),
              function.declared(),
              function.describe() + " -> " + function.type().result().spelling());
        }
      } else if (item instanceof Variable variable) {
        line(
            indent,
            variable.kind().name(),
            variable.declared(),
            variable.type().spelling() + (variable.writable() ? "" : ", read-only"));
      } else if (item instanceof Constant constant) {
        line(
            indent,
            "constant",
            constant.declared(),
            constant.type().spelling() + " = " + constant.code());
      } else if (item instanceof EnumModel enumeration) {
        line(
            indent,
            "enum",
            enumeration.declared(),
            enumeration.declared().name() + placeOf(enumeration.name()));
        print(enumeration.enumerators(), indent + "  ");
      } else if (item instanceof ClassModel type) {
        StringJoiner bases = new StringJoiner(", ", " : ", "").setEmptyValue("");
        type.bases().forEach(base -> bases.add(base.declared().targetName()));
        line(
            indent,
            type.isAbstract() ? "abstract class" : "class",
            type.declared(),
            type.type().spelling() + bases + placeOf(type.name()));
        print(type.members(), indent + "  ");
      } else if (item instanceof Item.Import imported) {
        text.append(indent).append("import ").append(imported.module()).append('\n');
      }
    }
  }

  private static String placeOf(TypeName name) {
    return name.namespace().isEmpty() ? "" : ", in " + String.join(".", name.namespace());
  }

  private void line(String indent, String kind, Declared declared, String detail) {
    text.append(indent).append(kind.toLowerCase(Locale.ROOT).replace('_', ' '));
    text.append(' ').append(declared.targetName()).append(": ").append(detail);
    if (!declared.features().byName().isEmpty()) {
      text.append(' ').append(new TreeSet<>(declared.features().byName().keySet()));
    }
    text.append('\n');
  }
}
