package dev.quaff.cli;

import dev.quaff.frontend.source.Library;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Gathers the arguments from the command line, the environment and {@code @file}. */
final class Arguments {
  private static final int MAX_FILES = 1000;

  private Arguments() {}

  static List<String> gather(
      List<String> given, Map<String, String> environment, Path workingFolder) {
    Deque<String> pending = new ArrayDeque<>(split(environment.getOrDefault("SWIG_FEATURES", "")));
    String release = environment.getOrDefault("QUAFF_SWIG_VERSION", "").strip();
    if (!release.isEmpty()) {
      // It comes first, so that the flag itself wins.
      pending.push(release);
      pending.push("-swig-version");
    }
    pending.addAll(given);
    List<String> arguments = new ArrayList<>();
    int files = 0;
    while (!pending.isEmpty()) {
      String argument = pending.pop();
      if (!argument.startsWith("@")) {
        arguments.add(argument);
        continue;
      }
      SourceFile file =
          new SourceLoader(workingFolder, List.of(), Library.NONE)
              .read(Path.of(argument.substring(1)), Location.NONE);
      if (file == null || ++files > MAX_FILES) {
        throw new FatalError(
            Location.NONE,
            "the file of arguments '"
                + argument.substring(1)
                + (file == null ? "' does not exist" : "' leads back to itself"));
      }
      List<String> words = split(file.text());
      Collections.reverse(words);
      words.forEach(pending::push);
    }
    return arguments;
  }

  /** Splits at white space. Quotes and backslashes protect it, as in a shell. */
  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at <= text.length()) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      at++;
      if (c == '\\' && at < text.length()) {
        word.append(text.charAt(at++));
      } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = quote == 0 ? c : 0;
      } else if ((quote != 0 && at <= text.length()) || !Character.isWhitespace(c)) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }
}
