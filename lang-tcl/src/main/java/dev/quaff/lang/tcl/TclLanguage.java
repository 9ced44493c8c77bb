package dev.quaff.lang.tcl;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import java.util.List;
import java.util.Set;

/** Tcl 8.6. */
public final class TclLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public TclLanguage() {}

  @Override
  public String flag() {
    return "tcl";
  }

  @Override
  public List<String> aliases() {
    return List.of("tcl8");
  }

  @Override
  public String title() {
    return "Tcl";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.of("namespace", "Put everything in a namespace, named by -prefix or after the module"),
        Flag.withValue("prefix", "name", "Put name_ before the names of commands and variables"),
        Flag.withValue("pkgversion", "version", "The version of the package, instead of 0.0"),
        Flag.of("nosafe", "Do not let the module be loaded into a safe interpreter"),
        Flag.inert("itcl", "no [incr Tcl] classes are written"),
        Flag.inert("doxygen", "a Tcl command has no place for documentation"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("handle", "script");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of("wrapper", "overloads", "type_declarations", "type_definitions", "module");
  }

  @Override
  public Setup setup(Flags flags) {
    return new Setup(
        List.of("SWIGTCL", "SWIGTCL8"),
        "tcl8.swg",
        List.of(),
        Set.of(
            Dialect.Ability.OPTIONAL_ARGUMENTS,
            Dialect.Ability.SYMBOLIC_NAMES,
            Dialect.Ability.STATICS_ONLY_BY_CLASS));
  }

  @Override
  public void build(Build build) {
    TclBuild.plan(build);
  }

  @Override
  public void generate(Generation generation) {
    new ModuleGenerator(generation).generate();
  }
}
