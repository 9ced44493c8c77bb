package dev.quaff.lang.java;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.doc.DocWriter;
import dev.quaff.spi.proxy.Binding;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders a comment as Javadoc. */
final class Javadoc extends DocWriter {
  private static final Set<String> TAGS =
      Set.of("author", "deprecated", "example", "since", "version");

  /**
   * What an inline tag cannot hold, because it would end the comment or be read as an escape or a
   * tag.
   */
  private static final Pattern UNSAFE = Pattern.compile("\\*/|\\\\u|(?m)^\\s*[@*]");

  private final Typemaps typemaps;
  private final Declared declared;
  private final @Nullable Signature signature;
  private int preformatted;

  private Javadoc(Typemaps typemaps, Declared declared, @Nullable Signature signature) {
    this.typemaps = typemaps;
    this.declared = declared;
    this.signature = signature;
  }

  /** The comment that goes before a declaration, with its line end; or the empty string. */
  static String of(ProxyContext context, Declared declared) {
    return new Javadoc(context.generation().typemaps(), declared, null)
        .comment(context.documentation().of(declared));
  }

  static String of(ProxyContext context, Binding binding) {
    Signature signature = binding.signature();
    return new Javadoc(context.generation().typemaps(), binding.declared(), signature)
        .comment(context.documentation().of(signature.call()));
  }

  private String comment(@Nullable Doc doc) {
    if (doc == null) {
      return "";
    }
    String text = doc.translated() ? write(doc) : ((Doc.Text) doc.nodes().get(0)).text();
    // javac reads Unicode escapes even in a comment.
    text = text.strip().replace("*/", "*&#47;").replace("\\u", "&#92;u");
    return text.isEmpty()
        ? "/** */\n"
        : text.lines()
            .map(line -> (" * " + line).stripTrailing())
            .collect(Collectors.joining("\n", "/**\n", "\n */\n"));
  }

