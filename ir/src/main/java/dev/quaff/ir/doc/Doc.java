package dev.quaff.ir.doc;

import java.util.List;

/**
 * One declaration's documentation. Line ends and indentation are kept, since lists and tables
 * depend on them.
 *
 * @param translated false under {@code doxygen:notranslate}, where the only node is the text as
 *     written
 */
public record Doc(List<Node> nodes, boolean translated) {
  /** A part of a comment. */
  public sealed interface Node {}

  /** Characters that stand for themselves. */
  public record Text(String text) implements Node {}

  /** The end of a line of the comment. */
  public record LineEnd() implements Node {}

  /** An HTML tag. The name is in lower case, and the attributes are as written. */
  public record Html(String name, String attributes, boolean closes) implements Node {}

  /** An HTML entity, such as {@code copy}. */
  public record Entity(String name) implements Node {}

  /**
   * A command.
   *
   * @param argument what it is about: a word, a name, a title or a block of code
   * @param option a parameter's direction, code's language, a caption, or the command's own
   *     spelling
   */
  public record Command(Kind kind, String argument, String option, List<Node> body)
      implements Node {
    public Command(Kind kind, String argument) {
      this(kind, argument, "", List.of());
    }
  }

  /** What a command means. */
  public enum Kind {
    BOLD,
    ITALIC,
    CODE,
    CITE,
    BREAK,
    ANCHOR,
    REFERENCE,
    LINK,
    URL,
    IMAGE,
    CODE_BLOCK,
    VERBATIM,
    RAW,
    FORMULA,
    FORMULA_BLOCK,
    HEADING,
    ELSE,
    /** A paragraph that has no label, such as {@code \brief}. */
    PARAGRAPH,
    /** A paragraph whose argument is its label, such as {@code Warning}. */
    LABELLED,
    TITLED,
    ITEM,
    PARAMETER,
    RETURNS,
    THROWS,
    SEE,
    PACKAGE
  }
}
