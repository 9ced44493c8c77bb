package dev.quaff.lang.perl5;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Item;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Generation;
import java.util.List;

/**
 * The names of a module's packages.
 *
 * @param module what {@code use} loads
 * @param top the package that callers name, which the option {@code package} can change
 * @param proxies whether there are proxy classes
 * @param topLevelClasses whether those are outside {@code top}
 */
record Packages(String module, String top, boolean proxies, boolean topLevelClasses) {
  static Packages of(Generation generation) {
    String module = generation.module().name();
    String chosen = generation.module().option("package");
    boolean proxies = true;
    for (Flags.Given flag : generation.flags().given()) {
      proxies =
          List.of("proxy", "shadow", "const").contains(flag.name())
              || (proxies && !flag.name().equals("noproxy"));
    }
    return new Packages(
        module, chosen.isEmpty() ? module : chosen, proxies, generation.flags().has("compat"));
  }

  /** The full name of something that the wrapper installs. */
  String flat(String name) {
    return top + (proxies ? "c::" : "::") + name;
  }

  String of(ClassModel type) {
    Item.Import origin = type.importedFrom();
    String home =
        origin == null
            ? top
            : origin.packageName().isEmpty() ? origin.module() : origin.packageName();
    return (topLevelClasses || home.isEmpty() ? "" : home + "::") + type.declared().targetName();
  }

  /** The module's name as DynaLoader spells it in C. */
  String identifier() {
    return module.replace(':', '_');
  }

  /** The name of the module's files, without an ending. */
  String fileName() {
    return module.substring(module.lastIndexOf(':') + 1);
  }

  /** The sub by which a program that links the module in lets it start. */
  String staticBoot() {
    return flat("boot_" + identifier());
  }
}