  @Override
  protected void text(String text) {
    int lineStart = out.lastIndexOf("\n") + 1;
    boolean startsLine = out.substring(lineStart).isBlank() && !text.isBlank();
    if (startsLine && preformatted == 0 && !out.toString().isBlank()) {
      boolean afterGap = lineStart > 1 && out.charAt(lineStart - 2) == '\n';
      out.append(
          afterGap
              ? "<br><br>"
              : text.stripLeading().matches("(?s)([-+*]|\\d+\\.) .*") ? "<br>" : "");
    }
    String escaped = escaped(text).replace("{@", "{&#64;");
    out.append(startsLine ? escaped.replaceFirst("^(\\s*)@", "$1&#64;") : escaped);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String attribute(String text) {
    return "\"" + escaped(text.replace("\"", "")) + "\"";
  }

  @Override
  protected void entity(String name) {
    out.append('&').append(name).append(';');
  }

  @Override
  protected void html(Doc.Html tag) {
    preformatted += !tag.name().matches("pre|table|[uod]l") ? 0 : tag.closes() ? -1 : 1;
    out.append(tag.closes() ? "</" : "<").append(tag.name()).append(tag.attributes()).append('>');
  }

  @Override
  protected void styled(Doc.Kind style, String word) {
    String tag = style == Doc.Kind.BOLD ? "b" : style == Doc.Kind.CODE ? "code" : "i";
    out.append(
        style == Doc.Kind.FORMULA
            ? escaped(word)
            : "<" + tag + ">" + escaped(word) + "</" + tag + ">");
  }

  @Override
  protected void block(Doc.Command command, String code) {
    int depth = 0;
    for (int at = 0; at < code.length() && depth >= 0; at++) {
      depth += code.charAt(at) == '{' ? 1 : code.charAt(at) == '}' ? -1 : 0;
    }
    if (command.kind() == Doc.Kind.FORMULA_BLOCK) {
      text(code);
    } else if (depth != 0 || UNSAFE.matcher(code).find()) {
      out.append("<pre>").append(escaped(code).replace("@", "&#64;")).append("</pre>");
    } else {
      out.append(command.kind() == Doc.Kind.VERBATIM ? "{@literal\n" : "{@code\n")
          .append(code)
          .append("\n}");
    }
  }

  @Override
  protected void command(Doc.Command command) {
    String argument = command.argument();
    switch (command.kind()) {
      case CITE -> styled(Doc.Kind.ITALIC, argument);
      case BREAK -> out.append("<br>");
      case ANCHOR -> out.append("<a id=").append(attribute(argument)).append("></a>");
      case REFERENCE, URL ->
          out.append("<a href=")
              .append(attribute((command.kind() == Doc.Kind.URL ? "" : "#") + argument))
              .append('>')
              .append(escaped(command.option()))
              .append("</a>");
      case IMAGE ->
          out.append("<img src=")
              .append(attribute(argument))
              .append(" alt=")
              .append(attribute(command.option()))
              .append("/>");
      case RAW -> out.append(command.option().equals("htmlonly") ? argument : escaped(argument));
      case LINK -> around("{@link " + reference(argument), command, "}");
      case ITEM -> around("<li>", command, "</li>");
      case TITLED -> around("<p alt=" + attribute(argument) + ">", command, "</p>");
      case LABELLED -> label(command);
      case PARAMETER -> parameter(command);
      case RETURNS -> {
        if (signature != null && signature.result().proxyType(true).equals("void")) {
          super.command(command);
        } else {
          tag("return ", command);
        }
      }
      case THROWS ->
          tag(
              (command.option().equals("exception") ? "exception " : "throws ")
                  + argument.replace("::", ".")
                  + " ",
              command);
      case SEE ->
          tag(
              "see " + reference(argument.replaceFirst("::(?!.*::.*\\()(?=\\w+(\\(|$))", "#")),
              command);
      case PACKAGE -> tag("package " + argument, command);
      default -> super.command(command);
    }
  }

  private void around(String before, Doc.Command command, String after) {
    out.append(before);
    write(command.body());
    out.append(after);
  }

  private void tag(String start, Doc.Command command) {
    around(
        out.substring(out.lastIndexOf("\n") + 1).isBlank() ? "@" + start : "\n@" + start,
        command,
        "");
  }

  private void label(Doc.Command command) {
    String name = command.option().equals("authors") ? "author" : command.option();
    if (TAGS.contains(name)) {
      tag(name + " ", command);
    } else {
      labelled(name.equals("note") ? "Note: " : command.argument() + ": ", command);
    }
  }

  /** An overload for default arguments has only some of the parameters. */
  private void parameter(Doc.Command command) {
    String name = declared.features().isOn("doxygen:nostripparams") ? command.argument() : null;
    for (Signature.Argument each :
        signature == null ? List.<Signature.Argument>of() : signature.parameters()) {
      name = each.slot().parameter().name().equals(command.argument()) ? each.name() : name;
    }
    if (name != null) {
      tag("param " + name + " ", command);
    }
  }

  /** A function's name, with Java's types for those of its parameters. */
  private String reference(String written) {
    int open = written.indexOf('(');
    if (open < 0 || written.endsWith("()") || declared.features().isOn("doxygen:nolinktranslate")) {
      return written;
    }
    return Stream.of(written.substring(open + 1, written.length() - 1).split(",(?![^<]*>)", -1))
        .map(type -> javaType(type.strip()))
        .collect(Collectors.joining(",", written.substring(0, open + 1), ")"));
  }

  private String javaType(String written) {
    Type type = typemaps.tryType(written, declared);
    Expansion found =
        type == null
            ? null
            : typemaps
                .search(List.of(new Operand(type, "", "")), declared)
                .expand("jstype", new Typemaps.Site(declared, Map.of(), new Locals()));
    return found == null ? escaped(written) : found.code().strip();
  }
}
