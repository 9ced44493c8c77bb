package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Suggestions;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the pragmas that shape the module class and the bridge. */
final class Pragmas {
  private static final List<String> PARTS =
      List.of("imports", "classmodifiers", "base", "interfaces", "code", "package");

  /** Java's pragmas that SWIG rejects too, and what has replaced each. */
  private static final Map<String, String> REMOVED =
      Map.of(
          "moduleimport", "the pragma 'moduleimports'",
          "moduleinterface", "the pragma 'moduleinterfaces'",
          "modulemethodmodifiers", "%javamethodmodifiers",
          "shadowbase", "the 'javabase' typemap",
          "shadowclassmodifiers", "the 'javaclassmodifiers' typemap",
          "shadowcode", "the 'javacode' typemap",
          "shadowimport", "the 'javaimports' typemap",
          "shadowinterface", "the 'javainterfaces' typemap");

  private final Typemaps typemaps;
  private final Vocabulary vocabulary;
  private final Map<String, String> values = new TreeMap<>();

  Pragmas(Typemaps typemaps, Vocabulary vocabulary) {
    this.typemaps = typemaps;
    this.vocabulary = vocabulary;
    for (String part : PARTS) {
      values.put(vocabulary.bridgeWord() + "class" + part, "");
      values.put("module" + part, "");
    }
    values.remove("modulepackage");
    values.put("reservedwords", "");
    values.put("constantsmodifiers", "");
    collect(typemaps.module().items());
  }

  private void collect(List<Item> items) {
    for (Item item : items) {
      if (item instanceof ClassModel type) {
        collect(type.members());
      } else if (item instanceof Item.Instruction instruction
          && instruction.directive() instanceof Directive.Pragma pragma
          && pragma.language().equals(vocabulary.flag())) {
        note(pragma);
      }
    }
  }

  private void note(Directive.Pragma pragma) {
    String name = pragma.name();
    String successor = REMOVED.get(name.replaceFirst("^allshadow", "shadow"));
    if (successor != null && vocabulary.flag().equals("java")) {
      typemaps
          .diagnostics()
          .error(
              pragma.location(),
              "the pragma '" + name + "' is no longer supported; use " + successor);
    } else if (!values.containsKey(name)) {
      typemaps
          .diagnostics()
          .error(
              pragma.location(),
              vocabulary.title()
                  + " has no pragma '"
                  + name
                  + "'"
                  + Suggestions.didYouMean(name, values.keySet()));
    } else if (name.endsWith("code") || name.equals("reservedwords")) {
      values.merge(name, pragma.value() + "\n", String::concat);
    } else {
      values.put(name, pragma.value());
    }
  }

  String value(String name) {
    return typemaps
        .expandLoose(
            values.getOrDefault(name, ""), Location.NONE, typemaps.module().typemaps().size())
        .strip();
  }

  ProxyModule.Shell shell(String prefix) {
    return new ProxyModule.Shell(
        value(prefix + "imports"),
        value(prefix + "classmodifiers"),
        value(prefix + "base"),
        value(prefix + "interfaces"),
        value(prefix + "code"));
  }
}
