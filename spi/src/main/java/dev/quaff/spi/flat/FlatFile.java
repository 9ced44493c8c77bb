package dev.quaff.spi.flat;

import dev.quaff.ir.SwigRelease;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.output.Sections;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts the C file together, from the sections that the user and the wrappers have filled. */
public final class FlatFile {
  private static final String DIRECTOR = "director";
  private static final String DIRECTOR_HEADER = "director_h";

  /** The file, for the template. */
  public record View(
      List<String> macros, Sections sections, String directors, SwigRelease release) {
    /** The file of a run that follows the default release. */
    public View(List<String> macros, Sections sections, String directors) {
      this(macros, sections, directors, SwigRelease.DEFAULT);
    }
  }

  private final Generation generation;
  private final Typemaps typemaps;

  /** Defines the sections that only these languages have. */
  public FlatFile(Generation generation) {
    this.generation = generation;
    this.typemaps = generation.typemaps();
    typemaps.sections().define(DIRECTOR);
    typemaps.sections().define(DIRECTOR_HEADER);
  }

  /** Whether the module turns directors on. */
  public boolean hasDirectors() {
    ModuleModel module = generation.module();
    return module.dialect().cplusplus() && Attribute.isSet(module.options(), "directors");
  }

  /** Carries out a directive that adds C code, and ignores any other. */
  public void follow(Directive directive) {
    if (directive instanceof Directive.Insert insert) {
      typemaps
          .sections()
          .insert(insert.section(), insert.code(), insert.location(), generation.diagnostics());
    } else if (directive instanceof Directive.FragmentUse use) {
      typemaps.fragments().require(use.name(), use.location());
    }
  }

  /**
   * Adds the file to the output, for a language without directors. {@code macro} is the language's
   * own.
   */
  public void write(String macro) {
    generation.files().add(generation.paths().wrapper(), render(List.of(macro), ""));
  }

  /**
   * Adds the file to the output, and the directors' header if there are any.
   *
   * @param macro the language's own, such as {@code SWIGJAVA}
   * @param finish changes the whole text last
   */
  public void write(String macro, FlatDirectors directors, UnaryOperator<String> finish) {
    List<String> macros = new ArrayList<>(List.of(macro));
    String header = "";
    if (hasDirectors()) {
      macros.add("SWIG_DIRECTORS");
      typemaps.fragments().require("quaff_directors", Location.NONE);
      header = directors.header();
      generation.files().add(generation.paths().header(), header);
    }
    generation.files().add(generation.paths().wrapper(), finish.apply(render(macros, header)));
  }

  private String render(List<String> macros, String directors) {
    typemaps.fragments().requireNamedIn(generation.syntax(), generation::readInput);
    SwigRelease release = generation.module().dialect().release();
    View view = new View(macros, typemaps.sections(), directors, release);
    return generation.renderer().render("flat_file", view);
  }
}
