package dev.quaff.cli;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Suggestions;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/**
 * A command line that has been read: the flags, the language that they choose, and the input files.
 */
record Invocation(
    Flags flags, @Nullable Language language, List<Language> companions, List<String> inputs) {
  /** The arguments before {@code --}. The rest are for the compiler that {@code -build} runs. */
  static List<String> own(List<String> arguments) {
    return arguments.contains("--") ? arguments.subList(0, arguments.indexOf("--")) : arguments;
  }

  static Invocation parse(List<String> all, List<Language> languages) {
    List<String> arguments = own(all);
    Map<String, Flag> known = new LinkedHashMap<>();
    GeneralFlags.ALL.forEach(flag -> known.put(flag.name(), flag));
    Language chosen = null;
    for (Language language : languages) {
      boolean named = false;
      for (String spelling : language.spellings()) {
        known.put(spelling, Flag.of(spelling, ""));
        named |= arguments.contains("-" + spelling);
      }
      for (Flag flag : language.sideFlags()) {
        known.put(flag.name(), flag);
      }
      if (named) {
        if (chosen != null) {
          throw usage(
              "-"
                  + chosen.flag()
                  + " and -"
                  + language.flag()
                  + " are both given; run once for each language");
        }
        chosen = language;
        language.flags().forEach(flag -> known.put(flag.name(), flag));
      }
    }
    if (chosen == null && arguments.contains("-co")) {
      chosen = forCheckOut(arguments, languages);
    }
    Options options = new Options();
    List<String> words = regularise(arguments, known, languages, options);
    try {
      CommandLine line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, words.toArray(new String[0]));
      List<Flags.Given> given = new ArrayList<>();
      for (Option option : line.getOptions()) {
        given.add(new Flags.Given(option.getLongOpt(), option.getValue("")));
      }
      for (int at = arguments.size() + 1; at < all.size(); at++) {
        given.add(new Flags.Given("--", all.get(at)));
      }
      Flags flags = new Flags(given);
      return new Invocation(flags, chosen, companions(flags, languages), line.getArgList());
    } catch (ParseException e) {
      throw usage(String.valueOf(e.getMessage()));
    }
  }

  /**
   * {@code -co} needs no language flag. The file's folder may name a language, as in {@code
   * python/pyrun.swg}; and any language can give a file that all share.
   */
  private static @Nullable Language forCheckOut(List<String> arguments, List<Language> languages) {
    for (Language language : languages) {
      if (arguments.stream().anyMatch(argument -> argument.startsWith(language.flag() + "/"))) {
        return language;
      }
    }
    return languages.isEmpty() ? null : languages.get(0);
  }

  /** The modules that add files of their own to this run. */
  private static List<Language> companions(Flags flags, List<Language> languages) {
    return languages.stream()
        .filter(each -> each.sideFlags().stream().anyMatch(flag -> flags.has(flag.name())))
        .toList();
  }

  /** Rewrites SWIG's forms, {@code -name value} and {@code -Ivalue}, as {@code --name=value}. */
  private static List<String> regularise(
      List<String> arguments, Map<String, Flag> known, List<Language> languages, Options options) {
    List<String> words = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(arguments);
    while (!pending.isEmpty()) {
      String argument = pending.pop();
      if (!argument.startsWith("-")) {
        words.add(argument);
        continue;
      }
      if (argument.startsWith("-std=")) {
        pending.push(argument.substring("-std=".length()));
        argument = "-std";
      } else if (argument.equals("-w") && !hasWarningList(pending)) {
        // A build's variable for the list may be empty.
        continue;
      }
      String name = OldSpellings.current(argument.substring(argument.startsWith("--") ? 2 : 1));
      boolean joined =
          !known.containsKey(name)
              && name.length() > 1
              && GeneralFlags.JOINED.contains(name.substring(0, 1))
              && isJoinedValue(name);
      Flag flag = known.get(joined ? name.substring(0, 1) : name);
      if (flag == null) {
        throw unknown(argument, name, known.keySet(), languages);
      }
      options.addOption(
          Option.builder().longOpt(flag.name()).hasArg(!flag.argument().isEmpty()).get());
      if (flag.argument().isEmpty()) {
        words.add("--" + name);
      } else if (joined || (!pending.isEmpty() && !pending.getFirst().startsWith("-"))) {
        words.add("--" + flag.name() + "=" + (joined ? name.substring(1) : pending.pop()));
      } else if (name.equals("external-runtime")) {
        words.add("--" + name + "=");
      } else {
        throw usage(argument + " needs a value: " + argument + " <" + flag.argument() + ">");
      }
    }
    return words;
  }

  private static boolean hasWarningList(Deque<String> pending) {
    return !pending.isEmpty() && isJoinedValue("w" + pending.getFirst());
  }

  /** Keeps a misspelt flag such as {@code -wall} from passing as {@code -w} with a value. */
  private static boolean isJoinedValue(String name) {
    return switch (name.charAt(0)) {
      case 'w' ->
          name.substring(1).chars().allMatch(c -> Character.isDigit(c) || "+-,".indexOf(c) >= 0);
      case 'l' -> name.contains(".");
      default -> true;
    };
  }

  private static FatalError unknown(
      String argument, String name, Set<String> known, List<Language> languages) {
    for (Language language : languages) {
      if (language.flags().stream().anyMatch(flag -> flag.name().equals(name))) {
        return usage(argument + " is a flag of " + language.title() + "; add -" + language.flag());
      }
    }
    String hint =
        Suggestions.didYouMean("-" + name, known.stream().map(flag -> "-" + flag).toList());
    return usage(
        "there is no flag "
            + argument
            + (hint.isEmpty() ? "; -help lists the flags and the languages" : hint));
  }

  static FatalError usage(String message) {
    return new FatalError(Location.NONE, message);
  }
}
