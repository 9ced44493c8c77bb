package dev.quaff.cli;

import dev.quaff.cli.auto.Automatic;
import dev.quaff.frontend.parse.Parser;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.preprocess.Preprocessor;
import dev.quaff.frontend.source.IncludePolicy;
import dev.quaff.frontend.source.SourceLoader;
import dev.quaff.ir.Dialect;
import dev.quaff.ir.assemble.Assembler;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.customize.Customizer;
import dev.quaff.ir.customize.RuleAudit;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.select.Selection;
import dev.quaff.ir.syntax.Node;
import dev.quaff.spi.Flags;
import dev.quaff.spi.Setup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stages from source files to the model.
 *
 * @param automatic present under {@code -auto}
 * @param headers present if {@code #include} is followed
 */
record Analysis(
    Flags flags,
    Setup setup,
    SourceLoader loader,
    @Nullable Automatic automatic,
    @Nullable IncludePolicy headers,
    Diagnostics diagnostics) {
  /** What the stages gave. After an error there is no model, nor its audit of the rules. */
  record Result(Preprocessed tokens, @Nullable ModuleModel module, @Nullable RuleAudit audit) {}

  Analysis following(@Nullable IncludePolicy policy, Diagnostics sink) {
    return new Analysis(flags, setup, loader, automatic, policy, sink);
  }

  /** {@code usualName} is for a module that neither a flag nor the input names. */
  Result run(List<SourceFile> sources, String usualName) {
    Preprocessed tokens = preprocess(sources);
    List<Node> syntax = diagnostics.hasErrors() ? List.of() : parse(tokens);
    return diagnostics.hasErrors()
        ? new Result(tokens, null, null)
        : model(tokens, syntax, usualName);
  }

  /** The model of as much as can be understood. */
  ModuleModel tolerating(List<SourceFile> sources) {
    Preprocessed tokens = preprocess(sources);
    return Objects.requireNonNull(model(tokens, parse(tokens), "").module());
  }

  Preprocessed preprocess(List<SourceFile> sources) {
    List<String> macros = automatic == null ? List.of() : automatic.macros();
    return Preprocessor.run(
        sources, Predefined.preprocessor(flags, setup, macros, headers), loader, diagnostics);
  }

  List<Node> parse(Preprocessed tokens) {
    List<Node> syntax = Predefined.features(flags, setup);
    syntax.addAll(Parser.parse(tokens, flags.has("c++"), diagnostics));
    return syntax;
  }

  private Result model(Preprocessed tokens, List<Node> syntax, String usualName) {
    Dialect dialect = new Dialect(flags.has("c++"), setup.abilities());
    Binder.Result bound = Binder.bind(syntax, dialect, diagnostics);
    Customizer.Result drafts = Customizer.customize(bound, dialect, diagnostics);
    if (automatic != null) {
      Selection.apply(drafts.members(), bound.defined(), automatic::missing, diagnostics);
    }
    String name = flags.value("module", drafts.module() == null ? usualName : "");
    return new Result(
        tokens,
        Assembler.assemble(drafts, name, Predefined.moduleOptions(flags), dialect, diagnostics),
        drafts.audit());
  }
}
