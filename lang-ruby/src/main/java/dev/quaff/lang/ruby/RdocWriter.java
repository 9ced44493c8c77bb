package dev.quaff.lang.ruby;

import dev.quaff.ir.doc.Doc;
import dev.quaff.spi.doc.DocWriter;

/** Renders a Doxygen comment in RDoc's markup. */
final class RdocWriter extends DocWriter {
  private boolean inList;

  @Override
  protected void styled(Doc.Kind style, String word) {
    String tag = style == Doc.Kind.BOLD ? "b" : style == Doc.Kind.ITALIC ? "em" : "tt";
    text("<" + tag + ">" + word + "</" + tag + ">");
  }

  @Override
  protected void command(Doc.Command command) {
    switch (command.kind()) {
      case PARAMETER -> item("+" + command.argument() + "+", command);
      case RETURNS -> item("Returns", command);
      case THROWS -> item("Raises " + command.argument(), command);
      case URL -> text("{" + command.option() + "}[" + command.argument() + "]");
      default -> super.command(command);
    }
  }

  /** One entry of a labelled list, on one line, since a further one would need indenting. */
  private void item(String label, Doc.Command command) {
    if (!inList) {
      startBlock();
    } else if (out.charAt(out.length() - 1) != '\n') {
      lineEnd();
    }
    inList = true;
    text(label + ":: " + captured(command.body()).strip().replaceAll("\\s+", " "));
    lineEnd();
  }
}
