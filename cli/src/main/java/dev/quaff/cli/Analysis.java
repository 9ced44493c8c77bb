package dev.quaff.cli;

import dev.quaff.cli.auto.Automatic;
import dev.quaff.frontend.parse.Parser;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.frontend.preprocess.Preprocessor;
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
import org.jspecify.annotations.Nullable;

/** The stages from source files to the model. {@code automatic} is present under {@code -auto}. */
record Analysis(
    Flags flags,
    Setup setup,
    SourceLoader loader,
    @Nullable Automatic automatic,
    Diagnostics diagnostics) {
  /** The model, and what can later tell which rules did nothing. */
  record Result(ModuleModel module, RuleAudit audit) {}

  Preprocessed preprocess(List<SourceFile> sources) {
    return Preprocessor.run(
        sources, Predefined.preprocessor(flags, setup, automatic), loader, diagnostics);
  }

  List<Node> parse(Preprocessed tokens) {
    List<Node> syntax = Predefined.features(flags, setup);
    syntax.addAll(Parser.parse(tokens, flags.has("c++"), diagnostics));
    return syntax;
  }

  /** {@code usualName} is for a module that neither a flag nor the input names. */
  Result model(List<Node> syntax, String usualName) {
    Dialect dialect = new Dialect(flags.has("c++"), setup.abilities());
    Binder.Result bound = Binder.bind(syntax, dialect, diagnostics);
    Customizer.Result drafts = Customizer.customize(bound, dialect, diagnostics);
    if (automatic != null) {
      Selection.apply(drafts.members(), bound.defined(), automatic::missing, diagnostics);
    }
    String name = flags.value("module", drafts.module() == null ? usualName : "");
    return new Result(
        Assembler.assemble(drafts, name, Predefined.moduleOptions(flags), dialect, diagnostics),
        drafts.audit());
  }
}
