package dev.quaff.cli;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.frontend.preprocess.Preprocessed;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ModelPrinter;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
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
    if (flags.has("debug-typemap")) {
      module.typemaps().forEach(this::print);
    }
  }

  private void print(Directive.TypemapChange change) {
    String what = "remove";
    if (change instanceof Directive.TypemapDefinition definition) {
      what = "define " + definition.method();
    } else if (change instanceof Directive.TypemapCopy copy) {
      what = "copy " + qualified(copy.source()) + " to";
    }
    List<String> targets = change.targets().stream().map(Debugging::qualified).toList();
    out.println(whereWritten(change.location()) + ": " + what + " " + targets);
  }

  /** Text from a {@code #define} has the place of the macro's use, which leads to its own. */
  private static Location whereWritten(Location at) {
    Location.Cause cause = at.cause();
    return cause != null && cause.kind() == Location.Kind.MACRO_DEFINITION ? cause.at() : at;
  }

  /** A pattern with the full names of its types, whatever scope it was written in. */
  private static String qualified(Directive.TypemapPattern pattern) {
    List<Parameter> parameters = Types.mapParameters(pattern.parameters(), Typedefs::settle);
    return new Directive.TypemapPattern(parameters, List.of()).toString();
  }

  private static String describe(Typemap typemap) {
    String own = "%typemap(" + typemap.method() + ") " + qualified(typemap.appliedTo());
    return typemap.isCopy() ? own + " = " + qualified(typemap.pattern()) : own;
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
      out.println(found == null ? "  None found" : "  Using: " + describe(found));
    }
    if (uses && found != null) {
      out.println(where + "Typemap for " + parameter + " (" + method + ") : " + describe(found));
    }
  }
}
