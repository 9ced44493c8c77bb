package dev.quaff.ir.customize;

import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that the interface's own code defines as in {@code #define stat struct stat}. SWIG
 * drops the keyword from a C++ type, and projects put it back so. A wrapper must not say it twice.
 */
final class TagMacros {
  private static final String DEFINITION =
      "(?m)^\\s*#\\s*define\\s+(\\w+)\\s+(?:struct|class|union|enum)\\s+(?:::)?\\1\\b";

  private final Set<String> names = new HashSet<>();

  /** Finds the definitions, wherever they stand: all such code precedes the wrappers. */
  void collect(List<Bound> members) {
    for (Bound member : members) {
      if (member instanceof Bound.Namespace namespace) {
        collect(namespace.members());
      } else if (member instanceof Bound.Rule rule
          && rule.directive() instanceof Directive.Insert insert
          && !insert.location().file().isLibrary()
          && insert.code().contains("define")) {
        Matcher definition = Pattern.compile(DEFINITION).matcher(insert.code());
        while (definition.find()) {
          names.add(definition.group(1));
        }
      }
    }
  }

  /** A settled type, without the keywords that the macros will supply. */
  Type untagged(Type type) {
    if (names.isEmpty()) {
      return type;
    }
    if (type instanceof Type.Named named && names.contains(named.name().toString())) {
      // A pending name would get its keyword back when it is looked up again.
      Referent referent = named.referent() instanceof Referent.Pending ? null : named.referent();
      return new Type.Named(named.name(), Tag.NONE, referent);
    }
    return Types.mapChildren(type, this::untagged);
  }
}
