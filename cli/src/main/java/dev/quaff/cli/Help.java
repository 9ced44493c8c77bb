package dev.quaff.cli;

import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Resources;
import dev.quaff.typemaps.expand.Typemaps;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Answers the flags that only ask a question. */
final class Help {
  private Help() {}

  /** Prints the answer, and tells whether there was a question. */
  static boolean answer(
      Invocation invocation,
      List<Language> languages,
      Map<String, String> environment,
      PrintStream out) {
    Flags flags = invocation.flags();
    if (flags.has("help")) {
      out.println("Usage: quaff -<language> [flags] file.i");
      // CMake's FindSWIG looks for this wording.
      List<Flag> choices = new ArrayList<>();
      for (Language each : languages) {
        for (String spelling : each.spellings()) {
          choices.add(Flag.of(spelling, "- Generate " + each.title() + " wrappers"));
        }
      }
      print("Languages", choices, out);
      List<Flag> general = new ArrayList<>(GeneralFlags.ALL);
      languages.forEach(each -> general.addAll(each.sideFlags()));
      print("General flags", general, out);
      Language language = invocation.language();
      if (language != null) {
        print(language.title() + " flags", language.flags(), out);
      } else {
        out.println("\n'quaff -<language> -help' adds that language's flags.");
      }
    } else if (flags.has("version")) {
      out.println(
          "Quaff " + Command.VERSION + "\nCompatible with SWIG Version " + Releases.claimed(flags));
    } else if (flags.has("copyright")) {
      out.println(
          "Quaff is licensed under the Apache License, Version 2.0. The code that it generates is yours.");
    } else if (flags.has("swiglib")) {
      // CMake wants a folder with a swig.swg, which the distribution has for it.
      String home = environment.get("QUAFF_HOME");
      out.println(
          home == null
              ? Resources.homeOf(Typemaps.class)
              : Path.of(home, "share", "quaff").normalize());
    } else if (flags.has("languages")) {
      for (Language each : languages) {
        out.printf(Locale.ROOT, "-%-11s %-12s %s%n", each.flag(), each.title(), each.jar());
      }
    } else {
      return false;
    }
    return true;
  }

  private static String gapBeforeValue(Flag flag) {
    if (flag.name().equals("std")) {
      return "=";
    }
    return GeneralFlags.JOINED.contains(flag.name()) ? "" : " ";
  }

  private static void print(String title, List<Flag> flags, PrintStream out) {
    out.println("\n" + title);
    for (Flag flag : flags) {
      String form = "-" + flag.name();
      if (!flag.argument().isEmpty()) {
        form += gapBeforeValue(flag) + "<" + flag.argument() + ">";
      }
      out.println("  " + form + " ".repeat(Math.max(1, 26 - form.length())) + flag.help());
    }
  }
}
