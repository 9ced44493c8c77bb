package dev.quaff.lang.perl5;

import dev.quaff.ir.doc.Doc;
import dev.quaff.spi.doc.DocWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders a comment as POD. There, indentation makes a paragraph verbatim and a line that starts
 * with {@code =} is a command, so neither may come from the comment's own layout.
 */
final class PodWriter extends DocWriter {
  /** Marks a line of code until the layout is done. No comment has this character. */
  private static final String VERBATIM = "\0";

  /** The same for a line that starts an item of a list. */
  private static final String ITEM = "\1";

  private PodWriter() {}

  static String text(@Nullable Doc doc) {
    return doc == null ? "" : layOut(new PodWriter().write(doc));
  }

  static String escape(String text) {
    return text.replace(">", "\0").replace("<", "E<lt>").replace("\0", "E<gt>");
  }

  private static String layOut(String text) {
    List<String> paragraphs = new ArrayList<>();
    boolean inList = false;
    String flush = text.replaceAll("(?m)^[ \\t]+", "").replaceAll("(?m)^[-*+] +", ITEM);
    for (String paragraph : flush.replace(ITEM, "\n\n" + ITEM).split("\n{2,}", -1)) {
      String body = paragraph.replaceAll("^\n+|\n+$", "");
      if (body.isEmpty()) {
        continue;
      }
      if (body.startsWith(ITEM) != inList) {
        inList = !inList;
        paragraphs.add(inList ? "=over" : "=back");
      }
      if (inList) {
        paragraphs.add("=item *");
      }
      paragraphs.add(
          body.replace(ITEM, "")
              .stripLeading()
              .replaceAll("(?m)^=", "Z<>=")
              .replace(VERBATIM, "    "));
    }
    if (inList) {
      paragraphs.add("=back");
    }
    return String.join("\n\n", paragraphs).replaceAll("(?m) +$", "");
  }

  @Override
  protected void text(String text) {
    out.append(escape(text));
  }

  @Override
  protected void styled(Doc.Kind style, String word) {
    out.append(style == Doc.Kind.BOLD ? "B<" : style == Doc.Kind.ITALIC ? "I<" : "C<");
    out.append(escape(word)).append('>');
  }

  @Override
  protected void block(Doc.Command command, String code) {
    startBlock();
    code.lines().forEach(line -> out.append(VERBATIM).append(line).append('\n'));
    out.append('\n');
  }

  @Override
  protected void command(Doc.Command command) {
    switch (command.kind()) {
      case PARAMETER -> {
        out.append(ITEM);
        styled(Doc.Kind.CODE, "$" + command.argument());
        labelled(": ", command);
      }
      case RETURNS, THROWS, SEE, LABELLED, TITLED -> {
        startBlock();
        super.command(command);
      }
      default -> super.command(command);
    }
  }
}
