package dev.quaff.lang.csharp;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.Declared;
import dev.quaff.spi.doc.DocWriter;
import dev.quaff.spi.proxy.Binding;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.Signature;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders a comment as C#'s XML documentation. The first paragraph is the summary. */
final class XmlDoc extends DocWriter {
  private final @Nullable Signature signature;
  private final Map<String, String> parameters = new HashMap<>();
  private final List<String> returns = new ArrayList<>();

  private XmlDoc(@Nullable Signature signature) {
    this.signature = signature;
  }

  /** The comment that goes before a declaration, with its line end; or the empty string. */
  static String of(ProxyContext context, Declared declared) {
    return new XmlDoc(null).comment(context.documentation().of(declared));
  }

  static String of(ProxyContext context, Binding binding) {
    return new XmlDoc(binding.signature())
        .comment(context.documentation().of(binding.signature().call()));
  }

  private String comment(@Nullable Doc doc) {
    if (doc == null) {
      return "";
    }
    List<String> paragraphs =
        Stream.of(write(doc).strip().split("\n{2,}", -1)).filter(each -> !each.isBlank()).toList();
    List<String> parts =
        new ArrayList<>(
            List.of("<summary>" + (paragraphs.isEmpty() ? "" : paragraphs.get(0)) + "</summary>"));
    if (paragraphs.size() > 1) {
      parts.add(
          paragraphs.stream()
              .skip(1)
              .collect(
                  Collectors.joining(
                      "</para>\n<para>", "<remarks>\n<para>", "</para>\n</remarks>")));
    }
    // The compiler wants all of the parameters or none.
    for (Signature.Argument each :
        signature == null || parameters.isEmpty()
            ? List.<Signature.Argument>of()
            : signature.parameters()) {
      parts.add(
          "<param name=\""
              + each.name().replace("@", "")
              + "\">"
              + parameters.getOrDefault(each.slot().parameter().name(), "")
              + "</param>");
    }
    if (!returns.isEmpty()) {
      parts.add("<returns>" + String.join("\n", returns) + "</returns>");
    }
    return String.join("\n", parts)
        .lines()
        .map(line -> ("/// " + line).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** C# also ends a line at U+0085, U+2028 and U+2029, and XML has no control characters. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cntrl}\\x85\\x{2028}\\x{2029}&&[^\n]]", " ");
  }

  @Override
  protected void text(String text) {
    out.append(escaped(text));
  }

  @Override
  protected void styled(Doc.Kind style, String word) {
    String tag = style == Doc.Kind.BOLD ? "b" : style == Doc.Kind.ITALIC ? "i" : "c";
    out.append("<" + tag + ">" + escaped(word).replace('\n', ' ') + "</" + tag + ">");
  }

  /** A space keeps each of its empty lines from parting paragraphs. */
  @Override
  protected void block(Doc.Command command, String code) {
    startBlock();
    out.append("<code>\n").append(escaped(code).replaceAll("\n(?=\n)", "\n ")).append(" \n</code>");
  }

  @Override
  protected void command(Doc.Command command) {
    switch (command.kind()) {
      case PARAMETER -> parameters.put(command.argument(), captured(command.body()).strip());
      case RETURNS -> returns.add(captured(command.body()).strip());
      case URL ->
          out.append(
              "<see href=\""
                  + escaped(command.argument()).replace("\"", "&quot;")
                  + "\">"
                  + escaped(command.option())
                  + "</see>");
      default -> super.command(command);
    }
  }
}
