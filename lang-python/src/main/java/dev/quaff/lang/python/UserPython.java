package dev.quaff.lang.python;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.syntax.Directive;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers questions about the Python code that an interface adds to its module. */
final class UserPython {
  private static final List<String> FEATURES = List.of("shadow", "pythonprepend", "pythonappend");

  /** What only a function that is written in Python has. */
  private static final List<String> INTROSPECTION =
      List.of("__code__", "__defaults__", "__globals__", "isfunction", "FunctionType");

  /** A comment, a string, an assignment to a docstring (group 1), or a name (group 2). */
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\n]*|(?s:\"\"\".*?\"\"\"|'''.*?''')|\"[^\"\\n]*\"|'[^'\\n]*'"
              + "|(\\.__doc__\\s*\\+?=(?!=))|(\\w+)");

  /** The ways to reach {@code this} as an item of an object's dictionary, or to copy that. */
  private static final Pattern THIS_AS_ITEM =
      Pattern.compile(
          "(\\[|\\.(get|pop)\\()\\s*['\"]this['\"]"
              + "|['\"]this['\"]\\s+(not\\s+)?in\\s+\\w+\\.__dict__"
              + "|__dict__\\s*(=|\\.update\\()\\s*\\w+\\.__dict__");

  private final Set<String> names = new HashSet<>();
  private boolean assignsDocstring;
  private boolean usesThisAsItem;

  UserPython(ModuleModel module) {
    readAll(module.items());
  }

  /** Whether a section of {@code %insert} is Python code in module.py. */
  static boolean isPython(String section) {
    return section.equals("python") || section.equals("shadow") || section.equals("pythonbegin");
  }

  /** Whether some code has a name, outside its comments and strings. */
  static boolean mentions(String code, String name) {
    return TOKEN.matcher(code).results().anyMatch(token -> name.equals(token.group(2)));
  }

  private void readAll(List<Item> items) {
    for (Item item : items) {
      if (item instanceof ClassModel type && type.isWrappedHere()) {
        readAll(type.members());
      } else if (item instanceof OverloadSet set) {
        for (Function function : set.functions()) {
          FEATURES.forEach(feature -> read(function.declared().features().text(feature)));
        }
      } else if (item instanceof Item.Instruction instruction
          && instruction.directive() instanceof Directive.Insert insert
          && isPython(insert.section())) {
        read(insert.code());
      }
    }
  }

  private void read(String code) {
    if (code.isEmpty()) {
      return;
    }
    usesThisAsItem |= THIS_AS_ITEM.matcher(code).find();
    Matcher token = TOKEN.matcher(code);
    while (token.find()) {
      assignsDocstring |= token.group(1) != null;
      if (token.group(2) != null) {
        names.add(token.group(2));
      }
    }
  }

  /** The names in the code, outside its comments and strings. */
  Set<String> names() {
    return names;
  }

  /** Whether the code expects an object's {@code __dict__} to hold its pointer. */
  boolean needsThisInDictionary() {
    return usesThisAsItem;
  }

  /** Whether the code inspects or changes functions in ways that native ones do not allow. */
  boolean needsPythonFunctions() {
    return assignsDocstring || INTROSPECTION.stream().anyMatch(names::contains);
  }
}
