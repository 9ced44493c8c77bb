package dev.quaff.cli.auto;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts what the headers declare that was wrapped, and what was not. */
public final class Summary {
  private final Map<String, Diagnostic> skips = new LinkedHashMap<>();
  private final Set<String> functions = new HashSet<>();
  private int classes;
  private int variables;
  private int constants;

  /** {@code remarks} are the warnings about the headers, which were not shown. */
  public Summary(ModuleModel module, List<Diagnostic> remarks) {
    for (Diagnostic remark : remarks) {
      if (Warning.leavesOut(remark.number())) {
        skips.putIfAbsent(remark.location().toString(), remark);
      }
    }
    count(module.items());
  }

  private void count(List<Item> items) {
    for (Item item : items) {
      if (!(item instanceof Item.Named named) || named.declared().location().file().isLibrary()) {
        continue;
      }
      if (item instanceof ClassModel type) {
        classes += type.isWrappedHere() ? 1 : 0;
        count(type.isWrappedHere() ? type.members() : List.of());
      } else if (item instanceof OverloadSet set) {
        set.functions()
            .forEach(function -> functions.add(function.declared().location().toString()));
      } else if (item instanceof EnumModel enumeration) {
        constants += enumeration.enumerators().size();
      } else if (!skips.containsKey(named.declared().location().toString())) {
        variables += item instanceof Variable ? 1 : 0;
        constants += item instanceof Variable ? 0 : 1;
      }
    }
  }

  public void print(boolean eachSkip, PrintStream out) {
    if (eachSkip) {
      skips.values().forEach(skip -> out.println(skip.location() + ": " + skip.message()));
    }
    functions.removeAll(skips.keySet());
    out.println(
        "wrapped "
            + some(classes, "class", "es")
            + ", "
            + some(functions.size(), "function", "s")
            + ", "
            + some(variables, "variable", "s")
            + " and "
            + some(constants, "constant", "s")
            + "; skipped "
            + skips.size()
            + (eachSkip || skips.isEmpty() ? "" : ", which -auto-skips lists"));
  }

  private static String some(int count, String noun, String ending) {
    return count + " " + noun + (count == 1 ? "" : ending);
  }
}
