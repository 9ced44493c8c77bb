package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.symbol.ClassSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fits C++'s inheritance to a language with one base and any number of interfaces. */
public final class Hierarchy {
  private final ProxyContext context;
  private final Map<ClassSymbol, Optional<ClassModel>> parents = new HashMap<>();

  /** Works for imported classes too. */
  public Hierarchy(ProxyContext context) {
    this.context = context;
  }

  /** The class whose proxy that of a class extends, or null. */
  public @Nullable ClassModel parentOf(ClassModel type) {
    return parents
        .computeIfAbsent(
            type.symbol(),
            unused ->
                context.codeOf(type).isSet(context.vocabulary().own("base"), "replace")
                    ? Optional.empty()
                    : type.bases().stream()
                        .filter(base -> !ProxyNames.isInterface(base))
                        .findFirst())
        .orElse(null);
  }

  /** A class, and then the classes whose proxies its proxy extends. */
  public List<ClassModel> chain(ClassModel type) {
    List<ClassModel> chain = new ArrayList<>();
    for (ClassModel step = type; step != null; step = parentOf(step)) {
      chain.add(step);
    }
    return chain;
  }

  /** Whether a base proxy has a member of some name. */
  public boolean inheritsName(ClassModel type, String name) {
    return chain(type).stream().skip(1).anyMatch(above -> declares(above, name));
  }

  private static boolean declares(ClassModel type, String name) {
    return type.members().stream()
        .anyMatch(
            member ->
                member instanceof Item.Named named
                    && named.declared().targetName().equals(name)
                    && !(member instanceof OverloadSet set
                        && set.kind() == Function.Kind.CONSTRUCTOR));
  }

  /**
   * A member under a name that its class can have. Where that must differ from those of types, it
   * gets an underscore, and so do the members that override it.
   */
  Declared nameable(Declared member, @Nullable ClassModel owner) {
    if (owner == null || !context.hasProxies() || context.language().allowsNameOfClass()) {
      return member;
    }
    String name = member.targetName();
    boolean isOwn = isTypeName(owner, name);
    if (isOwn && owner.isWrappedHere()) {
      member.warn(
          context.generation().diagnostics(),
          Warning.PARSE_KEYWORD,
          "'"
              + member.name()
              + "' is wrapped as '"
              + name
              + "_', because a member cannot have the name of its class or of a type inside it in "
              + context.vocabulary().title());
    }
    boolean clashes =
        isOwn
            || chain(owner).stream()
                .anyMatch(above -> isTypeName(above, name) && declares(above, name));
    return clashes ? member.named(name + "_") : member;
  }

  /** Whether a name is that of a class, or of a type that is nested in it. */
  private static boolean isTypeName(ClassModel owner, String name) {
    for (Item member : owner.members()) {
      if ((member instanceof ClassModel type && type.name().simple().equals(name))
          || (member instanceof EnumModel values && values.name().simple().equals(name))) {
        return true;
      }
    }
    return owner.name().simple().equals(name);
  }

  /** What a proxy extends, with a warning for each base that it cannot. */
  String baseOf(ClassModel type, TypeCode code) {
    String method = context.vocabulary().own("base");
    ClassModel parent = parentOf(type);
    if (parent == null) {
      boolean skipped =
          code.isSet(method, "notderived")
              && !code.isSet(method, "replace")
              && !type.bases().isEmpty()
              && type.bases().stream().noneMatch(ProxyNames::isInterface);
      return skipped ? "" : code.code(method);
    }
    for (ClassModel base : type.bases()) {
      if (base.symbol() != parent.symbol() && !ProxyNames.isInterface(base)) {
        warnOfBase(type, base.type().spelling(), "; %interface can keep it");
      }
    }
    if (!code.code(method).isEmpty() && !code.isSet(method, "notderived")) {
      warnOfBase(
          type, code.code(method), "; replace=\"1\" in the '" + method + "' typemap prefers it");
    }
    return context.language().spell(parent.name());
  }

  private void warnOfBase(ClassModel type, String base, String advice) {
    context.warn(
        Vocabulary.Complaint.MULTIPLE_INHERITANCE,
        type.declared(),
        "'"
            + type.name().simple()
            + "' does not inherit from '"
            + base
            + "', because a "
            + context.vocabulary().title()
            + " class has only one base"
            + advice);
  }

  /** For each interface that a class takes from its bases, the chain of bases that ends in it. */
  List<List<ClassModel>> interfaceRoutes(ClassModel type) {
    Map<ClassSymbol, List<ClassModel>> routes = new LinkedHashMap<>();
    collect(type, List.of(), routes);
    return List.copyOf(routes.values());
  }

  private static void collect(
      ClassModel type, List<ClassModel> route, Map<ClassSymbol, List<ClassModel>> routes) {
    for (ClassModel base : type.bases()) {
      if (ProxyNames.isInterface(base)) {
        List<ClassModel> longer = new ArrayList<>(route);
        longer.add(base);
        routes.putIfAbsent(base.symbol(), longer);
        collect(base, longer, routes);
      }
    }
  }
}
