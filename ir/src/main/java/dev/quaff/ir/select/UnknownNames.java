package dev.quaff.ir.select;

import dev.quaff.ir.expr.NumberTypes;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the types that a header uses inside a namespace or a class without declaring them. A
 * wrapper spells them as written, at file scope, which is wrong if they belong to that namespace.
 */
public final class UnknownNames {
  private UnknownNames() {}

  /** The first word of each such name. */
  public static Set<String> in(ModuleModel module) {
    Set<String> words = new HashSet<>();
    for (Type.Named type : namesIn(module.items(), new ArrayList<>())) {
      String first = type.name().segments().get(0).identifier();
      if (type.referent() instanceof Referent.Pending
          && !first.equals("std")
          && NumberTypes.one(first) == null) {
        words.add(first);
      }
    }
    return words;
  }

  /** Whether a module that knows more has one of the words inside a scope. */
  public static boolean anyIsScoped(Set<String> words, ModuleModel module) {
    for (Type.Named type : namesIn(module.items(), new ArrayList<>())) {
      List<Name.Segment> path = type.name().segments();
      if (!(type.referent() instanceof Referent.Pending)
          && !words.contains(path.get(0).identifier())
          && path.stream().anyMatch(segment -> words.contains(segment.identifier()))) {
        return true;
      }
    }
    return false;
  }

  private static List<Type.Named> namesIn(List<Item> items, List<Type.Named> found) {
    for (Item item : items) {
      if (item instanceof ClassModel type && type.isWrappedHere()) {
        namesIn(type.members(), found);
      }
      if (!(item instanceof Item.Named named)
          || !named.declared().name().isQualified()
          || named.declared().location().file().isInterface()) {
        continue;
      }
      if (item instanceof Variable variable) {
        add(variable.type(), found);
      } else if (item instanceof OverloadSet set) {
        for (Function function : set.functions()) {
          add(function.type(), found);
        }
      }
    }
    return found;
  }

  private static void add(Type type, List<Type.Named> found) {
    for (Type part : Types.parts(Typedefs.settle(type))) {
      if (part instanceof Type.Named named) {
        found.add(named);
      }
    }
  }
}
