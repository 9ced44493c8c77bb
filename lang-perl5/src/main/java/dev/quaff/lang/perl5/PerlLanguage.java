package dev.quaff.lang.perl5;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import java.util.List;
import java.util.Set;

/** Perl 5. */
public final class PerlLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public PerlLanguage() {}

  @Override
  public String flag() {
    return "perl5";
  }

  @Override
  public List<String> aliases() {
    return List.of("perl");
  }

  @Override
  public String title() {
    return "Perl";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.of("const", "Make each constant outside a class a sub, which needs no $"),
        Flag.of("noproxy", "Make no proxy classes, and put the flat functions in the module"),
        Flag.of("proxy", "Make proxy classes, which is the default"),
        Flag.of("shadow", "The same as -proxy"),
        Flag.of("compat", "Put the proxy classes in top-level packages"),
        Flag.of("nopm", "Do not write the .pm file"),
        Flag.of("static", "Write a .pm for a module that is linked into the interpreter"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("handle", "script");
  }

  @Override
  public List<String> features() {
    return List.of("shadow", "reflected");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of("wrapper", "overloads", "type_declarations", "type_definitions", "module", "pm");
  }

  @Override
  public Setup setup(Flags flags) {
    return new Setup(
        List.of("SWIGPERL", "SWIGPERL5"),
        "perl5.swg",
        List.of(),
        Set.of(Dialect.Ability.OPTIONAL_ARGUMENTS, Dialect.Ability.STATICS_ONLY_BY_CLASS));
  }

  @Override
  public void generate(Generation generation) {
    new ModuleGenerator(generation).generate();
  }

  @Override
  public void build(Build build) {
    PerlBuild.plan(build);
  }
}
