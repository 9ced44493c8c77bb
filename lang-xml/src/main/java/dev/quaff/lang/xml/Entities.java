package dev.quaff.lang.xml;

import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes the elements of functions, variables and constants, whether they come from the syntax or
 * the model.
 */
final class Entities {
  private static final List<Specifier> STORAGE =
      List.of(
          Specifier.STATIC,
          Specifier.EXTERN,
          Specifier.VIRTUAL,
          Specifier.EXPLICIT,
          Specifier.FRIEND,
          Specifier.CONSTEXPR,
          Specifier.THREAD_LOCAL);

  private Entities() {}

  /** Adds what only a wrapped declaration has. */
  static Element wrapped(Element element, Item.@Nullable Named item) {
    return item == null ? element : wrapped(element, item.declared());
  }

  private static Element wrapped(Element element, Declared declared) {
    element.withAny("sym_name", declared.targetName());
    new TreeMap<>(declared.features().byName())
        .forEach(
            (name, feature) -> element.with("feature_" + name.replace(':', '_'), feature.value()));
    return element;
  }

  static Element member(Element element, Access access) {
    return element.flag("ismember", true).with("access", access.keyword());
  }

  static Element typed(String name, String kind, Type type) {
    return new Element("cdecl")
        .with("name", name)
        .with("kind", kind)
        .with("type", Encoding.base(type))
        .with("decl", Encoding.declarator(type));
  }

  static Element variable(String name, Type type, Set<Specifier> specifiers) {
    return typed(name, "variable", type).withAny("storage", storage(specifiers));
  }

  static Element function(Declaration.FunctionDecl written, Type.Callable type) {
    return function(Encoding.of(written.name()), written.form(), type, written.specifiers())
        .withAny("code", written.body());
  }

  static Element function(Declaration.FunctionDecl written, Function call) {
    return called(function(written, call.type().withParameters(call.parameters())), call);
  }

  static Element function(Function call) {
    Declaration.Form form =
        switch (call.kind()) {
          case CONSTRUCTOR -> Declaration.Form.CONSTRUCTOR;
          case DESTRUCTOR -> Declaration.Form.DESTRUCTOR;
          default -> Declaration.Form.ORDINARY;
        };
    String name = Encoding.of(new Name(false, List.of(call.declared().name().last())));
    return called(
        function(name, form, call.type().withParameters(call.parameters()), call.specifiers()),
        call);
  }

  private static Element called(Element element, Function call) {
    return wrapped(element, call.declared())
        .flag("defaultargs", call.isShortened())
        .flag("isextendmember", call.isExtension());
  }

  private static Element function(
      String name, Declaration.Form form, Type.Callable type, Set<Specifier> specifiers) {
    Element element =
        form == Declaration.Form.ORDINARY
            ? typed(name, "function", type)
            : new Element(form.name().toLowerCase(Locale.ROOT))
                .with(
                    "name",
                    form == Declaration.Form.DESTRUCTOR && !name.startsWith("~")
                        ? "~" + name
                        : name)
                .with("decl", Encoding.declarator(type.withResult(Type.VOID)));
    List<Type> thrown = Objects.requireNonNullElse(type.suffix().thrown(), List.of());
    return element
        .withAny("storage", storage(specifiers))
        .flag("abstract", specifiers.contains(Specifier.PURE))
        .flag("deleted", specifiers.contains(Specifier.DELETED))
        .withAny("value", specifiers.contains(Specifier.PURE) ? "0" : "")
        .withAny("noexcept", type.suffix().isNoexcept() ? "true" : "")
        .list("parmlist", parameters(type.parameters()))
        .list("throws", parameters(thrown.stream().map(each -> new Parameter(each, "")).toList()));
  }

  static List<Element> parameters(List<Parameter> parameters) {
    return parameters.stream()
        .map(
            each ->
                new Element("parm")
                    .withAny("name", each.name())
                    .with("type", Encoding.of(each.type()))
                    .withAny("value", each.defaultValue().toString()))
        .toList();
  }

  static Element constant(String tag, Constant constant) {
    return wrapped(new Element(tag).with("name", constant.declared().name().simple()), constant)
        .with("type", Encoding.of(constant.type()))
        .with("value", constant.code());
  }

  private static String storage(Set<Specifier> specifiers) {
    return STORAGE.stream()
        .filter(specifiers::contains)
        .map(each -> each.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }
}
