package dev.quaff.lang.ruby;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import java.util.List;
import java.util.Set;

/** Ruby, through the C interface of its reference interpreter. */
public final class RubyLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public RubyLanguage() {}

  @Override
  public String flag() {
    return "ruby";
  }

  @Override
  public String title() {
    return "Ruby";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.of(
            "autorename", "Name classes in CamelCase, methods in snake_case, constants in CAPS"),
        Flag.of("noautorename", "Keep the names of C, which is the default"),
        Flag.of("globalmodule", "Define everything at the top level, and not in a module"),
        Flag.withValue("initname", "name", "Name the entry function Init_<name>, for require"),
        Flag.withValue("feature", "name", "The same as -initname"),
        Flag.withValue("prefix", "name", "Put the module inside others, as in outer::inner::"),
        Flag.of("minherit", "Give a class the methods of all its bases, through mixins"),
        Flag.of("utf8", "Return strings as UTF-8, and not as bytes"),
        Flag.inert("cppcast", "the casts are always valid C++"),
        Flag.inert("nocppcast", "the casts are always valid C++"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("handle", "script");
  }

  @Override
  public List<String> features() {
    return List.of(
        "alias",
        "autodoc",
        "bang",
        "docstring",
        "freefunc",
        "initstack",
        "markfunc",
        "mixin",
        "numoutputs",
        "predicate",
        "ruby:members",
        "trackobjects");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of("wrapper", "class", "type_declarations", "type_definitions", "module");
  }

  @Override
  public Setup setup(Flags flags) {
    return new Setup(
        Names.autorenames(flags)
            ? List.of("SWIGRUBY", "SWIG_RUBY_AUTORENAME")
            : List.of("SWIGRUBY"),
        "ruby.swg",
        List.of(),
        Set.of(
            Dialect.Ability.OPTIONAL_ARGUMENTS,
            Dialect.Ability.SYMBOLIC_NAMES,
            Dialect.Ability.VARIABLES_AS_METHODS,
            Dialect.Ability.STATICS_ONLY_BY_CLASS));
  }

  @Override
  public void build(Build build) {
    RubyBuild.plan(build);
  }

  @Override
  public void generate(Generation generation) {
    new ModuleGenerator(generation).generate();
  }
}
