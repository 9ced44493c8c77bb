package dev.quaff.lang.xml;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the input, as it was written, into elements. What the library declares is left out. */
final class Tree {
  private final ModuleModel module;
  private final Wrapped wrapped;
  private final Map<String, Element> classes = new HashMap<>();

  Tree(ModuleModel module) {
    this.module = module;
    this.wrapped = new Wrapped(module);
  }

  Element top(List<Node> syntax) {
    Element top = new Element("top").with("name", module.name()).with("module", module.name());
    // Readers take the first include for the library's, and skip it.
    top.children.add(new Element("include").with("name", "swig.swg"));
    addByFile(syntax, top);
    top.children.stream()
        .skip(1)
        .findFirst()
        .ifPresent(input -> top.with("infile", input.attributes.getOrDefault("name", "")));
    return top;
  }

  /**
   * Puts each node in the include of its file, and each include in that of the file that read it.
   */
  private void addByFile(List<Node> nodes, Element root) {
    Map<SourceFile, Element> includes = new HashMap<>();

    for (Node node : nodes) {
      List<Element> elements = isUsers(node) ? of(node) : List.of();
      if (!elements.isEmpty()) {
        includeOf(fileOf(node.location()), includes, root).children.addAll(elements);
      }
    }
  }

  private static Element includeOf(
      SourceFile file, Map<SourceFile, Element> includes, Element root) {
    Element include = includes.get(file);
    if (include == null) {
      include = new Element("include").with("name", file.name());
      includes.put(file, include);
      Location at = file.includedAt();
      (at == null || fileOf(at).isLibrary() ? root : includeOf(fileOf(at), includes, root))
          .children.add(include);
    }
    return include;
  }

  private static SourceFile fileOf(Location location) {
    Location use = location.expandedAt();
    return use == null ? location.file() : fileOf(use);
  }

  private static boolean isUsers(Node node) {
    SourceFile file = fileOf(node.location());
    return node.location().isKnown() && !file.isLibrary() && !file.isForeign();
  }

  private List<Element> all(List<Node> nodes) {
    return nodes.stream().filter(Tree::isUsers).flatMap(node -> of(node).stream()).toList();
  }

  private List<Element> of(Node node) {
    if (node instanceof Declaration.FunctionDecl function) {
      List<Function> calls = wrapped.calls(function);
      return calls.isEmpty()
          ? List.of(Entities.function(function, function.type()))
          : calls.stream().map(call -> Entities.function(function, call)).toList();
    } else if (node instanceof Directive.Instantiate instance) {
      return wrapped.named(instance.name()).stream()
          .filter(
              item ->
                  item instanceof ClassModel
                      || item.declared().name().simple().equals(instance.template().simple()))
          .flatMap(item -> Instances.of(item).stream())
          .toList();
    }
    Element element =
        node instanceof Directive directive ? directive(directive) : declaration(node);
    return element == null ? List.of() : List.of(element);
  }

  private @Nullable Element directive(Directive directive) {
    if (directive instanceof Directive.Import imported) {
      return new Element("import")
          .with("name", imported.file())
          .containing(all(imported.members()));
    } else if (directive instanceof Directive.Extend extend) {
      return extensionOf(extend);
    } else if (directive instanceof Directive.ConstantDecl written) {
      Constant constant = wrapped.at(written.location(), written.name(), Constant.class);
      return constant == null
          ? null
          : Entities.constant("constant", constant)
              .with("rawval", written.value().toString())
              .with("storage", "%constant");
    }
    return Directives.of(directive);
  }

  /** Readers look for it inside its class. One that comes before its class stays where it is. */
  private @Nullable Element extensionOf(Directive.Extend extend) {
    Element element =
        new Element("extend")
            .withAny("name", Encoding.of(extend.target()))
            .containing(members(extend.members(), Access.PUBLIC));
    Element owner = classes.get(Encoding.of(extend.target()));
    if (owner == null) {
      return element;
    }
    owner.children.add(element);
    return null;
  }

