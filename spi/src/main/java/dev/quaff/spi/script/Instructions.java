package dev.quaff.spi.script;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Sections;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Carries out the directives that mean the same in every scripting language. */
public final class Instructions {
  private final Generation generation;
  private final String flag;
  private final String title;
  private final List<Directive.TypeList> typeLists = new ArrayList<>();

  /** For the language that {@code %pragma} knows as {@code flag}, and a user as {@code title}. */
  public Instructions(Generation generation, String flag, String title) {
    this.generation = generation;
    this.flag = flag;
    this.title = title;
  }

  /**
   * Follows the directives that start the language's prelude, with those of {@code handle.swg} if
   * it includes that, and gives the module's other items. The fragments that are required next come
   * right after the prelude's runtime and the compatibility names.
   *
   * @param firstFragments those that must precede whatever the compatibility names need
   */
  public List<Item> followPrelude(String prelude, String... firstFragments) {
    // Only a language with implicit conversions gives a wrapper anything else.
    generation.typemaps().defineVariable("temporaries", "NULL");
    List<Item> items = generation.module().items();
    int count = 0;
    while (count < items.size()
        && items.get(count) instanceof Item.Instruction instruction
        && isPrelude(instruction.directive().location().file().name(), prelude)) {
      follow(instruction.directive());
      count++;
    }
    List.of(firstFragments).forEach(this::require);
    generation.typemaps().fragments().requireNamedIn(generation.syntax(), generation::readInput);
    return items.subList(count, items.size());
  }

  private static boolean isPrelude(String file, String prelude) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    return name.equals(prelude) || name.equals("handle.swg");
  }

  /** Emits a fragment of the library. */
  public void require(String fragment) {
    generation.typemaps().fragments().require(fragment, Location.NONE);
  }

  /** Writes the runtime so far as a header if {@code -external-runtime} asks, and tells whether. */
  public boolean writeExternalRuntime(String usualName) {
    if (!generation.flags().has("external-runtime")) {
      return false;
    }
    String name = generation.flags().value("external-runtime", "");
    generation.typemaps().fragments().requireProviders();
    String runtime = generation.typemaps().sections().text(Sections.RUNTIME);
    generation
        .files()
        .add(
            Path.of(name.isEmpty() ? usualName : name),
            generation.renderer().render("external_runtime", runtime));
    return true;
  }

  /** Inserts code, emits a fragment, notes a {@code %types}, or warns of a {@code %pragma}. */
  public void follow(Directive directive) {
    Typemaps typemaps = generation.typemaps();
    if (directive instanceof Directive.Insert insert) {
      typemaps
          .sections()
          .insert(insert.section(), insert.code(), insert.location(), generation.diagnostics());
    } else if (directive instanceof Directive.FragmentUse use) {
      typemaps.fragments().require(use.name(), use.location());
    } else if (directive instanceof Directive.TypeList list) {
      typeLists.add(list);
    } else if (directive instanceof Directive.Pragma pragma
        && (pragma.language().isEmpty() || pragma.language().equals(flag))) {
      generation
          .diagnostics()
          .warn(
              Warning.NO_EFFECT,
              pragma.location(),
              "%pragma " + pragma.name() + " has no effect in " + title);
    }
  }

  /** The {@code %types} so far. */
  public List<Directive.TypeList> typeLists() {
    return typeLists;
  }
}
