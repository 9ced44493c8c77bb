package dev.quaff.cli;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.diag.WarningFilter;
import dev.quaff.spi.Flag;
import dev.quaff.spi.Flags;
import java.util.stream.Stream;

/**
 * Sets the warnings that the flags choose, and complains of flags that do nothing or need another.
 */
final class FlagChecks {
  private FlagChecks() {}

  static void apply(Flags flags, Language language, Diagnostics diagnostics) {
    WarningFilter filter = diagnostics.filter();
    if (flags.has("Wextra")) {
      filter.showExtra();
    }
    flags.values("w").forEach(filter::apply);
    if (flags.has("Wall")) {
      filter.showAll();
    }
    for (Flag flag : Stream.concat(GeneralFlags.ALL.stream(), language.flags().stream()).toList()) {
      if (!flag.effective() && flags.has(flag.name())) {
        diagnostics.warn(
            Warning.NO_EFFECT,
            Location.NONE,
            "-" + flag.name() + " has n" + flag.help().substring(1));
      }
    }
    if (!flags.has("auto") && (flags.has("auto-skips") || flags.has("auto-library"))) {
      throw Invocation.usage("-auto-skips and -auto-library need -auto");
    }
    if (flags.has("--") && !flags.has("build")) {
      throw Invocation.usage("what follows -- is for the compiler, and needs -build");
    }
    if (flags.has("includeall") && flags.has("importall")) {
      diagnostics.warn(
          Warning.PP_INCLUDEALL_IMPORTALL,
          Location.NONE,
          "-importall is ignored beside -includeall");
    }
  }
}
