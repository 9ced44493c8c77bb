package dev.quaff.spi.doc;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.type.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names in a comment those that {@code %rename} and {@code %template} gave the
 * declarations.
 */
public final class TargetNames {
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> types = new HashSet<>();

  /** Knows each declaration by its qualified name, and by each ending of that. */
  public TargetNames(ModuleModel module) {
    add(module.items());
  }

  private void add(List<Item> items) {
    for (Item item : items) {
      if (item instanceof Item.Named named) {
        String target = named.declared().targetName();
        List<String> path =
            named.declared().name().segments().stream().map(Name.Segment::identifier).toList();
        for (int from = 0; from < path.size() && !target.isEmpty(); from++) {
          names.putIfAbsent(String.join("::", path.subList(from, path.size())), target);
        }
      }
      if (item instanceof ClassModel type) {
        types.add(type.declared().targetName());
        add(type.members());
      }
    }
  }

  /**
   * A name such as {@code ns::Class::member} in the target language, or null if it is not wrapped.
   *
   * @param separator what stands between a class and its member
   */
  public @Nullable String of(String written, String separator) {
    String name = written.replace("#", "::");
    String own = names.get(name);
    String owner =
        name.contains("::") ? names.get(name.substring(0, name.lastIndexOf("::"))) : null;
    return own != null && owner != null && types.contains(owner) ? owner + separator + own : own;
  }

  /** The same comment, in which what {@code \see} and {@code \link} name has its target name. */
  public Doc in(Doc doc, String separator) {
    return new Doc(
        doc.nodes().stream().map(node -> in(node, separator)).toList(), doc.translated());
  }

  private Doc.Node in(Doc.Node node, String separator) {
    if (!(node instanceof Doc.Command command)) {
      return node;
    }
    String argument = command.argument();
    if (command.kind() == Doc.Kind.SEE || command.kind() == Doc.Kind.LINK) {
      String name = argument.replaceFirst("(?s)\\(.*|\\.$", "");
      String between = name.contains("#") ? "#" : separator;
      String target = of(name, between);
      String rest = argument.substring(name.length());
      // To Doxygen, "Class::method()" is any overload.
      argument =
          target == null
              ? argument
              : target + (rest.equals("()") && target.contains(between) ? "" : rest);
    }
    return new Doc.Command(
        command.kind(),
        argument,
        command.option(),
        command.body().stream().map(each -> in(each, separator)).toList());
  }
}
