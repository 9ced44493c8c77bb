package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of one target scope. It groups overloads, and turns away a name that is taken. */
final class MemberList {
  /** The key of an item that is left out if anything else takes its name. */
  private record Yielding(String name) {}

  private final Diagnostics diagnostics;
  private final boolean separatesTypes;
  private final Dialect dialect;
  private final boolean allowsSymbols;

  /** In source order. A group of overloads stands where its last function does. */
  private final Map<Object, Supplier<Item>> items = new LinkedHashMap<>();

  private final Map<String, Declared> taken = new HashMap<>();
  private final Map<String, Item.Named> itemsByKey = new HashMap<>();
  private final Map<String, Overloads> overloads = new HashMap<>();

  MemberList(Dialect dialect, Diagnostics diagnostics) {
    this.separatesTypes = dialect.has(Dialect.Ability.SEPARATE_TYPE_NAMES);
    this.dialect = dialect;
    this.allowsSymbols = dialect.has(Dialect.Ability.SYMBOLIC_NAMES);
    this.diagnostics = diagnostics;
  }

  void add(Draft draft) {
    if (draft instanceof Draft.Callable callable) {
      addFunction(callable);
    } else if (draft instanceof Draft.ModuleConstant copy) {
      String name = copy.constant().declared().targetName();
      if (CodeText.isIdentifier(name) && !copy.constant().declared().isIgnored()) {
        items.put(new Yielding(name), copy::constant);
      }
    } else if (draft instanceof Draft.Ready ready) {
      if (!(ready.item() instanceof Item.Named named) || accepts(named)) {
        addAccepted(ready.item());
      }
    }
  }

  /** Adds an enumeration with the enumerators whose names are free, and tells whether it could. */
  boolean addEnum(EnumModel enumeration) {
    boolean isType = separatesTypes && !enumeration.name().simple().isEmpty();
    if (isType && !accepts(enumeration)) {
      return false;
    }
    List<Constant> enumerators = new ArrayList<>(enumeration.enumerators());
    if (!enumeration.scoped() && !isType) {
      // Under %nspace, enumerators stand in the namespace of their enumeration.
      List<String> namespace =
          enumeration.name().outer().isEmpty() ? enumeration.name().namespace() : List.of();
      enumerators.removeIf(
          enumerator ->
              !accepts(
                  enumerator, new TypeName(namespace, List.of(), keyOf(enumerator)).joined(".")));
    }
    addAccepted(enumeration.with(enumeration.name(), enumerators));
    return true;
  }

  private String keyOf(Item.Named item) {
    String kind = separatesTypes ? "type " : "";
    if (item instanceof ClassModel type) {
      return kind + type.name().joined(".");
    }
    return item instanceof EnumModel type
        ? kind + type.name().joined(".")
        : item.declared().targetName();
  }

  void addAccepted(Item item) {
    items.put(new Object(), () -> item);
  }

  /** Claims an item's name, and tells whether the item can be wrapped under it. */
  boolean accepts(Item.Named item) {
    String key = keyOf(item);
    boolean standsBesideClass =
        item instanceof Variable
            && dialect.has(Dialect.Ability.VARIABLES_AS_METHODS)
            && itemsByKey.get(key) instanceof ClassModel;
    return accepts(item, standsBesideClass ? "variable " + key : key);
  }

  private boolean accepts(Item.Named item, String key) {
    Declared declared = item.declared();
    boolean isSymbolic = item instanceof Variable && hasSymbolicName(declared);
    if (declared.isIgnored() || !(isSymbolic || hasUsableName(declared))) {
      return false;
    }
    Declared earlier = taken.putIfAbsent(key, declared);
    if (earlier != null) {
      boolean repeated =
          earlier.name().toString().equals(declared.name().toString())
              && saysTheSame(item, itemsByKey.get(key));
      warnOfRedefinition(declared, earlier, repeated, diagnostics);
    } else {
      itemsByKey.put(key, item);
    }
    return earlier == null;
  }

  /** Whether nothing is lost by leaving out the later of two declarations of one name. */
  private static boolean saysTheSame(Item.Named later, Item.@Nullable Named earlier) {
    if (later instanceof Constant one && earlier instanceof Constant other) {
      return Types.same(one.type(), other.type()) && one.code().equals(other.code());
    } else if (later instanceof Variable one && earlier instanceof Variable other) {
      return Types.same(Typedefs.decay(one.type()), Typedefs.decay(other.type()));
    }
    return later instanceof EnumModel && earlier instanceof EnumModel;
  }

  private boolean hasSymbolicName(Declared declared) {
    String name = declared.targetName();
    return allowsSymbols && !name.isEmpty() && !name.startsWith("operator") && !name.contains(" ");
  }

  private boolean hasUsableName(Declared declared) {
    String name = declared.targetName();
    if (!CodeText.isIdentifier(name.startsWith("~") ? name.substring(1) : name)) {
      declared.warn(
          diagnostics,
          Warning.LANG_IDENTIFIER,
          "'"
              + name
              + "' is not wrapped, because it is not an identifier; %rename can give it one");
      return false;
    }
    return true;
  }

  static void warnOfRedefinition(
      Declared later, Declared earlier, boolean harmless, Diagnostics diagnostics) {
    String name = "'" + later.targetName() + "'";
    Warning warning = harmless ? Warning.PARSE_REDUNDANT : Warning.PARSE_REDEFINED;
    diagnostics.warn(
        warning.number(),
        later.location(),
        earlier.silenced() + later.silenced(),
        name
            + (harmless
                ? " is declared again"
                : " is already taken, so this declaration is not wrapped; %rename can give it another name"),
        new Diagnostic.Note(earlier.location(), name + " is first declared here"));
  }

  private void addFunction(Draft.Callable callable) {
    Function function = callable.function();
    Declared declared = function.declared();
    if (declared.isIgnored()
        || function.is(Specifier.DELETED)
        || !(hasSymbolicName(declared) || hasUsableName(declared))) {
      return;
    }
    String key =
        (function.kind() == Function.Kind.CONSTRUCTOR ? "new " : "") + declared.targetName();
    Overloads group = overloads.get(key);
    if (group == null) {
      Declared earlier = taken.putIfAbsent(key, declared);
      if (earlier != null) {
        warnOfRedefinition(declared, earlier, false, diagnostics);
        return;
      }
      group = new Overloads(dialect, diagnostics);
      overloads.put(key, group);
    }
    group.add(callable);
    items.remove(group);
    items.put(group, group::finish);
  }

  List<Item> finish() {
    List<Item> finished = new ArrayList<>(items.size());
    items.forEach(
        (key, item) -> {
          if (!(key instanceof Yielding yielding && taken.containsKey(yielding.name()))) {
            finished.add(item.get());
          }
        });
    return finished;
  }
}
