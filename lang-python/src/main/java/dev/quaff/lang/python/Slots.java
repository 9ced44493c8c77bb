package dev.quaff.lang.python;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.syntax.Directive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The features of {@code -builtin} that fill a type's slots. */
final class Slots {
  private static final Map<String, String> SPECIAL_METHODS =
      Map.ofEntries(
          Map.entry("tp_hash", "hash"),
          Map.entry("tp_str", "str"),
          Map.entry("tp_repr", "repr"),
          Map.entry("tp_call", "call"),
          Map.entry("tp_iter", "iter"),
          Map.entry("tp_iternext", "next"),
          Map.entry("tp_getattro", "getattribute"),
          Map.entry("tp_setattro", "setattr"),
          Map.entry("sq_length", "len"),
          Map.entry("mp_length", "len"),
          Map.entry("sq_item", "getitem"),
          Map.entry("mp_subscript", "getitem"),
          Map.entry("sq_ass_item", "setitem"),
          Map.entry("mp_ass_subscript", "setitem"),
          Map.entry("sq_contains", "contains"),
          Map.entry("sq_concat", "add"),
          Map.entry("sq_repeat", "mul"),
          Map.entry("nb_subtract", "sub"),
          Map.entry("nb_multiply", "mul"),
          Map.entry("nb_divide", "truediv"),
          Map.entry("nb_true_divide", "truediv"),
          Map.entry("nb_floor_divide", "floordiv"),
          Map.entry("nb_remainder", "mod"),
          Map.entry("nb_power", "pow"),
          Map.entry("nb_negative", "neg"),
          Map.entry("nb_positive", "pos"),
          Map.entry("nb_absolute", "abs"),
          Map.entry("nb_nonzero", "bool"));

  private static final Map<String, String> SUITES =
      Map.of(
          "tp",
          "",
          "nb",
          "tp_as_number->",
          "sq",
          "tp_as_sequence->",
          "mp",
          "tp_as_mapping->",
          "bf",
          "tp_as_buffer->");

  private Slots() {}

  /**
   * The special method that a method's {@code python:slot} or {@code python:compare} stands for.
   */
  static @Nullable String specialMethod(Features features) {
    String comparison = features.text("python:compare");
    if (comparison.startsWith("Py_")) {
      return "__" + comparison.substring(3).toLowerCase(Locale.ROOT) + "__";
    }
    String slot = features.text("python:slot");
    if (slot.startsWith("nb_inplace_")) {
      String plain = "nb_" + slot.substring("nb_inplace_".length());
      return "__i" + SPECIAL_METHODS.getOrDefault(plain, plain.substring(3)) + "__";
    }
    return slot.length() < 4
        ? null
        : "__" + SPECIAL_METHODS.getOrDefault(slot, slot.substring(3)) + "__";
  }

  /** The assignments to {@code type} that a class's {@code python:tp_hash} and the like ask for. */
  static List<String> assignments(ClassModel type, Diagnostics diagnostics) {
    List<String> assignments = new ArrayList<>();
    for (Directive.Feature feature : new TreeMap<>(type.declared().features().byName()).values()) {
      String slot =
          feature.name().startsWith("python:") ? feature.name().substring("python:".length()) : "";
      String suite = slot.indexOf('_') == 2 ? SUITES.get(slot.substring(0, 2)) : null;
      if (Set.of("tp_dealloc", "tp_flags", "tp_basicsize", "tp_base", "tp_name").contains(slot)) {
        type.declared()
            .warn(
                diagnostics,
                Warning.NO_EFFECT,
                "python:" + slot + " has no effect, since all classes share one native base");
      } else if (suite != null) {
        assignments.add(
            "*(void **)&type->" + suite + slot + " = (void *)(" + feature.value() + ");");
      }
    }
    return assignments;
  }
}
