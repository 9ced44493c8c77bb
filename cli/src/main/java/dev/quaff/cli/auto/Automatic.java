package dev.quaff.cli.auto;

import dev.quaff.frontend.source.Headers;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.spi.Flags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Stands in for an interface file. The input is read twice: the first model shows which directives
 * the signatures need, and the second has them.
 */
public final class Automatic {
  private final Flags flags;
  private final SourceLoader loader;
  private final Platform platform;
  private final Headers headers;

  public Automatic(
      Flags flags, SourceLoader loader, List<Path> folders, Map<String, String> environment) {
    this.flags = flags;
    this.loader = loader;
    this.platform = Platform.ask(flags.has("c++"), environment);
    this.headers = new Headers(loader, folders, platform.includeFolders());
    loader.addFolders(platform.includeFolders());
  }

  public List<String> macros() {
    return platform.macros();
  }

  public Headers headers() {
    return headers;
  }

  /** What precedes and what follows the user's input. */
  public record Additions(SourceFile before, SourceFile after) {
    public List<SourceFile> around(List<SourceFile> input) {
      List<SourceFile> all = new ArrayList<>(input);
      all.add(0, before);
      all.add(after);
      return all;
    }
  }

  /** For the first reading, in which the standard templates need only be known by name. */
  public Additions survey() {
    return additions("%include <auto.swg>\n%quaff_standard_templates\n", "");
  }

  /** For the second. {@code wrapper} is the file that must include the headers. */
  public Additions complete(ModuleModel surveyed, Path wrapper) {
    Instances instances = new Instances(surveyed);
    List<String> code = new ArrayList<>();
    ByteParameters bytes = new ByteParameters();
    visit(surveyed.items(), instances, bytes, code);
    StringBuilder includes = new StringBuilder();
    for (SourceFile header : headers.named()) {
      String name = String.valueOf(Path.of(header.name()).getFileName());
      if (code.stream()
          .flatMap(String::lines)
          .noneMatch(
              line ->
                  line.matches(
                      "\\s*#\\s*include\\s*[<\"](.*/)?" + Pattern.quote(name) + "[>\"].*"))) {
        includes.append("%{\n#include ").append(spelling(header, wrapper)).append("\n%}\n");
      }
    }
    // The headers follow the user's own code, which may define what they need.
    return additions(
        "%include <auto.swg>\n" + instances.before() + bytes.before(),
        includes + instances.after() + bytes.after());
  }

  private static Additions additions(String before, String after) {
    return new Additions(
        new SourceFile("<auto>", before, true), new SourceFile("<auto>", after, true));
  }

  private String spelling(SourceFile header, Path wrapper) {
    Path path = Path.of(header.name());
    if (headers.isInstalled(header)) {
      return "<" + headers.installedName(header) + ">";
    }
    Path folder = loader.absolute(wrapper).resolve("..").normalize();
    return "\""
        + (path.isAbsolute() ? path : folder.relativize(loader.absolute(path)))
            .toString()
            .replace('\\', '/')
        + "\"";
  }

  private static void visit(
      List<Item> items, Instances instances, ByteParameters bytes, List<String> code) {
    for (Item item : items) {
      if (item instanceof Item.Named named && named.declared().location().file().isLibrary()) {
        continue;
      }
      if (item instanceof ClassModel type && type.isWrappedHere()) {
        visit(type.members(), instances, bytes, code);
      } else if (item instanceof Variable variable) {
        instances.use(variable.type());
        bytes.exclude(variable.type(), variable.declared().name().simple());
      } else if (item instanceof OverloadSet set) {
        for (Function function : set.functions()) {
          instances.use(function.type().result());
          function.parameters().stream().map(Parameter::type).forEach(instances::useAsParameter);
          function.parameters().forEach(bytes::add);
          bytes.exclude(function.type().result(), function.declared().name().simple());
        }
      } else if (item instanceof Item.Instruction instruction
          && instruction.directive() instanceof Directive.Insert insert
          && !insert.location().file().isLibrary()) {
        code.add(insert.code());
      }
    }
  }

  /** Those of some functions and variables that the library is known not to have. */
  public Set<String> missing(Set<String> needed) {
    List<Path> libraries =
        flags.values("auto-library").stream().map(name -> loader.absolute(Path.of(name))).toList();
    if (libraries.isEmpty()) {
      List<Path> installed =
          headers.named().stream()
              .filter(headers::isInstalled)
              .map(headers::installedName)
              .toList();
      List<Path> names = new ArrayList<>(installed);
      List<Path> folders = new ArrayList<>();
      for (String argument : flags.values("--")) {
        if (argument.startsWith("-l")) {
          names.add(Path.of(argument.substring(2) + ".so"));
        } else if (argument.startsWith("-L")) {
          folders.add(loader.absolute(Path.of(argument.substring(2))));
        }
      }
      folders.addAll(platform.libraryFolders());
      libraries = Linkage.guess(names, folders, needed);
    }
    return libraries.isEmpty() ? Set.of() : Linkage.missingFrom(libraries, needed);
  }
}
