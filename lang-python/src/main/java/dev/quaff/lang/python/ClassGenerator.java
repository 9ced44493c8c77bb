package dev.quaff.lang.python;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.Copies;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.typemaps.output.TypeTable;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Wraps one class: its C functions, and its definition in module.py. */
final class ClassGenerator {
  private final ModuleGenerator module;
  private final Context context;
  private final ClassModel type;
  private final String name;
  private final String data;
  private final List<String> body = new ArrayList<>();
  private final List<String> after = new ArrayList<>();
  private String constructor = "NULL";
  private String copy = "NULL";
  private String destructor = "NULL";
  private String release = "NULL";

  ClassGenerator(ModuleGenerator module, Context context, ClassModel type) {
    this.module = module;
    this.context = context;
    this.type = type;
    this.name = type.declared().targetName();
    this.data = context.uniqueName("quaff_class_" + name);
  }

  /** Adds the class's statements to those of the module, and gives what the runtime needs. */
  Views.ClassData generate(List<String> statements) {
    context.entries().belongTo(data);
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set) {
        addFunctions(set);
      } else if (member instanceof Variable variable) {
        addVariable(variable);
      } else {
        module.members().add(member, name, body, after);
      }
    }
    if (constructor.equals("NULL")) {
      body.add(
          0, context.render("no_constructor", type.isAbstract() ? " - class is abstract" : ""));
    }
    if (module.hierarchies().isIndirect(type)) {
      body.add(0, context.render("indirect_members", type));
    }
    addCopy();
    if (type.director() != null) {
      body.add(context.render("disown", context.flat("disown_" + name)));
      context.entries().add(Entries.Kind.METHOD, "disown_" + name, "Quaff_Disown");
    }
    context.entries().add(Entries.Kind.REGISTER, name + "_swigregister", "NULL");
    context.entries().add(Entries.Kind.METHOD, name + "_swiginit", "Quaff_SwigInit");
    List<String> written = List.copyOf(body);
    body.replaceAll(PythonCode::indent);
    List<String> bases = bases();
    module.describe(stub -> stub.addClass(type, bases, written));
    statements.add(
        context.render(
            "class",
            new Views.ProxyClass(
                name,
                String.join(", ", bases),
                module.hierarchies().nativeBase(type),
                PythonCode.docstring(module.docstrings().of(type)),
                body,
                context.flat(name + "_swigregister"))));
    if (context.option("builtin")) {
      fillSlots(statements);
    }
    statements.addAll(after);
    context.entries().belongTo("");
    String descriptor = context.typemaps().descriptors().use(new Type.Pointer(type.type()));
    Type smart = TypeTable.smartPointerOf(type, context.typemaps());
    if (smart != null && type.declared().features().option("smartptr", "shared") == null) {
      descriptor = context.typemaps().descriptors().use(new Type.Pointer(smart));
    }
    return new Views.ClassData(
        data,
        descriptor,
        destructor,
        release,
        copy,
        constructor,
        type.declared().features().isOn("implicitconv"));
  }

  /** It comes first in the class, so that the user's own {@code __copy__} replaces it. */
  private void addCopy() {
    if (isCopied(type)) {
      // A using-directive may make the name ambiguous without its leading "::".
      copy =
          "quaff::copy_of< "
              + type.type().withName(new Name(true, type.type().name().segments())).spelling()
              + " >";
      context.entries().add(Entries.Kind.COPY, name + "___swigcopy__", "NULL");
      body.add(0, "__copy__ = " + context.flat(name + "___swigcopy__"));
    } else if (type.bases().stream().anyMatch(this::isCopied)) {
      body.add(0, "__copy__ = None");
    }
  }

  private boolean isCopied(ClassModel model) {
    Features features = model.declared().features();
    return context.module().dialect().cplusplus()
        && !model.isAbstract()
        && !features.isOff("copyctor")
        && (!features.isOn("smartptr") || features.option("smartptr", "shared") != null)
        && ClassFacts.allowsNew(model.symbol())
        && ClassFacts.isDestructible(model.symbol(), Access.PUBLIC)
        && Copies.areSafe(model.symbol());
  }

  private List<String> bases() {
    List<String> bases = module.hierarchies().basesOf(type);
    if (type.declared().features().isOn("python:nondynamic")) {
      body.add("    __setattr__ = _swig_setattr_nondynamic");
      bases.add("metaclass=_SwigNonDynamicMeta");
      module.needNondynamic();
    } else if (context.option("builtin")
        && type.members().stream()
            .anyMatch(
                member ->
                    member instanceof Variable variable
                        && variable.kind() != Variable.Kind.FIELD)) {
      bases.add("metaclass=_SwigStaticMeta");
    }
    return bases;
  }

  private void fillSlots(List<String> statements) {
    statements.add(context.flat(name) + " = " + name);
    List<String> assignments = Slots.assignments(type, context.diagnostics());
    if (!assignments.isEmpty()) {
      String function = context.uniqueName("quaff_slots_" + name);
      context.emit(
          "accessor",
          new Views.Accessor(
              "PyObject *" + function + "(QUAFF_PARAMETERS)",
              List.of("PyTypeObject *type = (PyTypeObject *)self"),
              String.join("\n", assignments),
              "SWIG_Py_Void()",
              "NULL"));
      context.entries().add(Entries.Kind.METHOD, name + "_swigslots", function);
      statements.add(context.flat(name + "_swigslots") + "(" + name + ")");
    }
  }

  private void addFunctions(OverloadSet set) {
    Wrapped wrapped = module.wrappers().wrap(set, type);
    if (wrapped == null) {
      return;
    }
    String member = set.declared().targetName();
    String symbol = wrapped.call().symbol();
    switch (set.kind()) {
      case CONSTRUCTOR -> addConstructor(wrapped, member);
      case DESTRUCTOR -> {
        destructor = wrapped.function();
        release =
            wrapped.plans().get(0).onlyDeletes()
                ? "quaff::release< " + type.type().spelling() + " >"
                : release;
        addEntry(wrapped, "__swig_destroy__", symbol, Entries.Kind.METHOD);
        body.add("__swig_destroy__ = " + context.flat(symbol));
        if (wrapped.feature("shadow") != null) {
          body.add(
              module
                  .proxies()
                  .statement(wrapped, "__del__", symbol, ProxyFunctions.Binding.METHOD));
        }
      }
      case STATIC_METHOD -> {
        addEntry(wrapped, member, symbol, Entries.Kind.STATIC);
        module.describe(stub -> stub.scope(name).function(member, wrapped, true));
        body.add(
            module.proxies().statement(wrapped, member, symbol, ProxyFunctions.Binding.STATIC));
        if (context.option("flatstaticmethod")) {
          after.add(
              module.proxies().statement(wrapped, symbol, symbol, ProxyFunctions.Binding.FUNCTION));
        }
        module.noteCallback(wrapped, name + "_");
      }
      default -> {
        addMethod(wrapped, member, symbol);
        addStaticOverloads(set, wrapped);
      }
    }
  }

  /** A name with both kinds of overload is a method, whose static ones the class can also call. */
  private void addStaticOverloads(OverloadSet set, Wrapped method) {
    List<Function> statics =
        set.functions().stream()
            .filter(function -> function.kind() == Function.Kind.STATIC_METHOD)
            .toList();
    Wrapped wrapped =
        statics.isEmpty() || method.feature("shadow") != null
            ? null
            : module.wrappers().wrap(statics, type);
    if (wrapped != null) {
      String member = set.declared().targetName();
      String symbol = method.call().symbol() + "_swigstatic";
      addEntry(wrapped, member, symbol, Entries.Kind.STATIC);
      body.add(member + " = _SwigOverloads(" + member + ", " + context.flat(symbol) + ")");
      module.needMixedOverloads();
    }
  }

  private void addEntry(Wrapped wrapped, String member, String flatName, Entries.Kind kind) {
    context.entries().add(kind, member, flatName, wrapped, module.docstrings());
  }

  private void addConstructor(Wrapped wrapped, String member) {
    String symbol = wrapped.call().symbol();
    if (!member.equals(name)) {
      addEntry(wrapped, symbol, symbol, Entries.Kind.FUNCTION);
      after.add(
          module.proxies().statement(wrapped, member, symbol, ProxyFunctions.Binding.FUNCTION));
      return;
    }
    constructor = wrapped.function();
    // A director's flat constructor takes the Python object, or None, before its arguments.
    addEntry(
        wrapped, symbol, symbol, type.director() == null ? Entries.Kind.NEW : Entries.Kind.METHOD);
    addEntry(wrapped, "__init__", name + "___init__", Entries.Kind.INIT);
    module.describe(stub -> stub.scope(name).function("__init__", wrapped, false));
    body.add(
        module
            .proxies()
            .statement(wrapped, "__init__", name + "___init__", ProxyFunctions.Binding.METHOD));
  }

  private void addMethod(Wrapped wrapped, String member, String symbol) {
    addEntry(wrapped, member, symbol, Entries.Kind.METHOD);
    module.describe(stub -> stub.scope(name).function(member, wrapped, false));
    body.add(module.proxies().statement(wrapped, member, symbol, ProxyFunctions.Binding.METHOD));
    if (member.equals("__eq__")
        && wrapped.plans().stream()
            .allMatch(
                plan -> Objects.requireNonNull(plan.call().function()).is(Specifier.IMPLICIT))) {
      // SWIG has no such __eq__, so its users may have put these objects in sets.
      body.add(0, "__hash__ = __builtin__.object.__hash__");
    }
    if (member.equals("__getitem__") && wrapped.feature("python:noiter") != null) {
      // Python would otherwise iterate until an IndexError, which operator[] never raises.
      body.add(0, "__iter__ = None");
    }
    String alias =
        switch (member) {
          case "__nonzero__" -> "__bool__";
          case "__truediv__" -> "__div__";
          case "__itruediv__" -> "__idiv__";
          default ->
              context.option("builtin") ? Slots.specialMethod(wrapped.call().features()) : null;
        };
    if (alias != null && wrapped.feature("shadow") == null) {
      body.add(alias + " = " + member);
    }
    if (member.equals("__nonzero__")) {
      addEntry(wrapped, "__bool__", name + "___bool__", Entries.Kind.METHOD);
    }
  }

  private void addVariable(Variable variable) {
    String member = variable.declared().targetName();
    if (variable.kind() != Variable.Kind.FIELD) {
      if (module.addGlobal(variable, type)) {
        body.add(
            member
                + " = _SwigStatic("
                + Literals.quote(VariableCalls.symbol(variable, type))
                + ")");
        module.needStatics();
      }
      return;
    }
    VariableCalls calls = new VariableCalls(context.typemaps());
    Wrapped setter = module.wrappers().wrap(calls.setter(variable, type));
    Wrapped getter = module.wrappers().wrap(calls.getter(variable, type));
    if (getter == null) {
      return;
    }
    module.describe(stub -> stub.addField(name, variable, getter, setter != null));
    StringJoiner accessors = new StringJoiner(", ");
    for (Wrapped accessor : setter == null ? List.of(getter) : List.of(getter, setter)) {
      context.entries().addAccessor(accessor, variable, module.docstrings());
      accessors.add(context.flat(accessor.call().symbol()));
    }
    body.add(
        member
            + module.hints().ofVariable(variable.type(), variable.declared())
            + " = __builtin__.property("
            + accessors
            + ")");
  }
}
