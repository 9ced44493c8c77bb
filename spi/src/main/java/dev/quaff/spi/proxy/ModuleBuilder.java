package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.spi.flat.FlatCasts;
import dev.quaff.spi.flat.FlatDirectors;
import dev.quaff.spi.flat.FlatFile;
import dev.quaff.typemaps.plan.FunctionCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks the module in order, and builds its proxies while their C functions are written. */
final class ModuleBuilder {
  private final ProxyContext context;
  private final FlatFile file;
  private final Bindings bindings;
  private final Hierarchy hierarchy;
  private final MethodTable methods;
  private final MemberBuilder members;
  private final ValueBuilder values;
  private final DirectorBuilder directors;
  private final List<ProxyClass> classes = new ArrayList<>();
  private final Map<String, MethodTable.Entry> functions = new HashMap<>();

  ModuleBuilder(ProxyContext context, FlatFile file, FlatDirectors flatDirectors) {
    this.context = context;
    this.file = file;
    this.bindings = new Bindings(context);
    this.hierarchy = new Hierarchy(context);
    FunctionCalls calls =
        new FunctionCalls(context.typemaps(), FunctionCalls.Subclasses.KNOWN_TO_PROXY);
    this.methods = new MethodTable(context, bindings.signatures(), hierarchy, calls);
    this.members = new MemberBuilder(context, bindings, calls);
    this.values = new ValueBuilder(context, bindings);
    this.directors = new DirectorBuilder(context, bindings.signatures(), methods, flatDirectors);
  }

  ProxyModule build() {
    List<ProxyMember> top = new ArrayList<>();
    for (Item item : context.generation().module().items()) {
      if (item instanceof OverloadSet set) {
        methods
            .add(set, null, functions)
            .forEach(entry -> top.addAll(members.function(entry, null)));
      } else {
        top.addAll(wrap(item, null));
      }
    }
    Pragmas pragmas = context.pragmas();
    return new ProxyModule(
        context.moduleClassName(),
        pragmas.shell("module"),
        context.bridgeName(),
        pragmas.shell(context.vocabulary().bridgeWord() + "class"),
        top,
        bindings.all(),
        bindings.casts(),
        classes);
  }

  /** The class that stands for a type without a proxy. It sees the typemaps as they end up. */
  ProxyMember.TypeMember opaque(String simple, Type type) {
    TypeName name = new TypeName(List.of(), List.of(), simple);
    Declared declared =
        new Declared(
            Location.NONE,
            Name.of(simple),
            simple,
            Access.PUBLIC,
            Features.NONE,
            "",
            context.generation().module().typemaps().size());
    return Typedefs.isEnum(type)
        ? values.unknown(type, name, declared)
        : new ProxyMember.Opaque(name, new TypeCode(context, type, name, declared, Map.of()));
  }

  private List<ProxyMember> wrap(Item item, @Nullable ClassModel owner) {
    String prefix = owner == null ? "" : owner.name().flat() + "_";
    Predicate<String> inherited = name -> owner != null && hierarchy.inheritsName(owner, name);
    if (item instanceof ClassModel type) {
      return wrapClass(type);
    } else if (item instanceof Variable variable) {
      String name = hierarchy.nameable(variable.declared(), owner).targetName();
      return members.variable(
          variable, name, owner, inherited.test(variable.declared().targetName()));
    } else if (item instanceof Constant constant) {
      return values.constant(
          constant, hierarchy.nameable(constant.declared(), owner).targetName(), prefix, inherited);
    } else if (item instanceof EnumModel enumeration) {
      return values.enumeration(enumeration, prefix, inherited);
    }
    return item instanceof Item.Instruction instruction ? follow(instruction, owner) : List.of();
  }

  private List<ProxyMember> follow(Item.Instruction instruction, @Nullable ClassModel owner) {
    Directive directive = instruction.directive();
    if (directive instanceof Directive.Insert insert && insert.section().equals("proxycode")) {
      // The manual has this ignored outside a class.
      return owner == null || !context.hasProxies()
          ? List.of()
          : List.of(new ProxyMember.Verbatim(context.codeOf(owner).expand(insert.code())));
    } else if (directive instanceof Directive.Native function) {
      return members.handWritten(function, instruction.position());
    }
    file.follow(directive);
    return List.of();
  }

