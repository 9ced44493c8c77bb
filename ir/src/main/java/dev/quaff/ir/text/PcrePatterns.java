package dev.quaff.ir.text;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Interface files have PCRE's regular expressions. This rewrites what Java spells otherwise. */
final class PcrePatterns {
  private static final Map<String, String> POSIX_CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "Alnum"),
          Map.entry("alpha", "Alpha"),
          Map.entry("ascii", "ASCII"),
          Map.entry("blank", "Blank"),
          Map.entry("cntrl", "Cntrl"),
          Map.entry("digit", "Digit"),
          Map.entry("graph", "Graph"),
          Map.entry("lower", "Lower"),
          Map.entry("print", "Print"),
          Map.entry("punct", "Punct"),
          Map.entry("space", "Space"),
          Map.entry("upper", "Upper"),
          Map.entry("xdigit", "XDigit"));

  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)(\\w+):]");
  private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?(?:P?<(\\w+)>|'(\\w+)')");
  private static final Pattern NAMED_REFERENCE = Pattern.compile("\\(\\?P=(\\w+)\\)|\\\\k<(\\w+)>");
  private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*\\)");
  private static final Pattern COUNT = Pattern.compile("\\{\\d+(,\\d*)?}");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(Q.*?(\\\\E|$)|[pPx]\\{[^}]*}|.)");
  private static final Pattern SET_START = Pattern.compile("\\[\\^?]?");

  private final String source;
  private final StringBuilder java = new StringBuilder();
  private int at;

  private PcrePatterns(String source) {
    this.source = source;
  }

  static String toJava(String pcre) {
    PcrePatterns rewriter = new PcrePatterns(pcre);
    while (rewriter.at < pcre.length()) {
      rewriter.rewriteItem();
    }
    return rewriter.java.toString();
  }

  private void rewriteItem() {
    Matcher reference = take(NAMED_REFERENCE);
    if (reference != null) {
      java.append("\\k<").append(groupName(reference)).append('>');
      return;
    }
    Matcher group = take(NAMED_GROUP);
    if (group != null) {
      java.append("(?<").append(groupName(group)).append('>');
    } else if (copy(SET_START)) {
      rewriteSet();
    } else if (take(COMMENT) == null && !copy(ESCAPE) && !copy(COUNT)) {
      copyCharacter("{");
    }
  }

  /** Within a set, PCRE has no nested sets and no intersection. */
  private void rewriteSet() {
    while (at < source.length() && source.charAt(at) != ']') {
      Matcher posix = take(POSIX_CLASS);
      if (posix != null) {
        java.append(posixClass(posix.group(2), !posix.group(1).isEmpty()));
      } else if (!copy(ESCAPE)) {
        copyCharacter("[&");
      }
    }
  }

  private static String posixClass(String name, boolean negated) {
    if (name.equals("word")) {
      return negated ? "\\W" : "\\w";
    }
    return (negated ? "\\P{" : "\\p{") + POSIX_CLASSES.getOrDefault(name, name) + "}";
  }

  /** Java allows only letters and digits, and a letter first. */
  private static String groupName(Matcher match) {
    return "g" + Objects.requireNonNullElse(match.group(1), match.group(2)).replace("_", "0u");
  }

  private void copyCharacter(String needEscape) {
    char next = source.charAt(at++);
    if (needEscape.indexOf(next) >= 0) {
      java.append('\\');
    }
    java.append(next);
  }

  private boolean copy(Pattern pattern) {
    Matcher match = take(pattern);
    if (match != null) {
      java.append(match.group());
    }
    return match != null;
  }

  /** Moves past a match that starts here, or gives null. */
  private @Nullable Matcher take(Pattern pattern) {
    Matcher match = pattern.matcher(source).region(at, source.length());
    if (!match.lookingAt()) {
      return null;
    }
    at = match.end();
    return match;
  }
}
