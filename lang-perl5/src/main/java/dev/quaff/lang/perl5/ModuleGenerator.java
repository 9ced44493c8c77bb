package dev.quaff.lang.perl5;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.Instructions;
import dev.quaff.spi.script.ModuleText;
import dev.quaff.spi.script.ScriptDirectors;
import dev.quaff.spi.script.ScriptWrappers;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Walks the module in order, and puts its files together. */
final class ModuleGenerator {
  private static final String PERL_CODE = "perl";

  private final Generation generation;
  private final Sections sections;
  private final Packages packages;
  private final Registry registry;
  private final Instructions instructions;
  private final ScriptDirectors directors;
  private final ScriptWrappers wrappers;
  private final Views.Scope top;
  private final List<Views.ProxyClass> classes = new ArrayList<>();
  private final List<String> pragmas = new ArrayList<>();
  private final List<String> imports = new ArrayList<>();

  ModuleGenerator(Generation generation) {
    this.generation = generation;
    this.sections = generation.typemaps().sections();
    this.packages = Packages.of(generation);
    this.registry = new Registry(packages);
    this.instructions = new Instructions(generation, "perl5", "Perl");
    this.directors =
        new ScriptDirectors(generation, "SV *", Map.of("shadow", "SWIG_SHADOW", "owner", "0"));
    this.wrappers = new ScriptWrappers(generation, new Wrappers(generation, directors, packages));
    this.top = new Views.Scope(packages.top());
  }

  void generate() {
    sections.define(PERL_CODE);
    List<Item> items = instructions.followPrelude("perl5.swg");
    if (instructions.writeExternalRuntime("swigperlrun.h")) {
      return;
    }
    checkName(packages.module());
    checkName(packages.top());
    instructions.require("quaff_module");
    if (directors.isEnabled()) {
      instructions.require("quaff_overriders");
      if (!packages.proxies()) {
        generation
            .diagnostics()
            .warn(
                Warning.NO_EFFECT,
                Location.NONE,
                "directors have no effect with -noproxy, which leaves no class to derive from");
      }
    }
    items.forEach(this::add);
    writeWrapper();
    if (!generation.flags().has("nopm")) {
      writeModule();
    }
  }

  private static void checkName(String name) {
    if (!name.matches("[A-Za-z_]\\w*(::\\w+)*")) {
      throw new FatalError(
          Location.NONE,
          "'" + name + "' cannot name a Perl package, which is identifiers with :: between them");
    }
  }

  void add(Item item) {
    if (item instanceof ClassModel type) {
      addClass(type);
    } else if (item instanceof Item.Named named) {
      new Members(this, top, null).add(named);
    } else if (item instanceof Item.Import other) {
      if (!other.module().isEmpty() && !imports.contains(other.module())) {
        imports.add(other.module());
      }
    } else if (item instanceof Item.Instruction instruction) {
      follow(instruction.directive());
    }
  }

  private void follow(Directive directive) {
    if (directive instanceof Directive.Native function) {
      String name = registry.addFunction(function.name(), function.function());
      top.aliases().add(new Views.Alias(function.name(), name, true));
    } else if (directive instanceof Directive.Pragma pragma
        && pragma.language().equals("perl5")
        && pragma.name().equals("code")) {
      pragmas.add(pragma.value());
    } else if (directive instanceof Directive.Pragma pragma
        && pragma.language().equals("perl5")
        && pragma.name().equals("include")) {
      include(pragma);
    } else {
      instructions.follow(directive);
    }
  }

  private void include(Directive.Pragma pragma) {
    String code = generation.readInput(pragma.value(), pragma.location());
    if (code == null) {
      generation
          .diagnostics()
          .error(pragma.location(), "cannot find \"" + pragma.value() + "\" to put it in the .pm");
    } else {
      pragmas.add(code);
    }
  }

  private void addClass(ClassModel type) {
    if (!type.isWrappedHere()) {
      type.members().stream().filter(Item.Instruction.class::isInstance).forEach(this::add);
      return;
    }
    if (type.director() != null) {
      directors.add(type, type.director());
    }
    classes.add(new ClassGenerator(this, type).generate());
  }

  private void writeWrapper() {
    ModuleText text =
        ModuleText.finish(
            generation, packages.identifier(), instructions, directors, registry.constants());
    text.defines()
        .addAll(
            List.of(
                "SWIGPERL",
                "SWIG_init boot_" + packages.identifier(),
                "SWIG_prefix " + Literals.quote(packages.flat("")),
                "QUAFF_STATIC_BOOT " + Literals.quote(packages.staticBoot())));
    generation
        .files()
        .add(
            generation.paths().wrapper(),
            generation.renderer().render("module", registry.file(text)));
    if (directors.isEnabled()) {
      generation.files().add(generation.paths().header(), text.directors());
    }
  }

  private void writeModule() {
    Views.PerlModule view =
        new Views.PerlModule(
            packages.module(),
            imports,
            generation.flags().has("static") ? packages.staticBoot() : "",
            packages.proxies() ? top : new Views.Scope(packages.top()),
            packages.proxies() ? classes : List.of(),
            String.join("\n", pragmas),
            sections.text(PERL_CODE),
            generation.isDocumented() ? new Pod(generation, packages).render() : "");
    generation
        .files()
        .add(
            generation.paths().folder().resolve(packages.fileName() + ".pm"),
            generation.renderer().render("pm", view));
  }

  Generation generation() {
    return generation;
  }

  Packages packages() {
    return packages;
  }

  Registry registry() {
    return registry;
  }

  ScriptWrappers wrappers() {
    return wrappers;
  }

  /** The package of the module's own functions. */
  Views.Scope top() {
    return top;
  }
}
