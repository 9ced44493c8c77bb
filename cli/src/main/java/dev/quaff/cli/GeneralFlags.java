package dev.quaff.cli;

import dev.quaff.spi.Flag;
import java.util.List;

/** The flags that every language takes. */
final class GeneralFlags {
  /** Those whose value is joined to them, as in {@code -Idir}. */
  static final List<String> JOINED = List.of("I", "D", "U", "w", "l");

  private static final String ALWAYS = "Quaff always does this";

  static final List<Flag> ALL =
      List.of(
          Flag.of("c++", "Read the input as C++"),
          Flag.withValue(
              "std",
              "standard",
              "Set __cplusplus or __STDC_VERSION__, as in -std=c++17 or -std=c11"),
          Flag.withValue("module", "name", "Name the module, whatever %module says"),
          Flag.of("auto", "Wrap headers as they are, with no interface file or only a short one"),
          Flag.of("auto-skips", "With -auto, list each declaration that is left out, and why"),
          Flag.withValue(
              "auto-library", "file", "With -auto, leave out what the shared library <file> lacks"),
          Flag.of("doxygen", "Translate Doxygen comments, as -auto does too"),
          Flag.of("build", "Also compile the module; what follows -- goes to the compiler"),
          Flag.withValue("o", "file", "Write the C or C++ wrapper to <file>"),
          Flag.withValue("oh", "file", "Write the header for directors to <file>"),
          Flag.withValue("outdir", "dir", "Write the files in the target language to <dir>"),
          Flag.of("outcurrentdir", "Write to the current folder, not to the input's"),
          Flag.withValue("cppext", "ext", "End a C++ wrapper's name with <ext>, not with cxx"),
          Flag.withValue("I", "dir", "Look for files in <dir>; -I- leaves out the current folder"),
          Flag.withValue("D", "name[=value]", "Define a macro"),
          Flag.withValue("U", "name", "Undefine a macro"),
          Flag.withValue("l", "file", "Include a library file after the input"),
          Flag.of("E", "Only preprocess, to standard output"),
          Flag.of("includeall", "Follow each #include as an %include"),
          Flag.of("importall", "Follow each #include as an %import"),
          Flag.of("ignoremissing", "Only warn of an included file that is missing"),
          Flag.of("cpperraswarn", "Only warn of an #error"),
          Flag.of("nocpperraswarn", "Fail on an #error, which is the default"),
          Flag.of("M", "Only list the files that the wrapper depends on, as a make rule"),
          Flag.of("MM", "The same as -M, since the library is not on disk"),
          Flag.of("MD", "Write that rule to a .d file beside the wrapper, and generate as usual"),
          Flag.of("MMD", "The same as -MD"),
          Flag.withValue("MF", "file", "Write that rule to <file>"),
          Flag.withValue("MT", "target", "Make <target> the rule's target"),
          Flag.of("MP", "Add an empty rule for each dependency"),
          Flag.withValue(
              "w", "list", "Hide warnings by number; +number shows one, as in -w401,+309"),
          Flag.of("Wall", "Show all of SWIG's warnings, even those that the input hides"),
          Flag.of("Wallkw", "Also warn of names that are keywords in other languages"),
          Flag.of("Wextra", "Also show the warnings that are only advice"),
          Flag.of("Werror", "Fail if there is a warning"),
          Flag.of("Fstandard", "Print locations as file:line:column, which is the default"),
          Flag.of("Fmicrosoft", "Print locations as file(line,column)"),
          Flag.withValue(
              "features", "list", "Turn on features for everything, as in directors,autodoc=1"),
          Flag.of("directors", "Give every class a director"),
          Flag.of("dirprot", "Let directors override protected methods, which is the default"),
          Flag.of("nodirprot", "Keep directors to public methods"),
          Flag.of("copyctor", "Wrap implicit copy constructors"),
          Flag.of(
              "makedefault", "Wrap implicit constructors and destructors, which is the default"),
          Flag.of("nodefault", "Wrap no implicit constructor or destructor"),
          Flag.of("nodefaultctor", "Wrap no implicit constructor"),
          Flag.of("nodefaultdtor", "Wrap no implicit destructor"),
          Flag.of("naturalvar", "Pass members that are objects by value, as %naturalvar does"),
          Flag.of("nocontract", "Leave out the checks of %contract"),
          Flag.of("noexcept", "Ignore throw(...) specifications"),
          Flag.of("fastdispatch", "Do not test arguments where their number decides the overload"),
          Flag.of("nofastdispatch", "Test the arguments of every overload, which is the default"),
          Flag.of("O", "The same as -fastdispatch"),
          Flag.of("fcompact", "Do not indent the wrappers"),
          Flag.of("small", "The same as -fcompact"),
          Flag.withValue(
              "swig-version",
              "x.y",
              "Behave as that SWIG release does, from 4.1 (the default) to 4.5"),
          Flag.withValue(
              "fakeversion", "x.y.z", "Report another SWIG version, in SWIG_VERSION too"),
          Flag.withValue("co", "file", "Copy a library file or a template to the current folder"),
          Flag.withValue(
              "external-runtime",
              "file",
              "Write the runtime as a header, for code outside a wrapper"),
          Flag.withValue("debug-module", "stage", "Print the IR, whatever the stage"),
          Flag.withValue("debug-top", "stage", "The same as -debug-module"),
          Flag.of("debug-classes", "Print the IR"),
          Flag.of("debug-symbols", "Print the IR"),
          Flag.of("debug-csymbols", "Print the IR"),
          Flag.of("debug-lsymbols", "Print the IR"),
          Flag.of("debug-symtabs", "Print the IR"),
          Flag.of("debug-tags", "Print the IR"),
          Flag.of("debug-template", "Print the IR"),
          Flag.of("debug-typedef", "Print the IR"),
          Flag.of("debug-parse", "Only parse, and list the declarations that are not understood"),
          Flag.of("debug-typemap", "Print every typemap directive"),
          Flag.of("debug-tmsearch", "Print each search for a typemap"),
          Flag.of("debug-tmused", "Print each typemap that is used"),
          Flag.of("keep-unchanged", "Do not rewrite an output file whose content is the same"),
          Flag.of("timings", "Print where the run's time went"),
          Flag.of("v", "Name each file that is read or written"),
          Flag.withValue("plugin", "jar", "Load the languages in <jar>, or in a folder of jars"),
          Flag.withValue(
              "templates",
              "dir",
              "Use the Velocity templates in <dir> in place of the bundled ones"),
          Flag.of("languages", "List the languages, each with its jar"),
          Flag.of("swiglib", "Print the folder that build tools take for the library"),
          Flag.of("version", "Print the version"),
          Flag.of("copyright", "Print the licence"),
          Flag.of("help", "Print this help, and a language's own if one is given"),
          Flag.inert("fvirtual", "an override keeps its own wrapper, which is quicker to call"),
          Flag.inert("debug-doxygen-parser", "the comments show in the output"),
          Flag.inert("debug-doxygen-translator", "the comments show in the output"),
          Flag.inert("debug-memory", "-timings shows what a run costs"),
          Flag.inert("freeze", "it was for debugging SWIG itself"),
          Flag.inert("noextern", ALWAYS),
          Flag.inert("runtime", "each wrapper has its own copy of the runtime"),
          Flag.inert("noruntime", "each wrapper has its own copy of the runtime"),
          Flag.inert("macroerrors", ALWAYS),
          Flag.inert(
              "templatereduce", "a template's arguments keep their spelling, and match under any"),
          Flag.inert("notemplatereduce", ALWAYS),
          Flag.inert("addextern", "declarations come from the headers that the wrapper includes"),
          Flag.inert("debug-quiet", "the IR's dump is always brief"),
          Flag.inert(
              "nopreprocess", "preprocessed input passes through the preprocessor unchanged"),
          Flag.inert("pcreversion", "regular expressions are Java's"));

  private GeneralFlags() {}
}
