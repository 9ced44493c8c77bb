package dev.quaff.ir.text;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The formats of {@code %rename}: {@code prefix_%s}, {@code %(camelcase)s} and the like. */
public final class NameFormat {
  private final Map<String, Pattern> patterns = new HashMap<>();

  public String apply(String format, String name, Location location) {
    if (format.indexOf('%') < 0) {
      return format;
    }
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < format.length()) {
      int end = format.startsWith("%(", at) ? functionEnd(format, at) : -1;
      if (format.startsWith("%s", at)) {
        result.append(name);
        at += 2;
      } else if (end >= 0) {
        result.append(call(format.substring(at + 2, end), name, location));
        at = end + 2;
      } else {
        result.append(format.charAt(at++));
      }
    }
    return result.toString();
  }

  private static int functionEnd(String format, int start) {
    if (format.startsWith("%(regex:", start)) {
      int end = format.indexOf("/)s", start);
      return end < 0 ? -1 : end + 1;
    }
    return format.indexOf(")s", start);
  }

  private String call(String call, String name, Location location) {
    int colon = call.indexOf(':');
    String function = colon < 0 ? call : call.substring(0, colon);
    String argument = colon < 0 ? "" : call.substring(colon + 1);
    String affix = argument.length() < 2 ? "" : argument.substring(1, argument.length() - 1);
    return switch (function) {
      case "uppercase", "upper" -> upper(name);
      case "lowercase", "lower" -> lower(name);
      case "title" -> first(lower(name), true);
      case "firstuppercase" -> first(name, true);
      case "firstlowercase" -> first(name, false);
      case "camelcase", "ctitle" -> camel(name);
      case "lowercamelcase", "lctitle" -> first(camel(name), false);
      case "undercase", "utitle" -> underscored(name);
      case "schemify" -> name.replace('_', '-');
      case "strip" -> name.startsWith(affix) ? name.substring(affix.length()) : name;
      case "rstrip" ->
          name.endsWith(affix) ? name.substring(0, name.length() - affix.length()) : name;
      case "regex" -> substitute(affix, name, location);
      default ->
          throw new FatalError(
              location,
              "'"
                  + function
                  + "' is not a function that %rename knows; 'regex' can express most changes");
    };
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String first(String text, boolean upper) {
    String head = text.isEmpty() ? "" : text.substring(0, 1);
    return (upper ? upper(head) : lower(head)) + text.substring(head.length());
  }

  private static String camel(String name) {
    StringBuilder result = new StringBuilder();
    for (String word : name.split("_", -1)) {
      result.append(first(word, true));
    }
    return result.toString();
  }

  /**
   * Breaks after a small letter before a capital, and after a letter before a digit that is not
   * last.
   */
  private static String underscored(String name) {
    return lower(name.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\\d.)", "_"));
  }

  private String substitute(String patternAndReplacement, String name, Location location) {
    int slash = patternAndReplacement.lastIndexOf('/');
    if (slash < 0) {
      throw new FatalError(location, "a regex format is written regex:/pattern/replacement/");
    }
    Matcher match = pattern(patternAndReplacement.substring(0, slash), location).matcher(name);
    if (!match.find()) {
      return name;
    }
    String replacement = patternAndReplacement.substring(slash + 1);
    StringBuilder result = new StringBuilder();
    char mode = 'E';
    int at = 0;
    while (at < replacement.length()) {
      String piece = replacement.substring(at, at + 1);
      at++;
      if (piece.equals("\\") && at < replacement.length()) {
        char escape = replacement.charAt(at++);
        if ("lLuUE".indexOf(escape) >= 0) {
          mode = escape;
          continue;
        }
        int group = Character.digit(escape, 10);
        if (group > match.groupCount()) {
          throw new FatalError(location, "the pattern has no group " + group);
        }
        piece =
            group < 0 ? String.valueOf(escape) : Objects.requireNonNullElse(match.group(group), "");
      }
      result.append(
          mode == 'U'
              ? upper(piece)
              : mode == 'L' ? lower(piece) : mode == 'E' ? piece : first(piece, mode == 'u'));
      mode = Character.isLowerCase(mode) && !piece.isEmpty() ? 'E' : mode;
    }
    return result.toString();
  }

  public Pattern pattern(String text, Location location) {
    try {
      return patterns.computeIfAbsent(text, key -> Pattern.compile(PcrePatterns.toJava(key)));
    } catch (PatternSyntaxException e) {
      throw new FatalError(
          location, "'" + text + "' is not a regular expression: " + e.getDescription());
    }
  }
}
