package dev.quaff.ir.bind;

import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The library declares {@code std::string} and its kin as classes. Their long names, such as {@code
 * std::basic_string<char, std::char_traits<char>>}, are then typedefs of those.
 */
final class StandardStrings {
  private static final String PREFIX = "basic_";

  private StandardStrings() {}

  /** The long name as such a typedef, or null if it is none. */
  static @Nullable Type named(Name template, List<Type> arguments, Scope scope) {
    String simple = template.simple();
    if (!(simple.equals("basic_string") || simple.equals("basic_string_view"))
        || arguments.isEmpty()
        || !(scope.root().member("std", Scope.Want.TYPE) instanceof Symbol.Namespace std)
        || !template.qualifier().toString().equals(std.scope().path().toString())) {
      return null;
    }
    String unit = Typedefs.canonical(arguments.get(0)).key();
    List<String> usual =
        List.of(unit, "std::char_traits<" + unit + ">", "std::allocator<" + unit + ">");
    for (int at = 0; at < arguments.size(); at++) {
      if (at == usual.size()
          || !Typedefs.canonical(arguments.get(at)).key().replace(" ", "").equals(usual.get(at))) {
        return null;
      }
    }
    String brief =
        (unit.equals("wchar_t") ? "w" : unit.equals("char") ? "" : "?")
            + simple.substring(PREFIX.length());
    Name name = template.qualifier().plus(new Name.Segment(simple, arguments.subList(0, 1)));
    return std.scope().member(brief, Scope.Want.TYPE) instanceof ClassSymbol string
        ? new Symbol.Typedef(name, string.type(), true).type()
        : null;
  }
}
