package dev.quaff.cli;

import dev.quaff.frontend.preprocess.PreprocessorOptions;
import dev.quaff.frontend.source.IncludePolicy;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.syntax.Selector;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns flags into the macros, features and module options that the input starts with. */
final class Predefined {
  private static final Map<String, String> FEATURE_FLAGS =
      Map.of(
          "directors",
          "director",
          "copyctor",
          "copyctor",
          "nodefault",
          "nodefault",
          "nodefaultctor",
          "nodefaultctor",
          "nodefaultdtor",
          "nodefaultdtor",
          "noexcept",
          "noexceptspec",
          "nocontract",
          "nocontract",
          "fastdispatch",
          "fastdispatch",
          "O",
          "fastdispatch");

  /** The value of the macro that names each standard. The first C had none. */
  private static final Map<String, String> STANDARDS =
      Map.ofEntries(
          Map.entry("c89", ""),
          Map.entry("c90", ""),
          Map.entry("c95", "199409L"),
          Map.entry("c99", "199901L"),
          Map.entry("c11", "201112L"),
          Map.entry("c17", "201710L"),
          Map.entry("c18", "201710L"),
          Map.entry("c23", "202311L"),
          Map.entry("c++98", "199711L"),
          Map.entry("c++03", "199711L"),
          Map.entry("c++11", "201103L"),
          Map.entry("c++14", "201402L"),
          Map.entry("c++17", "201703L"),
          Map.entry("c++20", "202002L"),
          Map.entry("c++23", "202302L"));

  private Predefined() {}

  static PreprocessorOptions preprocessor(
      Flags flags, Setup setup, List<String> platformMacros, @Nullable IncludePolicy headers) {
    List<String> lines = new ArrayList<>();
    for (String name : List.of("SWIG", "QUAFF", "__STDC__")) {
      lines.add("#define " + name + " 1");
    }
    lines.add("#define SWIG_VERSION " + Releases.claimed(flags).hex());
    lines.add("#define QUAFF_SWIG_RELEASE " + Releases.followed(flags).hex());
    lines.addAll(standardMacro(flags));
    lines.addAll(platformMacros);
    setup.macros().forEach(name -> lines.add("#define " + name + " 1"));
    for (Warning warning : Warning.values()) {
      lines.add("#define SWIGWARN_" + warning.name() + " " + warning.number());
    }
    for (Flags.Given given : flags.given()) {
      if (given.name().equals("D")) {
        lines.add(
            "#define "
                + (given.value().contains("=")
                    ? given.value().replaceFirst("=", " ")
                    : given.value() + " 1"));
      } else if (given.name().equals("U")) {
        lines.add("#undef " + given.value());
      }
    }
    PreprocessorOptions.Includes includes = PreprocessorOptions.Includes.IGNORED;
    if (flags.has("includeall") || flags.has("importall")) {
      includes =
          flags.has("includeall")
              ? PreprocessorOptions.Includes.INCLUDED
              : PreprocessorOptions.Includes.IMPORTED;
    }
    return new PreprocessorOptions(
        flags.has("c++"),
        lines,
        includes,
        flags.has("ignoremissing"),
        flags.has("cpperraswarn") && !flags.has("nocpperraswarn"),
        headers);
  }

  /** As in SWIG, a header's tests for newer standards fail unless a flag says otherwise. */
  private static List<String> standardMacro(Flags flags) {
    boolean cplusplus = flags.has("c++");
    String standard = flags.value("std", cplusplus ? "c++98" : "c90");
    String version = STANDARDS.get(standard);
    if (version == null) {
      throw Invocation.usage(
          "-std= takes one of "
              + String.join(", ", new TreeSet<>(STANDARDS.keySet()))
              + "; not '"
              + standard
              + "'");
    } else if (standard.startsWith("c++") != cplusplus) {
      throw Invocation.usage(
          "-std=" + standard + (cplusplus ? " is for C, but -c++ is given" : " needs -c++"));
    }
    String name = cplusplus ? "__cplusplus" : "__STDC_VERSION__";
    return version.isEmpty() ? List.of() : List.of("#define " + name + " " + version);
  }

  static List<Path> includeFolders(Flags flags) {
    return flags.values("I").stream().filter(folder -> !folder.equals("-")).map(Path::of).toList();
  }

  static List<Node> features(Flags flags, Setup setup) {
    List<String> settings = new ArrayList<>(setup.features());
    for (Flags.Given given : flags.given()) {
      if (FEATURE_FLAGS.containsKey(given.name())) {
        settings.add(FEATURE_FLAGS.get(given.name()));
      } else if (given.name().equals("nofastdispatch")) {
        settings.add("fastdispatch=0");
      } else if (given.name().equals("makedefault")) {
        settings.addAll(List.of("nodefault=0", "nodefaultctor=0", "nodefaultdtor=0"));
      } else if (given.name().equals("features")) {
        settings.addAll(List.of(given.value().split(",", -1)));
      }
    }
    List<Node> features = new ArrayList<>();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      String name = parts[0].equals("directors") ? "director" : parts[0];
      features.add(
          new Directive.Feature(
              Location.NONE,
              name,
              parts.length == 1 ? "1" : parts[1],
              List.of(),
              List.of(),
              Selector.ALL));
    }
    return features;
  }

  static List<Attribute> moduleOptions(Flags flags) {
    List<Attribute> options = new ArrayList<>();
    if (flags.has("directors")
        || List.of(flags.value("features", "").split(",", -1)).contains("directors")) {
      options.add(new Attribute("directors", "1"));
    }
    if (flags.has("naturalvar")) {
      options.add(new Attribute("naturalvar", "1"));
    }
    if (flags.has("nodirprot")) {
      options.add(new Attribute("dirprot", "0"));
    }
    return options;
  }
}
