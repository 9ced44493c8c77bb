package dev.quaff.lang.lua;

import dev.quaff.ir.Dialect;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import java.util.List;
import java.util.Set;

/** Lua 5.1 to 5.4, and LuaJIT. */
public final class LuaLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public LuaLanguage() {}

  @Override
  public String flag() {
    return "lua";
  }

  @Override
  public String title() {
    return "Lua";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.of("nomoduleglobal", "Only return the module from require, and set no global"),
        Flag.of("no-old-metatable-bindings", "Do not also offer a static member as Class_member"),
        Flag.of("squash-bases", "Do not look in a base for methods that Lua code adds to it"),
        Flag.of("elua", "Put constants in the table const, as for eLua; but in ordinary tables"),
        Flag.inert("elua-emulate", "the tables are ordinary ones in any case"),
        Flag.of("eluac", "The same, and also offer flat functions such as Class_member_get"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("script");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of("wrapper", "overloads", "type_declarations", "type_definitions", "module");
  }

  @Override
  public Setup setup(Flags flags) {
    return new Setup(
        List.of("SWIGLUA"),
        "lua.swg",
        List.of(),
        Set.of(
            Dialect.Ability.OPTIONAL_ARGUMENTS,
            Dialect.Ability.NAMESPACES,
            Dialect.Ability.STATICS_ONLY_BY_CLASS));
  }

  @Override
  public void build(Build build) {
    LuaBuild.plan(build);
  }

  @Override
  public void generate(Generation generation) {
    new ModuleGenerator(generation).generate();
    if (generation.isDocumented()) {
      new Annotations(generation).write();
    }
  }
}
