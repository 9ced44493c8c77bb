package dev.quaff.typemaps.output;

import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.expand.Typemaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the descriptors that the user's code names directly, as in {@code SWIGTYPE_p_Foo}. */
final class DescriptorAliases {
  private DescriptorAliases() {}

  /**
   * Gives the mangled names that the code uses for a descriptor of another name, with that name.
   */
  static Map<String, String> resolve(Typemaps typemaps, List<String> code) {
    Descriptors descriptors = typemaps.descriptors();
    Set<String> unknown = new TreeSet<>();
    String prefix = Descriptors.PREFIX + "_";
    for (String text : code) {
      for (int at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
        unknown.add(text.substring(at + Descriptors.PREFIX.length(), CodeText.wordEnd(text, at)));
      }
    }
    descriptors.all().forEach(descriptor -> unknown.remove(descriptor.mangled()));
    Map<String, String> aliases = new TreeMap<>();
    if (unknown.isEmpty()) {
      return aliases;
    }
    for (Descriptors.Descriptor descriptor : descriptors.all()) {
      for (Type written : descriptor.spellings().values()) {
        for (Type spelling : spellings(written)) {
          for (String name :
              List.of(Mangler.descriptor(spelling), typemaps.module().opaqueName(spelling))) {
            if (unknown.remove(name)) {
              aliases.put(name, descriptor.mangled());
            }
          }
        }
      }
    }
    for (String name : unknown) {
      if (name.startsWith("_p_") && name.length() > 3) {
        String actual =
            descriptors
                .use(typemaps.module().lookup().resolve(guess(name.substring(1))))
                .substring(Descriptors.PREFIX.length());
        if (!actual.equals(name)) {
          aliases.put(name, actual);
        }
      }
    }
    return aliases;
  }

  /** Reads {@code p_Ns__Class} back as {@code Ns::Class *}. */
  private static Type guess(String mangled) {
    if (mangled.startsWith("p_")) {
      return new Type.Pointer(guess(mangled.substring(2)));
    }
    Name name = Name.EMPTY;
    for (String part : mangled.split("(?<=.)__(?=.)", -1)) {
      name = name.plus(new Name.Segment(part));
    }
    return new Type.Named(name);
  }

  /** The ways to write a type: as it is, with each typedef reduced, and with default arguments. */
  static List<Type> spellings(Type type) {
    List<Type> spellings = new ArrayList<>();
    for (Type step = type; step != null; step = Typedefs.reduceOnce(step)) {
      spellings.add(step);
    }
    spellings.add(withDefaults(Typedefs.canonical(type)));
    return spellings;
  }

  private static Type withDefaults(Type type) {
    ClassSymbol symbol = type instanceof Type.Named ? ClassSymbol.of(type) : null;
    TemplateSymbol template = symbol == null ? null : symbol.template();
    Type full = type;
    if (symbol != null && template != null) {
      List<Type> arguments = new ArrayList<>();
      for (Declaration.TemplateParameter parameter : template.primary().parameters()) {
        if (!(symbol.scope().lookup(parameter.name(), Scope.Want.TYPE)
            instanceof Symbol.Argument argument)) {
          return type;
        }
        argument.types().forEach(each -> arguments.add(Typedefs.canonical(Typedefs.settle(each))));
      }
      full =
          template.type(
              template.specialisations().isEmpty() ? arguments : symbol.name().last().arguments());
    }
    return Types.mapChildren(full, DescriptorAliases::withDefaults);
  }
}
