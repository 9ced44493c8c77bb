package dev.quaff.lang.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of a tree in order, numbered and escaped, for the template. */
public final class Document {
  /** It changes only if a reader of the version before would go wrong. */
  private static final int FORMAT = 1;

  /**
   * A tag.
   *
   * @param attributes each with a space before it; null in an end tag
   */
  public record Line(String indent, String tag, @Nullable String attributes, boolean isEmpty) {
    /** Whether it is an end tag. */
    public boolean closes() {
      return attributes == null;
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private int count;

  private Document() {}

  static Document of(Element top) {
    Document document = new Document();
    document.add(top, "");
    return document;
  }

  /** The tags. */
  public List<Line> lines() {
    return lines;
  }

  private void add(Element element, String indent) {
    if (element.tag.equals("base")) {
      open(indent, "base", pair("name", element.attributes.getOrDefault("name", "")), true);
      return;
    }
    String inner = indent + "  ";
    open(
        indent, element.tag, indent.isEmpty() ? pair("format", String.valueOf(FORMAT)) : "", false);
    open(inner, "attributelist", "", false);
    element.attributes.forEach(
        (name, value) ->
            open(inner + "  ", "attribute", pair("name", name) + pair("value", value), true));
    element.lists.forEach(
        (name, items) -> {
          open(inner + "  ", name, "", false);
          items.forEach(item -> add(item, inner + "    "));
          close(inner + "  ", name);
        });
    close(inner, "attributelist");
    element.children.forEach(child -> add(child, inner));
    close(indent, element.tag);
  }

  /** Readers expect an address. It is made from the number, so that runs agree. */
  private void open(String indent, String tag, String attributes, boolean isEmpty) {
    count++;
    String identity =
        pair("id", String.valueOf(count)) + pair("addr", "0x" + Integer.toHexString(count));
    lines.add(new Line(indent, tag, attributes + identity, isEmpty));
  }

  private void close(String indent, String tag) {
    lines.add(new Line(indent, tag, null, false));
  }

  private static String pair(String name, String value) {
    StringBuilder text = new StringBuilder(" ").append(name).append("=\"");
    value.codePoints().forEach(c -> text.append(escaped(c)));
    return text.append('"').toString();
  }

  /** XML 1.0 has no way to write most control characters, so they take C's. */
  private static String escaped(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\t', '\n', '\r' -> "&#" + c + ";";
      case 0xFFFE, 0xFFFF -> "\\u" + Integer.toHexString(c);
      default ->
          c < ' ' ? "\\" + Integer.toOctalString(c + 01000).substring(1) : Character.toString(c);
    };
  }
}
