package dev.quaff.lang.go;

import dev.quaff.ir.doc.Doc;
import dev.quaff.spi.doc.DocWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders a comment as a doc comment, in the form that gofmt leaves alone. */
final class GoDoc extends DocWriter {
  private GoDoc() {}

  /** The comment's lines, each with its slashes. */
  static List<String> of(@Nullable Doc doc) {
    if (doc == null) {
      return List.of();
    }
    // A backquote would pass for the start of a raw string, and gofmt turns two quotes into one.
    String text =
        new GoDoc()
            .write(doc)
            .replace('`', '\'')
            .replaceAll("'{2,}", "\"")
            .replaceAll("[\\p{Cntrl}\\x{FEFF}&&[^\n\t]]", " ");
    List<String> paragraphs =
        new ArrayList<>(
            List.of(
                text.replaceAll("(?m)^ +|[ \t]+$", "")
                    .replaceAll("^\n+|\n+$", "")
                    .split("\n{2,}", -1)));
    // gofmt would take such a line for a heading.
    paragraphs.replaceAll(
        each -> paragraphs.size() > 2 && each.matches("\\p{Lu}.*[\\p{L}\\d]") ? each + "." : each);
    return String.join("\n\n", paragraphs)
        .lines()
        .map(line -> line.isEmpty() || line.startsWith("\t") ? "//" + line : "// " + line)
        .toList();
  }

  @Override
  protected void block(Doc.Command command, String code) {
    startBlock();
    text(code.replaceAll("(?m)^(?=.)", "\t") + "\n\n");
  }
}
