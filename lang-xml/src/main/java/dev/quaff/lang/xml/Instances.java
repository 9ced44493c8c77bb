package dev.quaff.lang.xml;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Specifier;
import java.util.List;
import java.util.Set;

/**
 * Makes the elements of a {@code %template}. It has no syntax of its own, so they come from the
 * model.
 */
final class Instances {
  private Instances() {}

  static List<Element> of(Item item) {
    if (item instanceof OverloadSet set) {
      return set.functions().stream()
          .filter(each -> !each.is(Specifier.IMPLICIT))
          .map(Entities::function)
          .toList();
    } else if (item instanceof Variable variable) {
      Set<Specifier> storage =
          variable.kind() == Variable.Kind.STATIC_FIELD ? Set.of(Specifier.STATIC) : Set.of();
      return List.of(
          Entities.wrapped(
              Entities.variable(variable.declared().name().simple(), variable.type(), storage),
              variable));
    } else if (item instanceof Constant constant) {
      return List.of(Entities.constant("constant", constant));
    } else if (item instanceof EnumModel enumeration) {
      Element element =
          new Element("enum").withAny("name", Encoding.of(enumeration.declared().name()));
      enumeration
          .enumerators()
          .forEach(each -> element.children.add(Entities.constant("enumitem", each)));
      return List.of(Entities.wrapped(element, enumeration));
    }
    return item instanceof ClassModel type ? List.of(of(type)) : List.of();
  }

  private static Element of(ClassModel type) {
    Element element =
        new Element("class")
            .with("name", Encoding.of(type.type().name()))
            .with("kind", type.symbol().declaration().tag().keyword())
            .flag("template", type.symbol().template() != null)
            .flag("abstracts", type.isAbstract())
            .list(
                "baselist",
                type.bases().stream()
                    .map(base -> new Element("base").with("name", Encoding.of(base.type())))
                    .toList());
    for (Item member : type.members()) {
      if (member instanceof Item.Named named) {
        of(member)
            .forEach(
                each -> element.children.add(Entities.member(each, named.declared().access())));
      }
    }
    return Entities.wrapped(element, type);
  }
}
