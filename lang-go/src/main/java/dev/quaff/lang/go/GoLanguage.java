package dev.quaff.lang.go;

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

/** Go 1.19 and later, through cgo. */
public final class GoLanguage implements LanguageModule {
  private static final String ALWAYS_CGO = "the output is always for cgo, with either compiler";
  private static final String LINKED = "No effect: 'go build' links the wrapper into the package";

  /** For {@link java.util.ServiceLoader}. */
  public GoLanguage() {}

  @Override
  public String flag() {
    return "go";
  }

  @Override
  public String title() {
    return "Go";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.withValue("package", "name", "Call the package <name>, not as the module"),
        Flag.withValue(
            "import-prefix", "path", "Put <path> before the packages of imported modules"),
        Flag.withValue(
            "intgosize", "bits", "Refuse to compile unless Go's int has 32 or 64 <bits>"),
        Flag.inert("cgo", ALWAYS_CGO),
        Flag.inert("gccgo", ALWAYS_CGO),
        new Flag("go-pkgpath", "path", "No effect: " + ALWAYS_CGO, false),
        new Flag("go-prefix", "prefix", "No effect: " + ALWAYS_CGO, false),
        new Flag("use-shlib", "", LINKED, false),
        new Flag("soname", "name", LINKED, false));
  }

  @Override
  public List<String> sharedFolders() {
    return List.of("proxy");
  }

  @Override
  public List<String> usualTemplates() {
    return List.of("flat_function", "function", "class", "support", "file", "flat_file");
  }

  @Override
  public Setup setup(Flags flags) {
    String bits = flags.value("intgosize", "64");
    if (!bits.equals("32") && !bits.equals("64")) {
      throw new FatalError(Location.NONE, "-intgosize needs 32 or 64, not '" + bits + "'");
    }
    return new Setup(
        List.of("SWIGGO"), "go.swg", List.of(), Set.of(Dialect.Ability.STATIC_OVERLOADS));
  }

  @Override
  public void build(Build build) {
    new GoBuild(build).plan();
  }

  @Override
  public void generate(Generation generation) {
    new PackageWriter(new Context(generation)).write();
  }
}
