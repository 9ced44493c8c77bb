package dev.quaff.lang.go;

import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Mangler;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import dev.quaff.spi.doc.Documentation;
import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.spi.flat.FlatFunctions;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.List;

/** What the parts of one run share, and how Go calls C. */
final class Context implements CallingConvention {
  final Generation generation;
  final Typemaps typemaps;
  final Imports imports;
  final Documentation docs;
  final Names names;
  final SimpleTypes simpleTypes;
  final GoTypes types;
  final Assertions assertions;
  final FlatFunctions functions;

  /** The C declarations that cgo reads. */
  final List<String> preamble = new ArrayList<>();

  /** Tells this module's C names from those of the others in a program. */
  private final String suffix;

  private final List<String> declarations = new ArrayList<>();

  Context(Generation generation) {
    this.generation = generation;
    this.typemaps = generation.typemaps();
    this.imports = new Imports(generation);
    this.docs = new Documentation(generation, ".");
    this.names = new Names(generation, imports);
    this.simpleTypes = new SimpleTypes(generation.module(), names, imports);
    this.types = new GoTypes(typemaps, names, simpleTypes);
    this.assertions = new Assertions(types);
    this.functions = new FlatFunctions(generation, this);
    ModuleModel module = generation.module();
    List<String> identity =
        new ArrayList<>(
            List.of(module.name(), generation.flags().value("import-prefix", ""), packageName()));
    for (Item item : module.items()) {
      identity.add(item instanceof Item.Named named ? named.declared().targetName() : "");
    }
    this.suffix =
        Mangler.identifier(Imports.lastPart(module.name()))
            + (wantsUniqueId() ? "_" + Integer.toHexString(identity.hashCode()) : "");
    typemaps.defineVariable("module", packageName());
    typemaps.defineTypeWord("proxyclass", types::usual);
    typemaps.defineTypeWord("gotypename", types::usual);
    typemaps.defineTypeWord("hasproxy", type -> "false");
    typemaps.defineTypeWord("enumcarrier", type -> "intgo");
  }

  /** The last of the two flags decides. */
  private boolean wantsUniqueId() {
    boolean unique = true;
    for (Flags.Given flag : generation.flags().given()) {
      if (flag.name().equals("unique-id") || flag.name().equals("no-unique-id")) {
        unique = flag.name().equals("unique-id");
      }
    }
    return unique;
  }

  String packageName() {
    return packageName(generation);
  }

  static String packageName(Generation generation) {
    return generation.flags().value("package", Imports.lastPart(generation.module().name()));
  }

  @Override
  public String symbol(String name) {
    return "_wrap_" + name + "_" + suffix;
  }

  @Override
  public String head(String name, String result, List<String> parameters) {
    return result + " " + symbol(name) + CallingConvention.parameterList(parameters);
  }

  @Override
  public String prologue() {
    return "QUAFF_ENTER;";
  }

  @Override
  public String nullOf(String type) {
    return type.equals("_gostring_") || type.equals("_goslice_")
        ? "QUAFF_EMPTY(" + type + ")"
        : "0";
  }

  @Override
  public String handleType() {
    return "void *";
  }

  /** Tells cgo of a C function, and gives its name in Go. */
  String declare(String name, String result, List<String> parameters) {
    preamble.add(head(name, result, parameters));
    return "C." + symbol(name);
  }

  /** Adds Go code, as one or more declarations at the top level. */
  void add(String template, Object view) {
    addVerbatim(Layout.of(generation.renderer().render(template, view)));
  }

  void addVerbatim(String code) {
    if (!code.isBlank()) {
      declarations.add(code.strip());
    }
  }

  List<String> declarations() {
    return declarations;
  }
}
