package dev.quaff.lang.ruby;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ExceptionClasses;
import dev.quaff.spi.script.Instructions;
import dev.quaff.spi.script.ModuleText;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks the module in order, and puts its file together. */
final class ModuleGenerator {
  private static final String RUBY_CODE = "rubycode";
  private static final String LIBRARY_CODE = "rubylibrary";

  /** Two {@code %template} names for one instance make two classes. */
  private record ClassKey(ClassSymbol symbol, String targetName) {
    static ClassKey of(ClassModel type) {
      return new ClassKey(type.symbol(), type.declared().targetName());
    }
  }

  private final Generation generation;
  private final Sections sections;
  private final Instructions instructions;
  private final ScriptDirectors directors;
  private final Wrappers wrappers;
  private final Rdoc rdoc;
  private final Set<ClassSymbol> exceptions;
  private final List<String> path;
  private final Scope scope;
  private final Map<ClassKey, String> classNames = new LinkedHashMap<>();
  private final List<ClassModel> classes = new ArrayList<>();

  ModuleGenerator(Generation generation) {
    this.generation = generation;
    this.sections = generation.typemaps().sections();
    this.instructions = new Instructions(generation, "ruby", "Ruby");
    this.directors = new ScriptDirectors(generation, "VALUE ", Map.of());
    this.wrappers = new Wrappers(generation, directors);
    this.rdoc = new Rdoc(generation);
    this.exceptions = ExceptionClasses.of(generation.module());
    this.path =
        isSet("globalmodule")
            ? List.of()
            : Names.path(generation).stream().map(Names::capitalised).toList();
    String variable = path.isEmpty() ? "rb_cObject" : "m" + path.get(path.size() - 1);
    this.scope = Scope.ofModule(generation, rdoc, variable, String.join("::", path));
  }

  /** A flag, which is also an option of {@code %module}. */
  private boolean isSet(String name) {
    return generation.flags().has(name)
        || Attribute.isSet(generation.module().options(), "ruby_" + name);
  }

  void generate() {
    sections.define(RUBY_CODE);
    sections.define(LIBRARY_CODE);
    List<Item> items = instructions.followPrelude("ruby.swg");
    if (instructions.writeExternalRuntime("swigrubyrun.h")) {
      return;
    }
    String feature = Names.feature(generation);
    checkNames(feature);
    instructions.require("quaff_module");
    if (directors.isEnabled()) {
      instructions.require("quaff_overriders");
    }
    items.forEach(this::add);
    classes.forEach(this::addNestedNames);
    Views.File file = file(feature);
    generation
        .files()
        .add(generation.paths().wrapper(), generation.renderer().render("module", file));
    if (directors.isEnabled()) {
      generation.files().add(generation.paths().header(), file.text().directors());
    }
  }

  private void checkNames(String feature) {
    for (String part : path) {
      if (!CodeText.isIdentifier(part) || !Character.isUpperCase(part.charAt(0))) {
        throw new FatalError(
            Location.NONE,
            "'"
                + part
                + "' cannot name a Ruby module, which needs an identifier that begins with a letter");
      }
    }
    if (!CodeText.isIdentifier(feature)) {
      throw new FatalError(
          Location.NONE,
          "'" + feature + "' cannot name a Ruby extension, because it is not an identifier");
    }
  }

  private Methods methods() {
    return new Methods(this, scope, null, scope.variable());
  }

  void add(Item item) {
    if (item instanceof OverloadSet set) {
      methods().add(set.functions(), Methods.Kind.MODULE);
    } else if (item instanceof ClassModel type) {
      addClass(type);
    } else if (item instanceof Variable variable) {
      methods().add(variable);
    } else if (item instanceof Constant constant) {
      scope.add(constant);
    } else if (item instanceof EnumModel enumeration) {
      scope.add(enumeration);
    } else if (item instanceof Item.Import other) {
      if (!other.module().isEmpty()) {
        String feature = String.join("/", Names.path(generation, other.module()));
        sections.add(Sections.INIT, "rb_require(" + Literals.quote(feature) + ");");
      }
    } else if (item instanceof Item.Instruction instruction) {
      follow(instruction.directive());
    }
  }

  private void follow(Directive directive) {
    if (directive instanceof Directive.Native function) {
      methods().define(function.name(), function.function(), -1, Methods.Kind.MODULE);
    } else if (directive instanceof Directive.Insert insert
        && insert.section().equals(Sections.WRAPPER)) {
      // The user's own functions have no label to fail to.
      sections.add(Sections.WRAPPER, generation.renderer().render("inserted", insert.code()));
    } else {
      instructions.follow(directive);
    }
  }

  private void addClass(ClassModel type) {
    if (!type.isWrappedHere()) {
      type.members().stream().filter(Item.Instruction.class::isInstance).forEach(this::add);
      return;
    }
    if (type.director() != null) {
      directors.add(type, type.director(), Names::method);
      methods()
          .define("disown_" + type.declared().targetName(), "Quaff_Disown", 1, Methods.Kind.MODULE);
    }
    classes.add(type);
    new ClassGenerator(this, type).generate();
    scope.addEscapedName(type.declared().targetName(), nameOf(type));
  }

  /** A class that stands at the top level as {@code Outer_Inner} is also {@code Outer::Inner}. */
  private void addNestedNames(ClassModel outer) {
    for (ClassModel inner : generation.module().nestedIn(outer)) {
      String name = Names.capitalised(inner.declared().name().simple());
      if (isDefined(inner) && Character.isUpperCase(name.charAt(0))) {
        sections.add(
            Sections.INIT,
            "Quaff_AddNested(&%s, %s, &%s);"
                .formatted(
                    ClassGenerator.variable(nameOf(outer)),
                    Literals.quote(name),
                    ClassGenerator.variable(nameOf(inner))));
      }
    }
  }

  private Views.File file(String feature) {
    ModuleText text = ModuleText.finish(generation, feature, instructions, directors, List.of());
    text.defines().add("SWIGRUBY");
    text.defines().add("SWIG_init Init_" + feature);
    text.defines().add("QUAFF_FEATURE " + Literals.quote(feature));
    if (generation.flags().has("utf8")) {
      text.defines().add("QUAFF_RUBY_UTF8");
    }
    return new Views.File(
        text,
        path.isEmpty() ? "" : rdoc.module(scope.path()),
        scope.variable(),
        path.stream().map(Literals::quote).toList(),
        classNames.values().stream().map(ClassGenerator::variable).toList(),
        literals(LIBRARY_CODE),
        literals(RUBY_CODE));
  }

  private List<String> literals(String section) {
    return sections.text(section).lines().map(line -> Literals.quote(line + "\n")).toList();
  }

  /** The Ruby name of a class that is wrapped here. */
  String nameOf(ClassModel type) {
    return classNames.computeIfAbsent(
        ClassKey.of(type),
        unused -> scope.constantName(type.declared().targetName(), type.declared()));
  }

  boolean isDefined(ClassModel type) {
    return classNames.containsKey(ClassKey.of(type));
  }

  boolean isException(ClassModel type) {
    return exceptions.contains(type.symbol()) || type.bases().stream().anyMatch(this::isException);
  }

  /** Whether methods are in modules named Impl, so that a class can have those of several bases. */
  boolean usesMixins() {
    return isSet("minherit");
  }

  Generation generation() {
    return generation;
  }

  Wrappers wrappers() {
    return wrappers;
  }

  Rdoc rdoc() {
    return rdoc;
  }

  Scope scope() {
    return scope;
  }
}
