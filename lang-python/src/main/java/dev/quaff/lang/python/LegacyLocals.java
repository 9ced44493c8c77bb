package dev.quaff.lang.python;

import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.plan.WrapperPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The locals that SWIG's wrappers happen to have, and that typemaps therefore use. A wrapper gets
 * only those that the user's code in it names.
 */
final class LegacyLocals {
  private final WrapperPlan plan;
  private final boolean alwaysTuple;
  private final Set<String> named = new HashSet<>();
  private final List<String> declarations = new ArrayList<>();
  private final List<String> first = new ArrayList<>();
  private final List<String> unpacked = new ArrayList<>();
  private final List<String> converted = new ArrayList<>();
  private final List<String> cleanup = new ArrayList<>();

  /**
   * {@code alwaysTuple} is for {@code -nofastunpack}, under which {@code $input} is {@code objN}.
   */
  LegacyLocals(WrapperPlan plan, boolean alwaysTuple) {
    this.plan = plan;
    this.alwaysTuple = alwaysTuple;
    for (Expansion used : plan.typemaps()) {
      if (!used.typemap().isBuiltIn()) {
        CodeText.collectIdentifiers(used.code(), named);
      }
    }
    for (String feature : List.of("except", "action")) {
      CodeText.collectIdentifiers(plan.call().features().text(feature), named);
    }
    addArguments();
    plan.inputs().forEach(this::addConversionLocals);
  }

  List<String> declarations() {
    return declarations;
  }

  /** The statements that come before all others. */
  List<String> first() {
    return first;
  }

  /** The statements that follow the unpacking of the arguments. */
  List<String> unpacked() {
    return unpacked;
  }

  /** The statements that follow their conversion. */
  List<String> converted() {
    return converted;
  }

  List<String> cleanup() {
    return cleanup;
  }

  private boolean isWanted(String name) {
    return named.contains(name) && !isDeclared(name);
  }

  private boolean isDeclared(String name) {
    return plan.locals().declarations().stream().anyMatch(local -> CodeText.mentions(local, name));
  }

  private void addArguments() {
    String self = plan.call().hasSelf() ? "self" : "NULL";
    int count = plan.arguments().size();
    boolean takesKeywords = plan.call().features().isOn("kwargs");
    if (isWanted("args")) {
      // A function of exactly one argument gets that, and not a tuple.
      boolean isSingle = count == 1 && plan.required() == 1 && !alwaysTuple && !takesKeywords;
      addObject(
          "args",
          "Quaff_Arguments("
              + self
              + ", quaff_arguments, quaff_count, "
              + (isSingle ? 1 : 0)
              + ")");
    }
    if (takesKeywords && isWanted("kwargs")) {
      addObject("kwargs", "Quaff_Keywords(quaff_arguments, quaff_count, quaff_keywords)");
    }
    if (isWanted("nobjs")) {
      declarations.add(
          "Py_ssize_t nobjs QUAFF_UNUSED = quaff_count" + (plan.call().hasSelf() ? " + 1" : ""));
    }
    for (int index = 0; index < count; index++) {
      String name = "obj" + index;
      if ((alwaysTuple || named.contains(name)) && !isDeclared(name)) {
        declarations.add("PyObject *" + name + " QUAFF_UNUSED = NULL");
        unpacked.add(name + " = swig_obj[" + index + "];");
      }
    }
  }

  private void addObject(String name, String newReference) {
    declarations.add("PyObject *" + name + " = NULL");
    first.add("if (!(" + name + " = " + newReference + ")) return NULL;");
    cleanup.add("Py_CLEAR(" + name + ");");
  }

  /** Where the user's own typemap converts, SWIG has none of these, and that may declare them. */
  private void addConversionLocals(WrapperPlan.Input input) {
    Expansion conversion = input.conversion();
    if (named.isEmpty() || conversion == null || !conversion.typemap().isBuiltIn()) {
      return;
    }
    int number = input.first() + 1;
    String pattern = conversion.typemap().pattern().parameters().get(0).name();
    boolean isTemporary = pattern.equals("OUTPUT") || pattern.equals("INOUT");
    addNumber("res" + number, isTemporary ? "SWIG_TMPOBJ" : "SWIG_OK");
    addNumber("ecode" + number, "SWIG_OK");
    addNumber("alloc" + number, "SWIG_OLDOBJ");
    Operand operand = input.operands().get(0);
    Type shape = Typedefs.shape(operand.type());
    if (shape instanceof Type.Pointer || shape instanceof Type.Reference) {
      addPointer("char *", "buf" + number, operand);
      addPointer("void *", "argp" + number, operand);
    }
  }

  private void addNumber(String name, String value) {
    if (isWanted(name)) {
      declarations.add("int " + name + " QUAFF_UNUSED = " + value);
    }
  }

  private void addPointer(String type, String name, Operand operand) {
    if (isWanted(name)) {
      declarations.add(type + name + " QUAFF_UNUSED = NULL");
      converted.add(name + " = (" + type + ")" + operand.variable() + ";");
    }
  }
}
