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
import java.util.ArrayList;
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
    Diagnostics diagnostics,
    Timings timings) {
  /** What the stages gave. After an error there is no model, nor its audit of the rules. */
  record Result(
      List<Preprocessed.Include> unfollowed,
      List<Node> syntax,
      @Nullable ModuleModel module,
      @Nullable RuleAudit audit) {}

  Analysis following(@Nullable IncludePolicy policy, Diagnostics sink) {
    return new Analysis(flags, setup, loader, automatic, policy, sink, timings);
  }

  /** {@code usualName} is for a module that neither a flag nor the input names. */
  Result run(List<SourceFile> sources, String usualName) {
    List<Preprocessed.Include> unfollowed = new ArrayList<>();
    List<Node> syntax = read(sources, unfollowed);
    return diagnostics.hasErrors()
        ? new Result(unfollowed, syntax, null, null)
        : model(unfollowed, syntax, usualName);
  }

  /** The tokens, which are most of a run's memory, end with this call. */
  private List<Node> read(List<SourceFile> sources, List<Preprocessed.Include> unfollowed) {
    Preprocessed tokens = preprocess(sources);
    unfollowed.addAll(tokens.unfollowed());
    return diagnostics.hasErrors() ? List.of() : parse(tokens);
  }

  /** The model of as much as can be understood. */
  ModuleModel tolerating(List<SourceFile> sources) {
    return Objects.requireNonNull(model(List.of(), parse(preprocess(sources)), "").module());
  }

  Preprocessed preprocess(List<SourceFile> sources) {
    List<String> macros = automatic == null ? List.of() : automatic.macros();
    Preprocessed tokens =
        Preprocessor.run(
            sources, Predefined.preprocessor(flags, setup, macros, headers), loader, diagnostics);
    timings.ended("preprocess");
    return tokens;
  }

  List<Node> parse(Preprocessed tokens) {
    List<Node> syntax = Predefined.features(flags, setup);
    syntax.addAll(Parser.parse(tokens, flags.has("c++"), diagnostics));
    timings.ended("parse");
    return syntax;
  }

  private Result model(List<Preprocessed.Include> unfollowed, List<Node> syntax, String usualName) {
    Dialect dialect = new Dialect(flags.has("c++"), setup.abilities(), Releases.followed(flags));
    Binder.Result bound = Binder.bind(syntax, dialect, diagnostics);
    timings.ended("bind");
    Customizer.Result drafts = Customizer.customize(bound, dialect, diagnostics);
    if (automatic != null) {
      Selection.apply(drafts.members(), bound.defined(), automatic::missing, diagnostics);
    }
    timings.ended("customise");
    String name = flags.value("module", drafts.module() == null ? usualName : "");
    ModuleModel module =
        Assembler.assemble(drafts, name, Predefined.moduleOptions(flags), dialect, diagnostics);
    timings.ended("assemble");
    return new Result(unfollowed, syntax, module, drafts.audit());
  }
}
