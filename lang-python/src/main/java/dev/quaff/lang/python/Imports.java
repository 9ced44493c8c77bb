package dev.quaff.lang.python;

import dev.quaff.ir.model.Item;
import java.util.ArrayList;
import java.util.List;

/** Spells the import of another module, and the names in it. */
final class Imports {
  private final Context context;

  Imports(Context context) {
    this.context = context;
  }

  private List<String> own() {
    return parts(context.module().option("package"));
  }

  private static List<String> parts(String packageName) {
    return packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
  }

  /**
   * The module's dotted path; with {@code -relativeimport}, from this module's package if it is
   * inside.
   */
  private List<String> path(Item.Import module) {
    List<String> path = new ArrayList<>(parts(module.packageName()));
    path.add(module.module());
    return isRelative(module) ? path.subList(own().size(), path.size()) : path;
  }

  private boolean isRelative(Item.Import module) {
    List<String> other = parts(module.packageName());
    return context.option("relativeimport")
        && other.size() >= own().size()
        && other.subList(0, own().size()).equals(own());
  }

  private boolean isThisModule(Item.Import module) {
    return module.module().equals(context.module().name())
        && (module.packageName().isEmpty() || parts(module.packageName()).equals(own()));
  }

  String statement(Item.Import module) {
    List<String> path = path(module);
    if (isThisModule(module)) {
      return "";
    } else if (!isRelative(module)) {
      return "import " + withoutInit(path);
    }
    String top = "from . import " + path.get(0);
    return path.size() == 1
        ? top
        : top
            + "\nfrom ."
            + String.join(".", path.subList(0, path.size() - 1))
            + " import "
            + module.module();
  }

  /** What goes before the name of one of the module's classes. */
  String prefix(Item.Import module) {
    return isThisModule(module) ? "" : withoutInit(path(module)) + ".";
  }

  private static String withoutInit(List<String> path) {
    boolean isPackage = path.size() > 1 && path.get(path.size() - 1).equals("__init__");
    return String.join(".", isPackage ? path.subList(0, path.size() - 1) : path);
  }
}
