package dev.quaff.spi;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.doc.Docs;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Node;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a language needs for one run.
 *
 * @param typemaps finds and expands typemaps, and holds the model, the diagnostics and the sections
 * @param syntax the input as it was written, with what is not wrapped
 * @param docs the Doxygen comments; none without {@code -doxygen}
 * @param paths where the files belong
 * @param inputs finds the files that a language reads itself
 */
public record Generation(
    Typemaps typemaps,
    List<Node> syntax,
    Docs docs,
    Flags flags,
    OutputPaths paths,
    OutputFiles files,
    Renderer renderer,
    InputFinder inputs) {
  /** A run that can read no more files. */
  public Generation(
      Typemaps typemaps,
      List<Node> syntax,
      Docs docs,
      Flags flags,
      OutputPaths paths,
      OutputFiles files,
      Renderer renderer) {
    this(typemaps, syntax, docs, flags, paths, files, renderer, (name, at) -> null);
  }

  /** Finds a file as {@code %include} does. */
  public interface InputFinder {
    /** Gives null if there is no such file. */
    @Nullable SourceFile find(String name, Location at);
  }

  /** The text of a file that a directive at some place names, or null if there is none. */
  public @Nullable String readInput(String name, Location at) {
    SourceFile file = inputs.find(name, at);
    return file == null ? null : file.text();
  }

  /** What is to be wrapped. */
  public ModuleModel module() {
    return typemaps.module();
  }

  /** Where errors and warnings go. After an error no file is written. */
  public Diagnostics diagnostics() {
    return typemaps.diagnostics();
  }

  /** Whether comments were read, as {@code -doxygen} and {@code -auto} ask. */
  public boolean isDocumented() {
    return !docs.equals(Docs.NONE);
  }

  /** Tidies a function of generated C, as tightly as {@code -fcompact} asks. */
  public String layOut(String code) {
    return CodeLayout.indent(code, flags.has("fcompact") || flags.has("small"));
  }
}
