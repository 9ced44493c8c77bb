package dev.quaff.lang.ruby;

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
import java.util.Set;

/** A module or a class, as what names and holds constants. */
final class Scope {
  private static final int WRONG_NAME = 801;

  private final Generation generation;
  private final Rdoc rdoc;
  private final String variable;
  private final String path;
  private final Set<String> taken = new HashSet<>();

  /**
   * Makes the scope for some items.
   *
   * @param variable the C expression for it
   * @param path its full name in Ruby, which is empty for the top level
   */
  Scope(Generation generation, Rdoc rdoc, String variable, String path, List<Item> items) {
    this.generation = generation;
    this.rdoc = rdoc;
    this.variable = variable;
    this.path = path;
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
    ConstantCode code =
        ConstantCode.of(generation.typemaps(), constant, name, Map.of("module", variable));
    if (code != null) {
      generation
          .typemaps()
          .sections()
          .add(Sections.INIT, rdoc.constant(pathOf(name), constant.declared()) + code.block());
    }
  }
}