  private @Nullable Element declaration(Node node) {
    if (node instanceof Declaration.VariableDecl written) {
      Item.Named item = wrapped.at(written.location(), written.name().simple(), Item.Named.class);
      Type type = item instanceof Variable variable ? variable.type() : written.type();
      return Entities.wrapped(
              Entities.variable(Encoding.of(written.name()), type, written.specifiers()), item)
          .withAny("value", written.initializer().toString());
    } else if (node instanceof Declaration.Typedef typedef) {
      return Entities.typed(typedef.name(), "typedef", typedef.type())
          .with("storage", "typedef")
          .with("sym_name", typedef.name());
    } else if (node instanceof Declaration.Namespace namespace) {
      return new Element("namespace")
          .withAny("name", namespace.name())
          .withAny("sym_name", namespace.name())
          .containing(all(namespace.members()));
    } else if (node instanceof Declaration.NamespaceAlias alias) {
      return new Element("namespace")
          .with("name", alias.name())
          .with("alias", Encoding.of(alias.target()));
    } else if (node instanceof Declaration.UsingNamespace using) {
      return new Element("using").with("namespace", Encoding.of(using.target()));
    } else if (node instanceof Declaration.Using using) {
      return new Element("using")
          .with("name", using.target().simple())
          .with("uname", Encoding.of(using.target()));
    } else if (node instanceof Declaration.AccessLabel label) {
      return new Element("access").with("kind", label.access().keyword());
    } else if (node instanceof Declaration.ClassDecl type) {
      return classOf(type);
    } else if (node instanceof Declaration.EnumDecl enumeration) {
      return enumOf(enumeration);
    }
    return node instanceof Declaration.Template template ? templateOf(template) : null;
  }

  private Element classOf(Declaration.ClassDecl written) {
    List<Node> members = written.members();
    ClassModel model = wrapped.at(written.location(), written.name().simple(), ClassModel.class);
    Element element =
        new Element(members == null ? "classforward" : "class")
            .withAny("name", Encoding.of(model == null ? written.name() : model.declared().name()))
            .with("kind", written.tag().keyword())
            .flag("abstracts", model != null && model.isAbstract());
    Access usual = written.tag() == Tag.CLASS ? Access.PRIVATE : Access.PUBLIC;
    for (Access access : Access.values()) {
      element.list(
          access == Access.PUBLIC ? "baselist" : access.keyword() + "baselist",
          written.bases().stream()
              .filter(base -> Objects.requireNonNullElse(base.access(), usual) == access)
              .map(base -> new Element("base").with("name", Encoding.of(base.type())))
              .toList());
    }
    if (model != null) {
      classes.put(Encoding.of(model.declared().name()), element);
      classes.put(model.declared().name().simple(), element);
    }
    return Entities.wrapped(element, model)
        .containing(members == null ? List.of() : members(members, usual));
  }

  private List<Element> members(List<Node> nodes, Access first) {
    List<Element> members = new ArrayList<>();
    Access access = first;
    for (Node node : nodes) {
      access = node instanceof Declaration.AccessLabel label ? label.access() : access;
      for (Element element : of(node)) {
        members.add(
            element.tag.equals("access") || element.tag.equals("extend")
                ? element
                : Entities.member(element, access));
      }
    }
    return members;
  }

  private Element enumOf(Declaration.EnumDecl written) {
    List<Declaration.Enumerator> enumerators = written.enumerators();
    EnumModel model = wrapped.at(written.location(), written.name().simple(), EnumModel.class);
    Type underlying = written.underlying();
    Element element =
        new Element(enumerators == null ? "enumforward" : "enum")
            .withAny(
                "name",
                written.name().isEmpty()
                    ? ""
                    : Encoding.of(model == null ? written.name() : model.declared().name()))
            .with("type", ("enum " + written.name().simple()).strip())
            .with("enumkey", written.scoped() ? "enum class" : "enum")
            .flag("scopedenum", written.scoped())
            .withAny("inherit", underlying == null ? "" : Encoding.of(underlying));
    String implied = "0";
    for (Declaration.Enumerator each :
        enumerators == null ? List.<Declaration.Enumerator>of() : enumerators) {
      Constant constant = wrapped.at(each.location(), each.name(), Constant.class);
      Element item =
          constant == null
              ? new Element("enumitem").with("name", each.name())
              : Entities.constant("enumitem", constant);
      item.with("type", "int")
          .with(
              each.value().isPresent() ? "enumvalue" : "enumvalueex",
              each.value().isPresent() ? each.value().toString() : implied);
      element.children.add(item.flag("firstenumitem", element.children.isEmpty()));
      implied = each.name() + " + 1";
    }
    return Entities.wrapped(element, model);
  }

  private @Nullable Element templateOf(Declaration.Template template) {
    Element subject = of(template.subject()).stream().findFirst().orElse(null);
    if (subject == null) {
      return null;
    }
    Element element =
        new Element("template").with("templatetype", subject.tag).containing(subject.children);
    element.attributes.putAll(subject.attributes);
    element.lists.putAll(subject.lists);
    return element.list(
        "templateparms", template.parameters().stream().map(Tree::parameter).toList());
  }

  private static Element parameter(Declaration.TemplateParameter parameter) {
    Type type = parameter.valueType();
    Type usual = parameter.defaultArgument();
    return new Element("parm")
        .with("name", parameter.name())
        .with("type", type == null ? "class " + parameter.name() : Encoding.of(type))
        .withAny("value", usual == null ? "" : Encoding.of(usual));
  }
}
