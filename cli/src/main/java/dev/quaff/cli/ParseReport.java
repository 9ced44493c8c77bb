package dev.quaff.cli;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;

/** What {@code -debug-parse} prints. It looks inside templates too, which later passes do not. */
final class ParseReport {
  private final PrintStream out;
  private int declarations;
  private int skipped;

  private ParseReport(PrintStream out) {
    this.out = out;
  }

  static void print(List<Node> nodes, PrintStream out) {
    ParseReport report = new ParseReport(out);
    nodes.forEach(report::count);
    out.println(report.declarations + " declarations, " + report.skipped + " not understood");
  }

  private void count(Node node) {
    if (node instanceof Declaration.Template template) {
      count(template.subject());
    } else if (node instanceof Declaration.Namespace namespace) {
      namespace.members().forEach(this::count);
    } else if (node instanceof Directive.Import imported) {
      imported.members().forEach(this::count);
    } else if (node instanceof Declaration
        && !(node instanceof Declaration.AccessLabel)
        && !node.location().file().isLibrary()) {
      declarations++;
      if (node instanceof Declaration.ClassDecl type) {
        Objects.requireNonNullElse(type.members(), List.<Node>of()).forEach(this::count);
      } else if (node instanceof Declaration.Skipped skip
          && (skip.warning() == Warning.DECLARATION_SKIPPED
              || skip.warning() == Warning.LANG_RETURN_TYPE)) {
        skipped++;
        out.println(skip.location() + ": " + skip.message());
      }
    }
  }
}
