package dev.quaff.spi;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.doc.Docs;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Node;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.List;

/**
 * Everything that a language needs for one run.
 *
 * @param typemaps finds and expands typemaps, and holds the model, the diagnostics and the sections
 * @param syntax the input as it was written, with what is not wrapped
 * @param docs the Doxygen comments; none without {@code -doxygen}
 * @param paths where the files belong
 */
public record Generation(
    Typemaps typemaps,
    List<Node> syntax,
    Docs docs,
    Flags flags,
    OutputPaths paths,
    OutputFiles files,
    Renderer renderer) {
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
