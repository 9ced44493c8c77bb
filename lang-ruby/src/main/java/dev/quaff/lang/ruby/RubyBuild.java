package dev.quaff.lang.ruby;

import dev.quaff.spi.build.Build;
import dev.quaff.spi.build.Host;
import dev.quaff.spi.build.Tool;
import java.nio.file.Path;
import java.util.List;

/** Builds the extension for the interpreter that {@code RUBY} names. */
final class RubyBuild {
  private static final Tool RUBY = new Tool("RUBY", List.of("ruby"), "ruby");

  /** Binds every symbol, and does not open the module, which may need others. */
  private static final String LOAD =
      "begin; require 'fiddle'; rescue LoadError; exit; end;"
          + " Fiddle::Handle.new(ARGV[0], Fiddle::Handle::RTLD_NOW) rescue abort($!.message)";

  private RubyBuild() {}

  static void plan(Build build) {
    Host host = build.host();
    List<String> ruby = host.find(RUBY);
    List<Path> folders =
        host.ask(ruby, "-e", "puts RbConfig::CONFIG.values_at('rubyhdrdir', 'rubyarchhdrdir')")
            .lines()
            .map(Path::of)
            .toList();
    host.folderOf("ruby.h", folders, "ruby-dev", "RUBY");
    String name = Names.feature(build.generation());
    Path library = build.compileExtension(name, folders);
    build.add("loading " + name, ruby, List.of("-e", LOAD, library.toString()));
  }
}
