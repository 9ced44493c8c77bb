package dev.quaff.cli;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ModelPrinter;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.spi.Flags;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.table.SearchOrder;
import dev.quaff.typemaps.table.Typemap;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints what {@code -E} and the {@code -debug} flags ask for. */
final class Debugging implements Typemaps.Listener {
  private static final List<String> DUMPS =
      List.of(
          "module",
          "top",
          "classes",
          "symbols",
          "csymbols",
          "lsymbols",
          "symtabs",
          "tags",
          "template",
          "typedef");

  private final Flags flags;
  private final PrintStream out;
  private final boolean searches;
  private final boolean uses;

  Debugging(Flags flags, PrintStream out) {
    this.flags = flags;
    this.out = out;
    this.searches = flags.has("debug-tmsearch");
    this.uses = flags.has("debug-tmused");
  }

  /** The user's part of the preprocessed input, with the constants that macros made. */
  static String preprocessed(Preprocessed input) {
    StringBuilder text = new StringBuilder();
    List<PpToken> pending = new ArrayList<>();
    Deque<Preprocessed.MacroConstant> constants = new ArrayDeque<>(input.constants());
    for (int at = 0; at <= input.tokens().size(); at++) {
      while (!constants.isEmpty() && constants.getFirst().index() == at) {
        Directive.ConstantDecl constant = constants.pop().constant();
        text.append(PpToken.print(pending))
            .append("\n%constant ")
            .append(constant.name())
            .append(" = ")
            .append(constant.value())
            .append(';');
        pending.clear();
      }
      if (at < input.tokens().size() && !input.tokens().get(at).location().file().isLibrary()) {
        pending.add(input.tokens().get(at));
      }
    }
    return text.append(PpToken.print(pending)).toString().strip();
  }

  void dump(ModuleModel module) {
    if (DUMPS.stream().anyMatch(what -> flags.has("debug-" + what))) {
      out.print(ModelPrinter.print(module));
    }
    for (Directive.TypemapChange change :
        flags.has("debug-typemap") ? module.typemaps() : List.<Directive.TypemapChange>of()) {
      String what =
          change instanceof Directive.TypemapDefinition definition
              ? "define " + definition.method()
              : change instanceof Directive.TypemapCopy copy
                  ? "copy " + copy.source() + " to"
                  : "remove";
      out.println(change.location() + ": " + what + " " + change.targets());
    }
  }

  @Override
  public void searched(Location at, String method, Parameter parameter, @Nullable Typemap found) {
    if (!searches && !uses) {
      return;
    }
    String where = at.file().name() + ":" + at.line() + ": ";
    if (searches) {
      out.println(where + "Searching for a suitable '" + method + "' typemap for: " + parameter);
      for (String key : SearchOrder.of(parameter.type(), true)) {
        out.println("  Looking for: " + key);
        if (found != null
            && key.equals(
                SearchOrder.key(Typedefs.settle(found.appliedTo().parameters().get(0).type())))) {
          break;
        }
      }
      out.println(found == null ? "  None found" : "  Using: " + found);
    }
    if (uses && found != null) {
      out.println(where + "Typemap for " + parameter + " (" + method + ") : " + found);
    }
  }
}
