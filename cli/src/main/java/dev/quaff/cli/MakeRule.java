package dev.quaff.cli;

import dev.quaff.ir.diag.SourceFile;
import java.util.List;

/** The rule that the {@code -M} flags write. */
final class MakeRule {
  private MakeRule() {}

  static String of(String target, List<SourceFile> dependencies, boolean phony) {
    StringBuilder rule = new StringBuilder(escape(target)).append(':');
    dependencies.forEach(file -> rule.append(" \\\n  ").append(escape(file.name())));
    rule.append('\n');
    if (phony) {
      dependencies.forEach(file -> rule.append('\n').append(escape(file.name())).append(":\n"));
    }
    return rule.toString();
  }

  private static String escape(String path) {
    return path.replace("$", "$$").replace(" ", "\\ ").replace("#", "\\#");
  }
}
