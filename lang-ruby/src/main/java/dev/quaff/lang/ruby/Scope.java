package dev.quaff.lang.ruby;

import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ConstantCode;
import dev.quaff.typemaps.output.Sections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A module or a class, as what names and holds constants. */
final class Scope {
  private static final int WRONG_NAME = 801;

  private final Generation generation;
  private final Rdoc rdoc;
  private final String variable;
  private final String holder;
  private final String path;
  private final boolean isClass;
  private final Set<String> taken = new HashSet<>();

  /** The module, whose C expression is {@code variable}. The top level's path is empty. */
  static Scope ofModule(Generation generation, Rdoc rdoc, String variable, String path) {
    Scope scope = new Scope(generation, rdoc, variable, variable, path, false);
    scope.reserveNames(generation.module().items());
    return scope;
  }

  /** A class of this module. {@code holder} is the C expression for what gets its constants. */
  Scope ofClass(ClassModel type, String name, String klass, String holder) {
    Scope scope = new Scope(generation, rdoc, klass, holder, pathOf(name), true);
    scope.reserveNames(type.members());
    return scope;
  }

  private Scope(
      Generation generation,
      Rdoc rdoc,
      String variable,
      String holder,
      String path,
      boolean isClass) {
    this.generation = generation;
    this.rdoc = rdoc;
    this.variable = variable;
    this.holder = holder;
    this.path = path;
    this.isClass = isClass;
  }

  private void reserveNames(List<Item> items) {
    for (Item item : items) {
      if (item instanceof EnumModel enumeration) {
        enumeration.enumerators().forEach(each -> taken.add(written(enumeration, each)));
      } else if (item instanceof Constant constant) {
        taken.add(constant.declared().targetName());
      } else if (item instanceof ClassModel type && type.isWrappedHere()) {
        taken.add(type.declared().targetName());
      }
    }
  }

  String variable() {
    return variable;
  }

  boolean isTopLevel() {
    return path.isEmpty();
  }

  String path() {
    return isTopLevel() ? "Object" : path;
  }

  String pathOf(String name) {
    return isTopLevel() ? name : path + "::" + name;
  }

  /**
   * A name that begins with a capital. One that needs correcting gives way to one that does not.
   */
  String constantName(String written, Declared declared) {
    if (Character.isUpperCase(written.charAt(0))) {
      return written;
    }
    String name =
        Character.isLowerCase(written.charAt(0)) ? Names.capitalised(written) : "C" + written;
    while (!taken.add(name)) {
      name += "_";
    }
    if (declared.location().file().isLibrary() || escaped(written).isPresent()) {
      return name;
    }
    generation
        .diagnostics()
        .warn(
            WRONG_NAME,
            declared.location(),
            declared.silenced(),
            "'"
                + written
                + "' is wrapped as '"
                + name
                + "', because Ruby's constants begin with a capital");
    return name;
  }

  void add(Constant constant) {
    String name = constant.declared().targetName();
    // To %rename a static constant is a variable, so the rule of -autorename has passed it by.
    boolean renames =
        Names.autorenames(generation.flags()) && name.equals(constant.declared().name().simple());
    add(constant, renames ? name.toUpperCase(Locale.ROOT) : name);
  }

  void add(EnumModel enumeration) {
    enumeration.enumerators().forEach(each -> add(each, written(enumeration, each)));
  }

  private static String written(EnumModel enumeration, Constant enumerator) {
    String prefix = enumeration.scoped() ? enumeration.declared().targetName() + "_" : "";
    return prefix + enumerator.declared().targetName();
  }

  private void add(Constant constant, String written) {
    String name = constantName(written, constant.declared());
    Map<String, String> variables = Map.of("module", holder);
    ConstantCode code =
        ConstantCode.from("constant", generation.typemaps(), constant, name, variables);
    if (code == null) {
      code = ConstantCode.of(generation.typemaps(), constant, name, variables);
    }
    if (code != null) {
      generation
          .typemaps()
          .sections()
          .add(Sections.INIT, rdoc.constant(pathOf(name), constant.declared()) + code.block());
      addEscapedName(written, name);
    }
  }

  private Optional<String> escaped(String written) {
    return isClass ? Optional.empty() : Names.escaped(written);
  }

  /** Gives a constant or a class that is written as a keyword its second name. */
  void addEscapedName(String written, String name) {
    Optional<String> escaped = escaped(written);
    if (escaped.isPresent()) {
      String code =
          "rb_define_const(%s, %s, rb_const_get(%s, rb_intern(%s)));"
              .formatted(holder, Literals.quote(escaped.get()), holder, Literals.quote(name));
      generation.typemaps().sections().add(Sections.INIT, code);
    }
  }
}
