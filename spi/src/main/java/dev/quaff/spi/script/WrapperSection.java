package dev.quaff.spi.script;

import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import dev.quaff.spi.Generation;
import dev.quaff.spi.Renderer;
import dev.quaff.typemaps.output.Sections;
import java.util.HashSet;
import java.util.Set;

/** Names a module's C functions, and adds them to its wrapper section. */
public final class WrapperSection {
  /** What to give {@code $cleanup} as its value, until the cleanup is known. */
  public static final String CLEANUP = "QUAFF_CLEANUP";

  private final Generation generation;
  private final Set<String> names = new HashSet<>();

  /** Starts with no name taken. */
  public WrapperSection(Generation generation) {
    this.generation = generation;
  }

  /** A C name that no other function has. {@code A::b_c} and {@code A_b::c} would share one. */
  public String uniqueName(String wanted) {
    String stem = CodeText.isIdentifier(wanted) ? wanted : Mangler.identifier(wanted);
    String name = stem;
    for (int number = 2; !names.add(name); number++) {
      name = stem + "_" + number;
    }
    return name;
  }

  /** Renders a function, lays it out and adds it. */
  public void emit(String template, Object view) {
    Renderer renderer = generation.renderer();
    generation
        .typemaps()
        .sections()
        .add(
            Sections.WRAPPER,
            renderer.later(() -> generation.layOut(renderer.render(template, view)) + "\n"));
  }
}
