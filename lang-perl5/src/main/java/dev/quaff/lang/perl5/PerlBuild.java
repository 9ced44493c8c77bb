package dev.quaff.lang.perl5;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.spi.build.Tool;
import java.nio.file.Path;
import java.util.List;

/** Builds the module for the interpreter that {@code PERL} names. */
final class PerlBuild {
  private static final Tool PERL = new Tool("PERL", List.of("perl"), "perl");

  /** Binds every symbol, and does not start the module. */
  private static final String LOAD =
      "BEGIN { $ENV{PERL_DL_NONLAZY} = 1 } require DynaLoader;"
          + " DynaLoader::dl_load_file($ARGV[0], 0) or die DynaLoader::dl_error(), qq(\\n)";

  private PerlBuild() {}

  static void plan(Build build) {
    Host host = build.host();
    List<String> perl = host.find(PERL);
    Path core = Path.of(setting(host, perl, "archlibexp"), "CORE");
    Path headers = host.folderOf("perl.h", List.of(core), "libperl-dev", "PERL");
    // Some of these flags decide the layout of Perl's structures.
    List<String> flags = List.of(setting(host, perl, "ccflags").split("\\s+", -1));
    Packages packages = Packages.of(build.generation());
    Path library = build.compileExtension(packages.fileName(), List.of(headers), flags);
    build.add("loading " + packages.module(), perl, List.of("-e", LOAD, library.toString()));
  }

  private static String setting(Host host, List<String> perl, String name) {
    return host.ask(perl, "-MConfig", "-e", "print $Config{" + name + "}");
  }
}
