package dev.quaff.lang.xml;

import dev.quaff.ir.syntax.Directive;
import org.jspecify.annotations.Nullable;

/** Makes the elements of the directives that hold no declarations. */
final class Directives {
  private Directives() {}

  /** Null for one that shows only in what it changes, as {@code %rename} does. */
  static @Nullable Element of(Directive directive) {
    if (directive instanceof Directive.ModuleName module) {
      return new Element("module").with("name", module.name());
    } else if (directive instanceof Directive.Insert insert) {
      return new Element("insert").with("section", insert.section()).with("code", insert.code());
    } else if (directive instanceof Directive.Pragma pragma) {
      return new Element("pragma")
          .withAny("lang", pragma.language())
          .with("name", pragma.name())
          .with("value", pragma.value());
    } else if (directive instanceof Directive.Native function) {
      return new Element("native")
          .with("name", function.name())
          .with("wrap_name", function.function());
    } else if (directive instanceof Directive.Fragment fragment) {
      return new Element("fragment")
          .with("value", fragment.name().value())
          .with("section", fragment.section())
          .with("code", fragment.code());
    } else if (directive instanceof Directive.TypemapDefinition typemap) {
      return targeted("typemap", typemap.method(), typemap).with("code", typemap.code());
    } else if (directive instanceof Directive.TypemapCopy copy) {
      return targeted(copy.method().isEmpty() ? "apply" : "typemapcopy", copy.method(), copy)
          .list("pattern", Entities.parameters(copy.source().parameters()));
    } else if (directive instanceof Directive.TypemapRemoval removal) {
      return targeted(removal.method().isEmpty() ? "clear" : "typemap", removal.method(), removal);
    }
    return null;
  }

  private static Element targeted(String tag, String method, Directive.TypemapChange change) {
    return new Element(tag)
        .withAny("method", method)
        .containing(
            change.targets().stream()
                .map(
                    target ->
                        new Element("typemapitem")
                            .list("pattern", Entities.parameters(target.parameters())))
                .toList());
  }
}
