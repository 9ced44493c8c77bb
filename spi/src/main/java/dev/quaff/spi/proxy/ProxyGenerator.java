package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.Generation;
import dev.quaff.spi.flat.FlatDirectors;
import dev.quaff.spi.flat.FlatFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Makes a binding for a proxy language: builds the model, has it printed, and writes the C file.
 */
public final class ProxyGenerator {
  private ProxyGenerator() {}

  /** Adds all the files to the output. */
  public static void generate(ProxyContext context) {
    Generation generation = context.generation();
    ProxyLanguage language = context.language();
    Vocabulary words = context.vocabulary();
    if (!CodeText.isIdentifier(context.moduleClassName())) {
      throw new FatalError(
          Location.NONE,
          "'"
              + context.moduleClassName()
              + "' cannot name a "
              + words.title()
              + " class, because it is not an identifier");
    }
    FlatFile file = new FlatFile(generation);
    FlatDirectors directors = new FlatDirectors(generation, context.functions());
    ModuleBuilder builder = new ModuleBuilder(context, file, directors);
    ProxyModule module = builder.build();
    List<ProxyLanguage.Unit> units = new ArrayList<>(language.print(module));
    for (int at = 0; at < units.size(); at++) {
      context
          .names()
          .takeOpaque(units.get(at).text())
          .forEach((name, type) -> units.add(language.print(builder.opaque(name, type))));
    }
    checkNames(generation, module, units);
    language.write(units);
    file.write("SWIG" + words.flag().toUpperCase(Locale.ROOT), directors, language::finishWrapper);
  }

  private static void checkNames(
      Generation generation, ProxyModule module, List<ProxyLanguage.Unit> units) {
    Set<String> seen = new HashSet<>();
    for (ProxyLanguage.Unit unit : units) {
      if (!seen.add(unit.name().joined("."))) {
        Location at =
            module.classes().stream()
                .filter(type -> type.name().equals(unit.name()))
                .map(type -> type.model().declared().location())
                .findFirst()
                .orElse(Location.NONE);
        generation
            .diagnostics()
            .error(
                at,
                "two generated types are called '"
                    + unit.name().joined(".")
                    + "'; the module class and the bridge take names too, and %rename can give another");
      }
    }
  }
}
