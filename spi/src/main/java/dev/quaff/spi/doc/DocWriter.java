package dev.quaff.spi.doc;

import dev.quaff.ir.doc.Doc;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders a comment as plain text. A language overrides the parts that it has markup for. */
public class DocWriter {
  private static final Map<String, String> ENTITIES =
      Stream.of(
              "amp=&",
              "apos='",
              "copy=(C)",
              "deg=°",
              "ge=>=",
              "gt=>",
              "larr=<--",
              "ldquo=\"",
              "le=<=",
              "lsquo=`",
              "lt=<",
              "mdash=--",
              "micro=µ",
              "minus=-",
              "nbsp= ",
              "ndash=-",
              "plusmn=±",
              "quot=\"",
              "rarr=-->",
              "rdquo=\"",
              "reg=(R)",
              "rsquo='",
              "sdot=.",
              "sim=~",
              "times=x",
              "trade= TM")
          .collect(
              Collectors.toMap(
                  pair -> pair.substring(0, pair.indexOf('=')),
                  pair -> pair.substring(pair.indexOf('=') + 1)));

  /** The text so far. */
  protected final StringBuilder out = new StringBuilder();

  private boolean joinsNextLine;

  /** A writer is for one comment. */
  public DocWriter() {}

  /** The text, without the empty lines at its end. */
  public String write(Doc doc) {
    write(doc.nodes());
    if (doc.translated()) {
      lineEnd();
    }
    return out.toString().replaceFirst("\n+$", "");
  }

  /** Adds some nodes. */
  protected final void write(List<Doc.Node> nodes) {
    for (Doc.Node node : nodes) {
      boolean joins = joinsNextLine;
      joinsNextLine = false;
      if (node instanceof Doc.Text text) {
        text(text.text());
      } else if (node instanceof Doc.Html html) {
        html(html);
      } else if (node instanceof Doc.Entity entity) {
        entity(entity.name());
      } else if (node instanceof Doc.Command command) {
        command(command);
      } else if (!joins) {
        lineEnd();
      }
    }
  }

  /** What some nodes give, which is not added. */
  protected final String captured(List<Doc.Node> nodes) {
    int start = out.length();
    out.append('.');
    write(nodes);
    String text = out.substring(start + 1);
    out.setLength(start);
    return text;
  }

  /** Adds characters that must stand for themselves. */
  protected void text(String text) {
    out.append(text);
  }

  /** Ends a line, without its last spaces. */
  protected void lineEnd() {
    trimLine();
    out.append('\n');
  }

  private void trimLine() {
    while (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
      out.setLength(out.length() - 1);
    }
  }

  /** Makes what follows start after an empty line. */
  protected final void startBlock() {
    trimLine();
    while (!out.isEmpty()
        && !(out.length() > 1 && out.substring(out.length() - 2).equals("\n\n"))) {
      out.append('\n');
    }
  }

  /** Adds an entity. */
  protected void entity(String name) {
    text(ENTITIES.getOrDefault(name, ""));
  }

  /** Adds a tag. */
  protected void html(Doc.Html tag) {
    if (!tag.closes()) {
      text(
          switch (tag.name()) {
            case "br", "p" -> "\n";
            case "li" -> "- ";
            case "td", "th" -> "| ";
            default -> "";
          });
    }
  }

  /** Adds a word that is in a style. */
  protected void styled(Doc.Kind style, String word) {
    text(word);
  }

  /** Adds lines of code, which have no margin. */
  protected void block(Doc.Command command, String code) {
    startBlock();
    text(code.replaceAll("(?m)^(?=.)", "    "));
  }

  /** Adds a label, and the command's body. */
  protected final void labelled(String label, Doc.Command command) {
    text(label);
    write(command.body());
  }

  /** Adds a command. */
  protected void command(Doc.Command command) {
    String argument = command.argument();
    switch (command.kind()) {
      case BOLD, ITALIC, CODE, FORMULA -> styled(command.kind(), argument);
      case HEADING -> styled(Doc.Kind.BOLD, argument);
      case CITE -> text("'" + argument + "'");
      case REFERENCE -> text("'" + command.option() + "'");
      case BREAK -> out.append('\n');
      case URL -> text(command.option() + " (" + argument + ")");
      case IMAGE ->
          text(
              "Image: "
                  + argument
                  + (command.option().isEmpty() ? "" : "(" + command.option() + ")"));
      case CODE_BLOCK, VERBATIM, FORMULA_BLOCK ->
          block(command, argument.stripTrailing().stripIndent().replaceFirst("^\n+", ""));
      case RAW -> text(argument);
      case ELSE -> {
        text("}Else:  {");
        joinsNextLine = true;
      }
      case LINK, PARAGRAPH -> labelled(argument, command);
      case LABELLED -> labelled(argument + ": ", command);
      case TITLED -> labelled("Title: " + argument, command);
      case ITEM -> labelled("* ", command);
      case PARAMETER -> labelled(argument + ": ", command);
      case RETURNS -> labelled("Returns: ", command);
      case THROWS -> labelled("Throws: " + argument + " ", command);
      case SEE -> labelled("See also: " + argument, command);
      case ANCHOR, PACKAGE -> {}
    }
  }
}
