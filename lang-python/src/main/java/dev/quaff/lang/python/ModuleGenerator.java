package dev.quaff.lang.python;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.Callbacks;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ContainerTypes;
import dev.quaff.spi.script.DescriptorCode;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the module in order, and puts its two files together. */
final class ModuleGenerator {
  private static final String PYTHON_BEGIN = "pythonbegin";

  private final Context context;
  private final Sections sections;
  private final Wrappers wrappers;
  private final Globals globals;
  private final Members members;
  private final Imports imports;
  private final Hierarchies hierarchies;
  private final Docstrings docstrings;
  private final @Nullable Stub stub;
  private final TypeHints hints;
  private final ProxyFunctions proxies;
  private final List<String> statements = new ArrayList<>();
  private final List<Views.ClassData> classes = new ArrayList<>();
  private final StringBuilder callbacks = new StringBuilder();
  private final Set<ClassSymbol> defined = new HashSet<>();
  private final Map<ClassSymbol, ClassModel> outerOf = new HashMap<>();
  private boolean nondynamic;
  private boolean statics;
  private boolean mixedOverloads;

  ModuleGenerator(Context context) {
    this.context = context;
    this.sections = context.typemaps().sections();
    this.wrappers = new Wrappers(context);
    this.globals = new Globals(context);
    this.imports = new Imports(context);
    this.stub = Stub.of(context, imports);
    this.hints = new TypeHints(context, new PythonTypes(context, imports), stub != null);
    this.members = new Members(context, globals, hints, stub);
    this.hierarchies = new Hierarchies(context, imports);
    this.docstrings = new Docstrings(context);
    this.proxies = new ProxyFunctions(context, docstrings, hints);
  }

  void generate() {
    Generation generation = context.generation();
    sections.define(PYTHON_BEGIN);
    List<Item> items = context.instructions().followPrelude("python.swg");
    if (context.instructions().writeExternalRuntime("swigpyrun.h")) {
      return;
    }
    if (!CodeText.isIdentifier(context.extensionName())) {
      throw new FatalError(
          Location.NONE,
          "'"
              + context.extensionName()
              + "' cannot name a Python module, because it is not an identifier");
    }
    context.require("quaff_module");
    if (context.lock().lends()) {
      context.require("quaff_lending");
      sections.add(Sections.INIT, "quaff::open_lending();");
    }
    if (context.hasDirectors()) {
      context.require("quaff_directors");
    }
    items.forEach(this::add);
    String declarations = context.hasDirectors() ? context.directors().header() : "";
    generation
        .files()
        .add(generation.paths().wrapper(), context.render("extension", extension(declarations)));
    if (context.hasDirectors() && !context.option("noh")) {
      generation.files().add(generation.paths().header(), declarations);
    }
    if (!context.option("noproxy")) {
      generation
          .files()
          .add(
              generation.paths().folder().resolve(context.module().name() + ".py"),
              context.render("module", proxyModule()));
    }
    describe(stub -> stub.write(statements, hints.opaqueClasses()));
  }

  /** Does something to the stub, if one is wanted. */
  void describe(Consumer<Stub> change) {
    if (stub != null) {
      change.accept(stub);
    }
  }

  private void add(Item item) {
    if (item instanceof OverloadSet set) {
      addFunction(set);
    } else if (item instanceof ClassModel type) {
      addClass(type);
    } else if (item instanceof Variable variable) {
      String name = variable.declared().targetName();
      if (addGlobal(variable, null) && !variable.writable()) {
        statements.add(name + " = " + context.globalsName() + "." + name);
      }
    } else if (item instanceof Item.Import imported) {
      String statement = imports.statement(imported);
      describe(stub -> stub.addImport(statement));
      if (!statements.contains(statement)) {
        statements.add(statement);
      }
    } else {
      members.add(item, "", statements, statements);
    }
  }

  private void addFunction(OverloadSet set) {
    Wrapped wrapped = wrappers.wrap(set, null);
    if (wrapped != null) {
      String name = set.declared().targetName();
      context.entries().add(Entries.Kind.FUNCTION, name, name, wrapped, docstrings);
      statements.add(proxies.statement(wrapped, name, name, ProxyFunctions.Binding.FUNCTION));
      noteCallback(wrapped, "");
      describe(stub -> stub.scope("").function(name, wrapped, false));
    }
  }

  private void addClass(ClassModel type) {
    if (!type.isWrappedHere()) {
      // Without a proxy there is no place for Python code, but C code is still wanted.
      type.members()
          .forEach(member -> members.add(member, "", new ArrayList<>(), new ArrayList<>()));
      return;
    }
    if (type.director() != null) {
      context.directors().add(type, type.director());
    }
    classes.add(new ClassGenerator(this, context, type).generate(statements));
    // A nested class comes before its outer one, unless it derives from that or is defined later.
    for (ClassModel inner : context.module().nestedIn(type)) {
      outerOf.put(inner.symbol(), type);
      if (defined.contains(inner.symbol())) {
        nest(inner, type);
      }
    }
    defined.add(type.symbol());
    ClassModel outer = outerOf.get(type.symbol());
    if (outer != null) {
      nest(type, outer);
    }
  }

