package dev.quaff.ir.assemble;

import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which classes the target language can subclass, and which methods it can override. */
final class Directors {
  private final Map<String, Draft.Body> drafts;
  private final List<Attribute> options;
  private final Diagnostics diagnostics;

  Directors(Map<String, Draft.Body> drafts, List<Attribute> options, Diagnostics diagnostics) {
    this.drafts = drafts;
    this.options = options;
    this.diagnostics = diagnostics;
  }

  boolean wrapsAllProtected() {
    return Attribute.isSet(options, "allprotected");
  }

  private boolean overridesProtected() {
    return !"0".equals(Attribute.find(options, "dirprot"));
  }

  boolean wrapsProtected(Function function, Director director) {
    for (Director.Method method : director.methods()) {
      if (method.function().overrideKey().equals(function.overrideKey())) {
        return true;
      }
    }
    return wrapsAllProtected() && !function.is(Specifier.PURE);
  }

  @Nullable Director directorFor(Draft.Body body) {
    if (!Attribute.isSet(options, "directors")
        || !isWanted(body)
        || body.symbol().declaration().isFinal()) {
      return null;
    }
    List<Function> constructors = new ArrayList<>(ClassMembers.implicitMembers(body, true));
    for (Draft.Callable callable : body.callables()) {
      Function function = callable.function();
      if (function.kind() == Function.Kind.DESTRUCTOR
          && !function.isExtension()
          && (function.is(Specifier.FINAL) || function.declared().access() == Access.PRIVATE)) {
        function
            .declared()
            .warn(
                shownFor(body),
                Warning.LANG_DIRECTOR_FINAL,
                "'"
                    + body.declared().name()
                    + "' cannot have a director, since its destructor is final or private");
        return null;
      }
      constructors.add(function);
    }
    constructors.removeIf(
        function ->
            function.kind() != Function.Kind.CONSTRUCTOR
                || function.isExtension()
                || function.is(Specifier.DELETED)
                || function.declared().isIgnored()
                || function.declared().access() == Access.PRIVATE);
    List<Director.Method> methods = new ArrayList<>(virtualMethods(body).values());
    boolean polymorphic = !methods.isEmpty() || hasVirtualDestructor(body.symbol());
    methods.removeIf(method -> !isOverridden(method.function()));
    if (!polymorphic) {
      return null;
    }
    if (constructors.isEmpty()) {
      body.declared()
          .warn(
              declaresConstructor(body) ? shownFor(body) : new Diagnostics(),
              Warning.LANG_DIRECTOR_ABSTRACT,
              "'"
                  + body.declared().name()
                  + "' cannot have a director, since it has no constructor that a subclass can call");
      return null;
    }
    boolean implicit = constructors.get(0).is(Specifier.IMPLICIT);
    return new Director(constructors, methods, body.constructorNames().of(implicit));
  }

  /** A class that only inherits the wish for a director goes without one quietly. */
  private Diagnostics shownFor(Draft.Body body) {
    return body.declared().features().isOn("director") ? diagnostics : new Diagnostics();
  }

  /** A class that declares none, or deletes them all, was plainly not meant to be constructed. */
  private static boolean declaresConstructor(Draft.Body body) {
    return body.callables().stream()
        .map(Draft.Callable::function)
        .anyMatch(
            own ->
                own.kind() == Function.Kind.CONSTRUCTOR
                    && !own.isExtension()
                    && !own.is(Specifier.DELETED));
  }

  private static boolean hasVirtualDestructor(ClassSymbol symbol) {
    return symbol.lineage().stream()
        .flatMap(each -> ClassFacts.declared(each, Declaration.Form.DESTRUCTOR).stream())
        .anyMatch(destructor -> destructor.declaration().is(Specifier.VIRTUAL));
  }

  /** A class inherits the wish for a director from its bases. */
  private boolean isWanted(Draft.Body body) {
    Features features = body.declared().features();
    if (features.isOn("nodirector") || features.isOff("director")) {
      return false;
    }
    return features.isOn("director") || basesOf(body).stream().anyMatch(this::isWanted);
  }

