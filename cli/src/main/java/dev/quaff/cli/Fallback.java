package dev.quaff.cli;

import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.source.Neighbours;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.select.UnknownNames;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an input needs the headers that its own headers include. It does only where it
 * would otherwise fail, so that an interface which works without them keeps its API.
 */
final class Fallback {
  private Fallback() {}

  /** The analysis that reads those headers, if that does better than {@code first} has done. */
  static @Nullable Analysis of(Analysis plain, Analysis.Result first, List<SourceFile> sources) {
    List<Preprocessed.Include> unfollowed = first.unfollowed();
    int faults = plain.diagnostics().faults();
    ModuleModel module = first.module();
    Set<String> unknown =
        module == null || unfollowed.isEmpty() ? Set.of() : UnknownNames.in(module);
    if (faults == 0 && (unknown.isEmpty() || opensNamespaces(plain.loader(), unknown))) {
      return null;
    }
    Neighbours neighbours =
        new Neighbours(plain.loader(), Predefined.includeFolders(plain.flags()));
    Analysis trial = plain.following(neighbours, new Diagnostics());
    try {
      if (unfollowed.stream()
          .allMatch(
              each ->
                  neighbours.find(each.name(), each.quoted(), false, each.at().file(), each.at())
                      == null)) {
        return null;
      }
      ModuleModel better = trial.run(sources, "").module();
      int left = trial.diagnostics().faults();
      boolean helps =
          left < faults
              || (left == faults && better != null && UnknownNames.anyIsScoped(unknown, better));
      return helps ? plain.following(neighbours, plain.diagnostics()) : null;
    } catch (FatalError e) {
      // The first reading stands, with its own messages.
      return null;
    }
  }

  /** After a using-directive, the compiler finds a namespace's types by their short names. */
  private static boolean opensNamespaces(SourceLoader loader, Set<String> words) {
    String using =
        "using\\s+(namespace\\s+(?!std\\b)|[\\w:]*::(" + String.join("|", words) + ")\\s*;)";
    Pattern anywhere = Pattern.compile(using);
    Pattern atFileScope = Pattern.compile("(?m)^" + using);
    return loader.loaded().stream()
        .anyMatch(
            file -> (file.isInterface() ? anywhere : atFileScope).matcher(file.text()).find());
  }
}
