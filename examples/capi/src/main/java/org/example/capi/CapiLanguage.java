package org.example.capi;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.LanguageModule;
import dev.quaff.spi.Setup;
import dev.quaff.spi.build.Build;
import java.util.List;
import java.util.Set;

/** {@code -capi}: a plain C API for a C++ library. */
public final class CapiLanguage implements LanguageModule {
  /** For {@link java.util.ServiceLoader}. */
  public CapiLanguage() {}

  @Override
  public String flag() {
    return "capi";
  }

  @Override
  public String title() {
    return "C";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.withValue("prefix", "name", "Start each C name with <name>_, not with the module's"));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("proxy");
  }

  @Override
  public Setup setup(Flags flags) {
    if (!flags.has("c++")) {
      throw new FatalError(Location.NONE, "-capi wraps C++, so it needs -c++");
    }
    return new Setup(
        List.of("SWIGCAPI"), "capi.swg", List.of(), Set.of(Dialect.Ability.STATIC_OVERLOADS));
  }

  @Override
  public void generate(Generation generation) {
    new Api(generation).write();
  }

  @Override
  public void build(Build build) {
    build.compileLibrary(build.generation().module().name(), List.of());
  }
}
