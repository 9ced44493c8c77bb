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
import java.util.ArrayList;
import java.util.EnumSet;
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
            "intgosize",
            "bits",
            "Define SWIGGO_INTGO_SIZE as 32 or 64; the output suits either size of int"),
        Flag.of("unique-id", "End the names of C functions in a hash of the module (the default)"),
        Flag.of("no-unique-id", "End them in the module's name alone"),
        Flag.of("gccgo", "Define SWIGGO_GCCGO; the output suits either compiler"),
        Flag.inert("cgo", ALWAYS_CGO),
        Flag.of("no-cgo", "An error, as in SWIG: " + ALWAYS_CGO),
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
    if (flags.has("no-cgo")) {
      throw new FatalError(Location.NONE, "-no-cgo is not supported: " + ALWAYS_CGO);
    }
    List<String> macros = new ArrayList<>(List.of("SWIGGO"));
    if (flags.has("intgosize")) {
      macros.add("QUAFF_GO_INT_" + bits);
    }
    if (flags.has("gccgo")) {
      macros.add("SWIGGO_GCCGO");
    }
    Set<Dialect.Ability> abilities =
        EnumSet.of(
            Dialect.Ability.STATIC_OVERLOADS,
            Dialect.Ability.ENUMS_IN_C_STRUCTS,
            Dialect.Ability.UNWRAPPED_BASES);
    // Under -auto, a pair that differs only in const stays one function with typed parameters.
    if (!flags.has("auto")) {
      abilities.add(Dialect.Ability.CONST_OVERLOADS);
    }
    return new Setup(macros, "go.swg", List.of(), abilities);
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
