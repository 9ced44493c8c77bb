package dev.quaff.frontend;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.parse.Parser;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.preprocess.Preprocessor;
import dev.quaff.frontend.preprocess.PreprocessorOptions;
import dev.quaff.frontend.source.Library;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.Dialect;
import dev.quaff.ir.assemble.Assembler;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.model.ModelPrinter;
import dev.quaff.ir.syntax.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes C++ text through the stages, with no library and no language. */
final class Stages {
  final Diagnostics diagnostics = new Diagnostics();
  private final SourceFile file;

  private final Dialect dialect;

  Stages(String name, String text) {
    this(name, text, true);
  }

  Stages(String name, String text, boolean cplusplus) {
    this(name, text, new Dialect(cplusplus, Set.of()));
  }

  Stages(String name, String text, Dialect dialect) {
    this.dialect = dialect;
    file = new SourceFile(name, text, false);
  }

  private Preprocessed preprocess() {
    return Preprocessor.run(
        List.of(file),
        PreprocessorOptions.defaults(dialect.cplusplus()),
        new SourceLoader(Path.of("target/no-files"), List.of(), Library.NONE),
        diagnostics);
  }

  /** The preprocessed tokens, with one space between each. */
  String tokens() {
    return preprocess().tokens().stream()
        .map(PpToken::text)
        .collect(Collectors.joining(" "))
        .strip();
  }

  List<Node> parse() {
    return Parser.parse(preprocess(), dialect.cplusplus(), diagnostics);
  }

  String ir() {
    Customizer.Result drafts =
        Customizer.customize(Binder.bind(parse(), dialect, diagnostics), dialect, diagnostics);
    return ModelPrinter.print(Assembler.assemble(drafts, "", List.of(), dialect, diagnostics));
  }
}