  private void nest(ClassModel inner, ClassModel outer) {
    describe(stub -> stub.nest(inner, outer));
    String name = Literals.quote(inner.declared().name().simple());
    statements.add(
        "__builtin__.setattr("
            + outer.declared().targetName()
            + ", "
            + name
            + ", "
            + inner.declared().targetName()
            + ")");
  }

  boolean addGlobal(Variable variable, @Nullable ClassModel owner) {
    boolean first = globals.table().isEmpty();
    boolean added = globals.add(variable, owner);
    if (added) {
      describe(stub -> stub.addGlobal(variable, owner));
    }
    if (added && first) {
      statements.add(context.globalsName() + " = " + context.flat(context.globalsName()));
    }
    return added;
  }

  /** A function that {@code %callback} marked can itself be passed as a function pointer. */
  void noteCallback(Wrapped wrapped, String prefix) {
    Declared declared = wrapped.call().declared();
    if (declared.features().isOn("callback")) {
      String constant = Literals.quote(prefix + Callbacks.constantName(declared));
      callbacks
          .append("Quaff_AddCallback(")
          .append(wrapped.function())
          .append(", PyDict_GetItemString(d, ")
          .append(constant)
          .append("));\n");
    }
  }

  private Views.Extension extension(String directorDeclarations) {
    Map<String, String> texts = sections.standardTexts();
    texts.put(
        Sections.INIT,
        new ContainerTypes(context.generation()).statements()
            + sections.text(Sections.INIT)
            + callbacks);
    DescriptorCode types =
        DescriptorCode.of(
            context.generation(),
            context.extensionName(),
            context.instructions().typeLists(),
            texts.values());
    List<String> defines =
        new ArrayList<>(
            List.of(
                "SWIGPYTHON",
                "QUAFF 1",
                "SWIG_VERSION " + context.generation().module().dialect().release().hex(),
                "SWIG_name " + Literals.quote(context.extensionName()),
                "SWIG_init PyInit_" + context.extensionName()));
    Map<String, Boolean> switches =
        new TreeMap<>(
            Map.of(
                "SWIG_DIRECTORS",
                context.hasDirectors(),
                "SWIG_PYTHON_THREADS",
                context.hasThreads(),
                "SWIGPYTHON_BUILTIN",
                context.option("builtin"),
                "SWIG_PYTHON_CAST_MODE",
                context.option("castmode"),
                "SWIG_PYTHON_EXTRA_NATIVE_CONTAINERS",
                context.option("extranative"),
                "QUAFF_INTERFACE_USES_PYTHON",
                context.lock().hasSeenPython(),
                "SWIGPYTHON_NOGIL",
                context.option("nogil"),
                "SWIGPYTHON_TYPEHINTS",
                context.option("typehints")));
    switches.values().removeIf(on -> !on);
    defines.addAll(switches.keySet());
    return new Views.Extension(
        context.extensionName(),
        defines,
        texts,
        types,
        directorDeclarations,
        wrappers.slots().isUsed(),
        wrappers.slots().converters(),
        classes,
        context.entries().groups(),
        globals.table(),
        context.globalsName(),
        context.module().dialect().release().isAtLeast(4, 4));
  }

  private Views.ProxyModule proxyModule() {
    String importCode =
        context.module().option("moduleimport").replace("$module", context.extensionName());
    statements.removeIf(String::isEmpty);
    // Only comments may stand before a module's docstring.
    List<String> begin = sections.text(PYTHON_BEGIN).lines().toList();
    int comments =
        (int) begin.stream().takeWhile(line -> line.isBlank() || line.startsWith("#")).count();
    Set<String> named = context.userPython().names();
    boolean namesHelper = named.stream().anyMatch(name -> name.startsWith("_swig_"));
    return new Views.ProxyModule(
        String.join("\n", begin.subList(0, comments)),
        PythonCode.docstring(PythonCode.tidyText(context.module().option("docstring"))),
        String.join("\n", begin.subList(comments, begin.size())),
        PythonCode.dedent(importCode, Location.NONE, context.diagnostics()),
        context.extensionName(),
        nondynamic
            || named.contains("_SwigNonDynamicMeta")
            || named.stream().anyMatch(name -> name.startsWith("_swig_setattr_nondynamic")),
        statics ? context.flat(context.globalsName()) : "",
        statics && context.option("builtin"),
        mixedOverloads,
        namesHelper ? context.render("helpers", named) : "",
        context.hasDirectors(),
        hints.usesTyping(),
        hints.opaqueClasses(),
        statements);
  }

  void needNondynamic() {
    nondynamic = true;
  }

  void needMixedOverloads() {
    mixedOverloads = true;
  }

  void needStatics() {
    statics = true;
  }

  Wrappers wrappers() {
    return wrappers;
  }

  Members members() {
    return members;
  }

  Hierarchies hierarchies() {
    return hierarchies;
  }

  Docstrings docstrings() {
    return docstrings;
  }

  TypeHints hints() {
    return hints;
  }

  ProxyFunctions proxies() {
    return proxies;
  }
}
