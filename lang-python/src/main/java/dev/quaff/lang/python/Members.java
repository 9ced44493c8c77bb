package dev.quaff.lang.python;

import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a module and a class have in common: constants, and directives that insert code. */
final class Members {
  private final Context context;
  private final Globals globals;
  private final TypeHints hints;
  private final @Nullable Stub stub;

  Members(Context context, Globals globals, TypeHints hints, @Nullable Stub stub) {
    this.hints = hints;
    this.stub = stub;
    this.context = context;
    this.globals = globals;
  }

  /**
   * Wraps a constant or an enumeration, or carries out a directive.
   *
   * @param className the enclosing class, or the empty string
   * @param body takes the statements for this point of the module or class
   * @param after takes the statements that must follow the class
   */
  void add(Item item, String className, List<String> body, List<String> after) {
    if (item instanceof Constant constant) {
      addConstant(constant, constant.declared().targetName(), className, body, after);
    } else if (item instanceof EnumModel enumeration) {
      String prefix = enumeration.scoped() ? enumeration.declared().targetName() + "_" : "";
      for (Constant enumerator : enumeration.enumerators()) {
        addConstant(
            enumerator, prefix + enumerator.declared().targetName(), className, body, after);
      }
    } else if (item instanceof Item.Instruction instruction) {
      follow(instruction, className, body);
    }
  }

  private void addConstant(
      Constant constant, String name, String className, List<String> body, List<String> after) {
    String symbol = className.isEmpty() ? name : className + "_" + name;
    if (!globals.add(constant, symbol)) {
      return;
    }
    if (stub != null) {
      stub.scope(className).constant(name, constant);
    }
    if (globals.needsClass(constant)) {
      after.add(context.flat(symbol + "_swigconstant") + "()");
      after.add((className.isEmpty() ? "" : className + ".") + name + " = " + context.flat(symbol));
    } else {
      String hint = hints.ofVariable(constant.type(), constant.declared());
      body.add(name + hint + " = " + context.flat(symbol));
    }
  }

  private void addToStub(Directive.Insert insert, String className) {
    if (stub == null) {
      return;
    }
    String code = PythonCode.dedent(insert.code(), insert.location(), context.diagnostics());
    if (insert.section().equals("pythonstubbegin")) {
      stub.begin(code);
    } else {
      stub.scope(className).addCode(code);
    }
  }

  private void follow(Item.Instruction instruction, String className, List<String> body) {
    Typemaps typemaps = context.typemaps();
    if (instruction.directive() instanceof Directive.Insert insert
        && insert.section().startsWith("pythonstub")) {
      addToStub(insert, className);
    } else if (instruction.directive() instanceof Directive.Insert insert) {
      boolean python = UserPython.isPython(insert.section());
      String code =
          python
              ? PythonCode.dedent(insert.code(), insert.location(), context.diagnostics())
              : insert.code();
      if (python && !insert.section().equals("pythonbegin")) {
        body.add("\n" + code + "\n");
      } else {
        typemaps
            .sections()
            .insert(insert.section(), code, insert.location(), context.diagnostics());
      }
    } else if (instruction.directive() instanceof Directive.Native function) {
      String name = context.uniqueName("quaff_native_" + function.name());
      context.emit(
          "accessor",
          new Views.Accessor(
              "PyObject *" + name + "(QUAFF_PARAMETERS)",
              List.of("PyObject *resultobj = NULL"),
              "resultobj = Quaff_CallNative((PyCFunction)"
                  + function.function()
                  + ", QUAFF_FORWARD);",
              "resultobj",
              "NULL"));
      context.entries().add(Entries.Kind.FUNCTION, function.name(), name);
      body.add(function.name() + " = " + context.flat(function.name()));
    } else {
      context.instructions().follow(instruction.directive());
    }
  }
}
