package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.spi.script.ConstantCode;
import dev.quaff.spi.script.VariableCode;
import dev.quaff.typemaps.output.Sections;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the C code for global variables, static data members and constants. */
final class Globals {
  private final Context context;
  private final List<Views.Global> table = new ArrayList<>();

  Globals(Context context) {
    this.context = context;
  }

  List<Views.Global> table() {
    return table;
  }

  /** Makes a variable an attribute of cvar, and tells whether it could. */
  boolean add(Variable variable, @Nullable ClassModel owner) {
    String symbol = VariableCalls.symbol(variable, owner);
    Map<String, String> variables = new HashMap<>(context.variables("0"));
    variables.put("input", "_val");
    VariableCode reading = VariableCode.reading(context.typemaps(), variable, owner, variables);
    if (reading == null) {
      return false;
    }
    String getter = accessor(symbol, reading, false);
    VariableCode writing = VariableCode.writing(context.typemaps(), variable, owner, variables);
    String setter = writing == null ? null : accessor(symbol, writing, true);
    context.require("quaff_globals");
    if (owner != null) {
      addFlatFunction(symbol + "_get", "QUAFF_FLAT_GETTER", getter);
      addFlatFunction(symbol + "_set", "QUAFF_FLAT_SETTER", setter);
    }
    table.add(new Views.Global(Literals.quote(symbol), getter, setter == null ? "NULL" : setter));
    return true;
  }

  private void addFlatFunction(String name, String macro, @Nullable String accessor) {
    if (accessor != null) {
      String function = context.uniqueName("_wrap_" + name);
      context
          .typemaps()
          .sections()
          .add(Sections.WRAPPER, macro + "(" + function + ", " + accessor + ")\n\n");
      context.entries().add(Entries.Kind.FUNCTION, name, function);
    }
  }

  private String accessor(String symbol, VariableCode access, boolean sets) {
    String code = access.statements();
    List<String> locals = new ArrayList<>(access.locals());
    if (!sets) {
      locals.add("PyObject *resultobj = NULL");
    }
    if (code.contains("quaff_temporaries")) {
      locals.add("quaff::Temporaries quaff_temporaries");
    }
    String name = context.uniqueName("Swig_var_" + symbol + (sets ? "_set" : "_get"));
    context.emit(
        "accessor",
        new Views.Accessor(
            sets ? "int " + name + "(PyObject *_val QUAFF_UNUSED)" : "PyObject *" + name + "(void)",
            locals,
            code,
            sets ? "0" : "resultobj",
            sets ? "-1" : "NULL"));
    return name;
  }

  /** An object's class is not defined until module.py has run that far. */
  boolean needsClass(Constant constant) {
    ClassModel type = context.module().classOf(Types.base(Typedefs.canonical(constant.type())));
    return type != null && !context.option("noproxy");
  }

  /** Puts a constant in the extension module, and tells whether it could. */
  boolean add(Constant constant, String symbol) {
    ConstantCode code =
        ConstantCode.of(context.typemaps(), constant, symbol, context.variables("0"));
    if (code == null) {
      return false;
    }
    if (needsClass(constant)) {
      String name = context.uniqueName("quaff_constant_" + symbol);
      List<String> locals = new ArrayList<>(code.locals());
      locals.add("PyObject *d = PyModule_GetDict(self)");
      context.emit(
          "accessor",
          new Views.Accessor(
              "PyObject *" + name + "(QUAFF_PARAMETERS)",
              locals,
              code.statements(),
              "PyErr_Occurred() ? NULL : SWIG_Py_Void()",
              "NULL"));
      context.entries().add(Entries.Kind.FUNCTION, symbol + "_swigconstant", name);
    } else {
      context.typemaps().sections().add(Sections.INIT, code.block());
    }
    return true;
  }
}