  private List<Draft.Body> basesOf(Draft.Body body) {
    List<Draft.Body> bases = new ArrayList<>();
    for (ClassSymbol.Base base : body.symbol().bases()) {
      Draft.Body draft =
          base.symbol() == null || base.access() == Access.PRIVATE
              ? null
              : drafts.get(Inheritance.keyOf(base));
      if (draft != null) {
        bases.add(draft);
      }
    }
    return bases;
  }

  /** A pure function needs an overrider whatever the user says, or the subclass is abstract. */
  private boolean isOverridden(Function function) {
    Access access = function.declared().access();
    return function.is(Specifier.PURE)
        || (!function.is(Specifier.FINAL)
            && !function.is(Specifier.DELETED)
            && !function.declared().isIgnored()
            && !function.features().isOn("nodirector")
            && !function.features().isOff("director")
            && (access == Access.PUBLIC || (access == Access.PROTECTED && overridesProtected())));
  }

  /** The final overrider of each virtual function. */
  private Map<String, Director.Method> virtualMethods(Draft.Body body) {
    Map<String, Director.Method> methods = new LinkedHashMap<>();
    for (Draft.Body base : basesOf(body)) {
      virtualMethods(base)
          .forEach((key, method) -> methods.merge(key, method, Directors::dominant));
    }
    for (Draft.Callable callable : body.callables()) {
      Function function = callable.function();
      Director.Method inherited = methods.get(function.overrideKey());
      if (function.kind() != Function.Kind.METHOD || function.isShortened()) {
        continue;
      }
      if (callable.origin() == Bound.Origin.USING && inherited != null && !function.isExtension()) {
        methods.put(function.overrideKey(), new Director.Method(function, body.symbol().type()));
      } else if (callable.origin() == Bound.Origin.DECLARED
          && (inherited != null
              || function.is(Specifier.VIRTUAL)
              || function.is(Specifier.OVERRIDE))) {
        methods.put(function.overrideKey(), new Director.Method(function, body.symbol().type()));
      }
    }
    return methods;
  }

  private static Director.Method dominant(Director.Method first, Director.Method second) {
    ClassSymbol firstOwner = Objects.requireNonNull(ClassSymbol.of(first.owner()));
    ClassSymbol secondOwner = Objects.requireNonNull(ClassSymbol.of(second.owner()));
    if (firstOwner.lineage().contains(secondOwner)) {
      return first;
    }
    return secondOwner.lineage().contains(firstOwner) || second.function().is(Specifier.PURE)
        ? second
        : first;
  }

  /**
   * A protected method is reached through the class's own director, so an inherited one is wrapped
   * again. So are the overloads that it would otherwise hide.
   */
  List<Draft> inheritedProtected(Draft.Body body, Director director) {
    Set<String> declared = new HashSet<>();
    body.callables().forEach(callable -> declared.add(callable.function().overrideKey()));
    List<Draft> inherited = new ArrayList<>();
    for (Director.Method method : director.methods()) {
      Declared wanted = method.function().declared();
      Draft.Body owner = drafts.get(Objects.requireNonNull(ClassSymbol.of(method.owner())).key());
      if (owner == null
          || wanted.access() != Access.PROTECTED
          || !declared.add(method.function().overrideKey())) {
        continue;
      }
      for (Draft.Callable callable : owner.callables()) {
        Function function = callable.function();
        boolean same = function.overrideKey().equals(method.function().overrideKey());
        boolean hiddenOverload =
            function.declared().access() == Access.PUBLIC
                && function.declared().targetName().equals(wanted.targetName())
                && body.callables().stream()
                    .noneMatch(
                        own ->
                            own.function()
                                .declared()
                                .name()
                                .simple()
                                .equals(wanted.name().simple()));
        if (same || hiddenOverload) {
          inherited.add(callable);
        }
      }
    }
    return inherited;
  }
}
