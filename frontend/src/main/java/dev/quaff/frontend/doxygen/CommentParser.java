package dev.quaff.frontend.doxygen;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.doc.Doc.Command;
import dev.quaff.ir.doc.Doc.Kind;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.syntax.Directive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one comment. Whatever is malformed stays as text, or draws a warning. */
final class CommentParser {
  /** Hears of a fault, by its line in the comment. */
  interface Complaints {
    void add(Warning warning, int line, String message);
  }

  private static final Pattern COMMAND = Pattern.compile("[\\\\@](f[$\\[{]|[a-zA-Z]+)");
  private static final Pattern ESCAPE =
      Pattern.compile("[\\\\@]([$@\\\\&~<>#%\".*`|]|::)|[\\\\@][{}]");
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)([a-zA-Z]\\w*)((?:\\s+[\\w-]+(?:\\s*=\\s*(?:\"[^\"]*\"|'[^']*'|[^\\s<>]+))?)*)\\s*/?>");
  private static final Pattern OPEN_TAG = Pattern.compile("<(\\w+)");
  private static final Pattern ENTITY = Pattern.compile("&([a-zA-Z]+);");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]*\"");
  private static final Pattern FENCE =
      Pattern.compile("(?s)(```+|~~~+)[{.]*([\\w+]*)}?[ ]*\n(.*?)\\1");
  private static final Pattern MARKDOWN =
      Pattern.compile(
          "`([^`\n]+)`|(?<![\\w*])\\*\\*(\\w[^*\n]*)\\*\\*(?![\\w*])|(?<!\\S)\\*(\\w(?:[^*\n]*\\w)?)\\*(?![\\w*])|\\[([^\\]\n]+)]\\((\\w+://[^)\\s]+)\\)");
  private static final Pattern BLANK_LINE = Pattern.compile("\n *(\n|$)");
  private static final Pattern NEXT_COMMAND = Pattern.compile("\\s*[\\\\@]([a-zA-Z]+)");
  private static final Pattern SPACES = Pattern.compile(" *");
  private static final Pattern WORD = Pattern.compile("\"[^\"\n]*\"|[^\\s<]*");
  private static final Pattern LINE = Pattern.compile(".*");
  private static final Pattern OPTION = Pattern.compile(" ?\\[([^\\]\n]*)]|\\{\\.?([^}\n]*)}");
  private static final Pattern TARGET = Pattern.compile("[\\w:#.~]*(\\([^()]*\\))?");

  /** What a body may not run past. */
  private enum Scope {
    COMMENT,
    PARAGRAPH,
    ITEM,
    LINK
  }

  private final String text;
  private final Features features;
  private final Complaints complaints;
  private int at;

  CommentParser(String text, Features features, Complaints complaints) {
    this.text = text;
    this.features = features;
    this.complaints = complaints;
  }

  List<Doc.Node> parse() {
    return body(Scope.COMMENT);
  }

  private List<Doc.Node> body(Scope scope) {
    List<Doc.Node> nodes = new ArrayList<>();
    while (at < text.length() && !ends(scope)) {
      step(nodes);
    }
    return nodes;
  }

  private boolean ends(Scope scope) {
    if (scope == Scope.COMMENT || " \n\\@".indexOf(text.charAt(at)) < 0) {
      return false;
    }
    Matcher next = look(NEXT_COMMAND);
    String name = next == null ? "" : next.group(1);
    if (scope == Scope.LINK && name.equals("endlink")) {
      return !Character.isWhitespace(text.charAt(at));
    }
    boolean isItem = name.equals("arg") || name.equals("li");
    return look(BLANK_LINE) != null
        || Commands.endsParagraph(name)
        || (scope != Scope.PARAGRAPH && isItem)
        || (scope == Scope.LINK && name.equals("link"));
  }

  private void step(List<Doc.Node> nodes) {
    char c = text.charAt(at);
    boolean isAddress =
        c == '@'
            && at > 0
            && Character.isLetterOrDigit(text.charAt(at - 1))
            && !text.startsWith("@end", at);
    Matcher found;
    if (c == '\n') {
      at++;
      nodes.add(new Doc.LineEnd());
    } else if (Character.isLetterOrDigit(c) || c == ' ' || isAddress) {
      addText(nodes, String.valueOf(text.charAt(at++)));
    } else if ((found = take(COMMAND)) != null) {
      command(found.group(1), nodes);
    } else if ((found = take(ESCAPE)) != null) {
      nodes.add(
          "\"".equals(found.group(1))
              ? new Doc.Entity("quot")
              : new Doc.Text(Objects.requireNonNullElse(found.group(1), "")));
    } else if ((found = look(TAG)) != null
        && Commands.TAGS.contains(found.group(2).toLowerCase(Locale.ROOT))) {
      at = found.end();
      nodes.add(
          new Doc.Html(
              found.group(2).toLowerCase(Locale.ROOT), found.group(3), !found.group(1).isEmpty()));
    } else if ((found = take(ENTITY)) != null) {
      if (Commands.ENTITIES.contains(found.group(1))) {
        nodes.add(new Doc.Entity(found.group(1)));
      }
    } else if ((found = take(FENCE)) != null) {
      nodes.add(new Command(Kind.CODE_BLOCK, found.group(3), found.group(2), List.of()));
    } else if ((found = take(MARKDOWN)) != null) {
      nodes.add(markdown(found));
    } else {
      Matcher open = look(OPEN_TAG);
      if (open != null && Commands.TAGS.contains(open.group(1).toLowerCase(Locale.ROOT))) {
        complain(
            Warning.DOXYGEN_HTML_ERROR,
            "'<" + open.group(1) + "' has no '>', so it is taken as text");
      }
      found = take(QUOTED);
      addText(nodes, found == null ? String.valueOf(text.charAt(at++)) : found.group());
    }
  }

  private static Command markdown(Matcher found) {
    if (found.group(4) != null) {
      return new Command(Kind.URL, found.group(5), found.group(4), List.of());
    }
    int group = found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3;
    return new Command(
        List.of(Kind.CODE, Kind.BOLD, Kind.ITALIC).get(group - 1), found.group(group));
  }

  private static void addText(List<Doc.Node> nodes, String more) {
    if (!nodes.isEmpty() && nodes.get(nodes.size() - 1) instanceof Doc.Text last) {
      nodes.set(nodes.size() - 1, new Doc.Text(last.text() + more));
    } else {
      nodes.add(new Doc.Text(more));
    }
  }

  private void command(String name, List<Doc.Node> nodes) {
    Kind style = Commands.STYLES.get(name);
    if (features.byName().containsKey("doxygen:alias:" + name)) {
      Map<String, Directive.Feature> others = new HashMap<>(features.byName());
      others.remove("doxygen:alias:" + name);
      nodes.addAll(
          new CommentParser(
                  features.text("doxygen:alias:" + name), new Features(others), complaints)
              .parse());
    } else if (features.isOn("doxygen:ignore:" + name)) {
      ignore(name, nodes);
    } else if (style != null) {
      skipSpaces();
      if (text.startsWith("\n", at)) {
        step(nodes);
      }
      nodes.add(new Command(style, plainWord()));
    } else if (Commands.LABELS.containsKey(name) || Commands.PARAGRAPHS.contains(name)) {
      String label = Commands.LABELS.getOrDefault(name, "");
      nodes.add(
          new Command(label.isEmpty() ? Kind.PARAGRAPH : Kind.LABELLED, label, name, paragraph()));
    } else if (Commands.LINES.contains(name)) {
      line();
    } else if (Commands.RAW.contains(name)) {
      nodes.add(new Command(Kind.RAW, until("end" + name), name, List.of()));
    } else if (Commands.MARKS.contains(name)) {
      skipSpaces();
    } else {
      nodes.add(special(name));
    }
  }

  private Doc.Node special(String name) {
    return switch (name) {
      case "n" -> {
        skipSpaces();
        yield new Command(Kind.BREAK, "");
      }
      case "arg", "li" -> {
        skipSpaces();
        yield new Command(Kind.ITEM, "", "", body(Scope.ITEM));
      }
      case "param", "tparam" -> {
        String direction = option();
        yield new Command(Kind.PARAMETER, word(), direction.replace(" ", ""), paragraph());
      }
      case "return", "returns", "result" -> new Command(Kind.RETURNS, "", "", paragraph());
      case "throw", "throws", "exception" -> new Command(Kind.THROWS, word(), name, paragraph());
      case "see", "sa" -> new Command(Kind.SEE, target(), "", body(Scope.PARAGRAPH));
      case "link" -> {
        Command link = new Command(Kind.LINK, target(), "", body(Scope.LINK));
        Matcher next = look(COMMAND);
        at = next != null && next.group(1).equals("endlink") ? next.end() : at;
        yield link;
      }
      case "ref" -> {
        String anchor = plainWord();
        Matcher caption =
            text.startsWith(" \"", at) ? QUOTED.matcher(text).region(at + 1, text.length()) : null;
        yield new Command(
            Kind.REFERENCE,
            anchor,
            caption != null && caption.lookingAt() ? word().replace("\"", "") : anchor,
            List.of());
      }
      case "image" -> {
        word();
        String file = word();
        skipSpaces();
        Command image =
            new Command(Kind.IMAGE, file, text.startsWith("\"", at) ? word() : "", List.of());
        line();
        yield image;
      }
      case "par" -> new Command(Kind.TITLED, line(), "", body(Scope.PARAGRAPH));
      case "package" -> new Command(Kind.PACKAGE, line());
      case "section", "subsection", "subsubsection", "paragraph" ->
          new Command(Kind.HEADING, line().replaceFirst("\\S*\\s*", ""));
      case "code" -> {
        String language = text.startsWith("{", at) ? option() : "";
        yield new Command(Kind.CODE_BLOCK, until("endcode"), language, List.of());
      }
      case "verbatim" -> new Command(Kind.VERBATIM, until("endverbatim"));
      case "f$" -> new Command(Kind.FORMULA, until("f$").strip());
      case "f[", "f{" -> new Command(Kind.FORMULA_BLOCK, until(name.equals("f[") ? "f]" : "f}"));
      case "dot", "msc" -> {
        until("end" + name);
        yield new Doc.Text("");
      }
      case "else" -> new Command(Kind.ELSE, "");
      default -> new Doc.Text(wording(name));
    };
  }

  /**
   * The commands that become fixed words. A binding cannot tell whether a condition holds, so it
   * shows it.
   */
  private String wording(String name) {
    return switch (name) {
      case "if" -> "If: " + line() + " {";
      case "ifnot" -> "If not: " + line() + " {";
      case "elseif" -> "}Else if: " + line() + " {";
      case "endif" -> "}";
      case "cond" -> "Conditional comment: " + line();
      case "endcond" -> "End of conditional comment.";
      case "overload" ->
          "This is an overloaded member function, provided for convenience.\n"
              + "It differs from the above function only in what argument(s) it accepts.";
      default -> {
        complain(
            Warning.DOXYGEN_UNKNOWN_COMMAND,
            "Doxygen has no command '" + name + "', so it is left out");
        skipSpaces();
        yield "";
      }
    };
  }

  private void ignore(String name, List<Doc.Node> nodes) {
    String range =
        Objects.requireNonNullElse(features.option("doxygen:ignore:" + name, "range"), "");
    skipSpaces();
    String inside =
        range.equals("line")
            ? line()
            : range.startsWith("end")
                ? until(range.equals("end") ? "end" + name : range.substring("end:".length()))
                : "";
    if ("parse".equals(features.option("doxygen:ignore:" + name, "contents"))) {
      nodes.addAll(new CommentParser(inside, features, complaints).parse());
    }
  }

  private List<Doc.Node> paragraph() {
    skipSpaces();
    return body(Scope.PARAGRAPH);
  }

  /** The text up to a command, which is passed too. */
  private String until(String end) {
    Matcher found = Pattern.compile("[\\\\@]" + Pattern.quote(end)).matcher(text);
    boolean closed = found.find(at);
    if (!closed) {
      complain(
          Warning.DOXYGEN_COMMAND_EXPECTED, "this block of the comment has no '\\" + end + "'");
    }
    String inside = text.substring(at, closed ? found.start() : text.length());
    at = closed ? found.end() : text.length();
    return inside;
  }

  private String option() {
    Matcher found = take(OPTION);
    return found == null ? "" : Objects.requireNonNullElse(found.group(1), found.group(2));
  }

  private String word() {
    return next(WORD);
  }

  /** A word without the punctuation of the sentence around it. */
  private String plainWord() {
    String word = word();
    String bare =
        word.endsWith("...")
            ? word
            : word.replaceFirst(word.contains("(") ? "(?<=.)[.,:;!?]+$" : "(?<=.)[.,:;!?)]+$", "");
    at -= word.length() - bare.length();
    return bare;
  }

  private String target() {
    return next(TARGET);
  }

  private String line() {
    return next(LINE).strip();
  }

  /** What a pattern that always matches takes after any spaces. */
  private String next(Pattern pattern) {
    skipSpaces();
    return Objects.requireNonNull(take(pattern)).group();
  }

  private void skipSpaces() {
    take(SPACES);
  }

  private @Nullable Matcher look(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
    return matcher.lookingAt() ? matcher : null;
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = look(pattern);
    at = matcher == null ? at : matcher.end();
    return matcher;
  }

  private void complain(Warning warning, String message) {
    complaints.add(
        warning, (int) text.substring(0, at).chars().filter(c -> c == '\n').count(), message);
  }
}
