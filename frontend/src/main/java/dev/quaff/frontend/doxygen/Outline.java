package dev.quaff.frontend.doxygen;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as its words, brackets and Doxygen comments. Comments are found from a declaration's
 * location in this, so the preprocessor and the parser need not carry them.
 */
final class Outline {
  enum Kind {
    WORD,
    MARK,
    DIRECTIVE,
    LEADING,
    TRAILING
  }

  /** A comment's text is without its markers, and {@code lastLine} is where it ends. */
  record Part(Kind kind, String text, int line, int column, int lastLine) {
    boolean is(String marks) {
      return kind == Kind.MARK && marks.contains(text);
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  Outline(SourceFile file) {
    this.text = file.text();
    while (at < text.length()) {
      step();
    }
  }

  List<Part> parts() {
    return parts;
  }

  /** The first part that starts at a location or after it. */
  int indexOf(Location location) {
    Part key = new Part(Kind.WORD, "", location.line(), location.column(), 0);
    int found =
        Collections.binarySearch(
            parts, key, Comparator.comparingInt(Part::line).thenComparingInt(Part::column));
    return found < 0 ? -found - 1 : found;
  }

  private void step() {
    char c = text.charAt(at);
    if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      String body = text.substring(at + 2, close < 0 ? text.length() : close);
      boolean isDoc = body.startsWith("!") || (body.startsWith("*") && !body.startsWith("**"));
      comment(
          isDoc ? body.substring(1).replaceFirst("\\*+$", "") : null,
          false,
          close < 0 ? text.length() : close + 2);
    } else if (text.startsWith("//", at)) {
      String body = text.substring(at + 2, endOfLine());
      boolean isDoc = body.startsWith("!") || (body.startsWith("/") && !body.startsWith("//"));
      comment(isDoc ? body.substring(1) : null, true, endOfLine());
    } else if (c == '#' && text.substring(lineStart, at).isBlank()) {
      add(Kind.DIRECTIVE, text.substring(at + 1, endOfLine()).strip(), at + 1);
    } else if (c == '"' || (c == '\'' && (at == 0 || !Character.isDigit(text.charAt(at - 1))))) {
      int end = at + 1;
      while (end < text.length() && text.charAt(end) != c && text.charAt(end) != '\n') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      moveTo(Math.min(end + 1, text.length()));
    } else if (Character.isJavaIdentifierPart(c)) {
      int end = at;
      while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
        end++;
      }
      add(Kind.WORD, text.substring(at, end), end);
    } else if ("(){}[];,%".indexOf(c) >= 0) {
      add(Kind.MARK, String.valueOf(c), at + 1);
    } else {
      moveTo(at + 1);
    }
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void comment(@Nullable String body, boolean isLine, int end) {
    if (body == null) {
      moveTo(end);
      return;
    }
    Kind kind = body.startsWith("<") ? Kind.TRAILING : Kind.LEADING;
    String content = kind == Kind.TRAILING ? body.substring(1) : body;
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (isLine && last != null && last.kind == kind && last.lastLine == line - 1) {
      parts.set(
          parts.size() - 1,
          new Part(kind, last.text + "\n" + content, last.line, last.column, line));
      moveTo(end);
    } else {
      add(kind, isLine ? content : undecorated(content), end);
    }
  }

  /** Takes away the column of stars, if the comment has one. Otherwise a star may start an item. */
  private static String undecorated(String body) {
    List<String> rest = body.lines().skip(1).filter(each -> !each.isBlank()).toList();
    boolean starred =
        2 * rest.stream().filter(each -> each.stripLeading().startsWith("*")).count() > rest.size();
    return starred ? body.replaceAll("\n[ \t]*\\*", "\n") : body;
  }

  private void add(Kind kind, String content, int end) {
    int firstLine = line;
    int column = at - lineStart + 1;
    moveTo(end);
    parts.add(new Part(kind, content, firstLine, column, line));
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      if (text.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
  }
}