  private List<ProxyMember> wrapClass(ClassModel type) {
    if (!type.isWrappedHere()) {
      // Without a proxy there is no place for the language's code, but C code is still wanted.
      type.members().stream()
          .filter(member -> member instanceof Item.Instruction || member instanceof ClassModel)
          .forEach(member -> wrap(member, null));
      return List.of();
    }
    Director wanted = type.director();
    ProxyDirector director = wanted == null ? null : directors.build(type, wanted);
    List<ProxyMember> body = wrapMembers(type);
    Binding destructor = members.destructor(type);
    if (!context.hasProxies()) {
      if (destructor != null) {
        body.add(ProxyMethod.plain(destructor.name(), destructor));
      }
      return body;
    }
    ClassModel parent = hierarchy.parentOf(type);
    if (parent != null) {
      bindings.addCast(
          type.name().flat() + (FlatCasts.isSmart(type) ? "_SWIGSmartPtrUpcast" : "_SWIGUpcast"),
          type,
          List.of(parent));
    }
    TypeCode code = context.codeOf(type);
    ProxyClass proxy =
        new ProxyClass(
            type,
            type.name(),
            code,
            parent,
            hierarchy.baseOf(type, code),
            implement(type, body),
            body,
            destructor,
            director);
    classes.add(proxy);
    return ProxyNames.isInterface(type) ? List.of(interfaceOf(proxy), proxy) : List.of(proxy);
  }

  private List<ProxyMember> wrapMembers(ClassModel type) {
    List<ProxyMember> body = new ArrayList<>();
    Map<String, MethodTable.Entry> constructors = new HashMap<>();
    Map<String, List<MethodTable.Entry>> unwritten = new LinkedHashMap<>();
    methods
        .of(type)
        .values()
        .forEach(
            entry ->
                unwritten.computeIfAbsent(entry.name(), unused -> new ArrayList<>()).add(entry));
    Consumer<MethodTable.Entry> write = entry -> body.addAll(members.function(entry, type));
    for (Item member : type.members()) {
      if (!(member instanceof OverloadSet set)) {
        body.addAll(wrap(member, type));
      } else if (set.kind() == Function.Kind.CONSTRUCTOR) {
        methods.add(set, type, constructors).forEach(write);
      } else if (unwritten.containsKey(set.declared().targetName())) {
        unwritten.remove(set.declared().targetName()).forEach(write);
      }
    }
    unwritten.values().forEach(inherited -> inherited.forEach(write));
    return body;
  }

  /** Adds the code by which a proxy gives its address as each of its interfaces, and names them. */
  private List<String> implement(ClassModel type, List<ProxyMember> body) {
    List<List<ClassModel>> routes = new ArrayList<>(hierarchy.interfaceRoutes(type));
    if (ProxyNames.isInterface(type)) {
      routes.add(0, List.of());
    }
    String method = context.vocabulary().own("interfacecode");
    List<String> names = new ArrayList<>();
    for (List<ClassModel> route : routes) {
      ClassModel face = route.isEmpty() ? type : route.get(route.size() - 1);
      TypeCode code = new TypeCode(context, face.type(), type.name(), type.declared(), Map.of());
      names.add(context.language().spell(ProxyNames.interfaceName(face)));
      body.add(new ProxyMember.Verbatim(code.code(method)));
      String cast = code.attribute(method, "cptrmethod");
      if (!cast.isEmpty()) {
        bindings.addCast(type.name().flat() + "_" + cast, type, route);
      }
    }
    return names;
  }

  private ProxyMember.Interface interfaceOf(ProxyClass proxy) {
    ClassModel type = proxy.model();
    List<String> bases = new ArrayList<>();
    for (ClassModel base : type.bases()) {
      if (ProxyNames.isInterface(base)) {
        bases.add(context.language().spell(ProxyNames.interfaceName(base)));
      } else {
        context
            .generation()
            .diagnostics()
            .error(
                type.declared().location(),
                "'"
                    + type.declared().name()
                    + "' is an interface, so its base '"
                    + base.declared().name()
                    + "' must be one too");
      }
    }
    String additional = type.declared().features().option("interface", "additional");
    if (additional != null) {
      bases.add(additional);
    }
    Set<String> inherited = new HashSet<>();
    hierarchy
        .interfaceRoutes(type)
        .forEach(route -> inherited.addAll(methods.of(route.get(route.size() - 1)).keySet()));
    List<ProxyMethod> declared = new ArrayList<>();
    for (ProxyMember member : proxy.members()) {
      if (member instanceof ProxyMethod method
          && !method.isStatic()
          && !method.isProtected()
          && !inherited.contains(method.binding().signature().key(method.name()))) {
        declared.add(method);
      }
    }
    return new ProxyMember.Interface(
        type.declared(), ProxyNames.interfaceName(type), proxy.code(), bases, declared);
  }
}
