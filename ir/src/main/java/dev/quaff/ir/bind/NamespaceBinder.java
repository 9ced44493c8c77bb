package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import org.jspecify.annotations.Nullable;

/** Binds namespaces, their aliases, and both kinds of {@code using}. */
final class NamespaceBinder {
  private final Binder binder;

  NamespaceBinder(Binder binder) {
    this.binder = binder;
  }

  void bindNamespace(Declaration.Namespace namespace, Block block) {
    Scope parent = block.scope();
    String name = namespace.name();
    if (name.isEmpty()) {
      // Its types are visible, but nothing in an unnamed namespace is wrapped.
      binder.bindAll(namespace.members(), Block.open(parent));
      return;
    }
    Scope scope;
    if (parent.own(name, Scope.Want.TYPE) instanceof Symbol.Namespace known) {
      scope = known.scope();
      if (!scope.path().simple().equals(name)) {
        binder
            .diagnostics()
            .warn(
                Warning.PARSE_NAMESPACE_ALIAS,
                namespace.location(),
                "'"
                    + name
                    + "' is an alias and cannot be reopened; '"
                    + scope.path()
                    + "' is used");
      }
    } else {
      scope = declare(name, parent);
      if (namespace.inline()) {
        parent.include(scope);
      }
    }
    Block inner = Block.open(scope);
    binder.bindAll(namespace.members(), inner);
    block.add(new Bound.Namespace(namespace.location(), block.place(), name, inner.output()));
  }

  private static Scope declare(String name, Scope parent) {
    Scope scope = new Scope(Scope.Kind.NAMESPACE, parent, parent.qualify(name));
    parent.declareType(name, new Symbol.Namespace(scope));
    return scope;
  }

  void bindAlias(Declaration.NamespaceAlias alias, Block block) {
    Scope target = namespaceNamed(alias.target(), alias.location(), block.scope());
    if (target != null) {
      block.scope().declareType(alias.name(), new Symbol.Namespace(target));
    }
  }

  void bindUsingNamespace(Declaration.UsingNamespace using, Block block) {
    Scope target = namespaceNamed(using.target(), using.location(), block.scope());
    if (target != null) {
      block.scope().include(target);
    }
  }

  /**
   * A header may name a namespace from another that was not read, which is then declared here. In
   * an interface file an unknown name is a mistake, unless it is the standard library's.
   */
  private @Nullable Scope namespaceNamed(Name name, Location location, Scope scope) {
    if (name.isEmpty()) {
      return scope.root();
    }
    Symbol symbol = binder.types().find(name, scope, Scope.Want.TYPE);
    if (symbol instanceof Symbol.Namespace namespace) {
      return namespace.scope();
    }
    if (symbol != null || binder.types().find(name, scope, Scope.Want.ANY) != null) {
      binder.diagnostics().error(location, "'" + name + "' is not a namespace");
      return null;
    }
    if (location.file().isInterface() && !name.isQualified() && !name.simple().equals("std")) {
      binder
          .diagnostics()
          .error(
              location,
              "no namespace '" + name + "' is known; %include or %import its header first");
      return null;
    }
    Scope parent = namespaceNamed(name.qualifier(), location, scope);
    return parent == null ? null : declare(name.simple(), parent);
  }

  void bindUsing(Declaration.Using using, Block block) {
    if (using.namesEnumerators()) {
      bindUsingEnum(using, block);
    } else if (using.isExpansion()) {
      Name pattern = using.target().qualifier();
      for (Scope element : binder.types().elementScopes(new Type.Named(pattern), block.scope())) {
        bindUsedName(new Declaration.Using(using.location(), pattern), element, block);
      }
    } else {
      bindUsedName(using, block.scope(), block);
    }
  }

  /** The enumerators can be named here from now on. They stay wrapped where they are declared. */
  private void bindUsingEnum(Declaration.Using using, Block block) {
    Name name = using.target().qualifier();
    Scope enumeration = binder.types().findScope(name, block.scope());
    if (enumeration == null) {
      warnOfUnknownName(using.location(), name, block);
      return;
    }
    for (Symbol value : enumeration.values()) {
      if (value instanceof Symbol.Entity enumerator) {
        block.scope().declareValue(enumerator.name().simple(), enumerator);
      }
    }
  }

  /** {@code lookup} is the block's scope, or one inside it that has an element of each pack. */
  private void bindUsedName(Declaration.Using using, Scope lookup, Block block) {
    TypeResolver types = binder.types();
    Scope scope = block.scope();
    Name name = using.target();
    Scope source = types.findScope(name.qualifier(), lookup);
    ClassSymbol base = source == null ? null : source.owner();
    if (base != null
        && scope.owner() != null
        && binder.members().bindInherited(using, base, block)) {
      return;
    }
    Symbol type = types.find(name, lookup, Scope.Want.TYPE);
    Symbol value = types.find(name, lookup, Scope.Want.ANY);
    if (type != null) {
      scope.declareType(name.simple(), type);
    }
    if (value instanceof Symbol.Entity) {
      scope.declareValue(name.simple(), value);
    }
    if (types.find(name, lookup, Scope.Want.TEMPLATE) instanceof TemplateSymbol template
        && template != type) {
      scope.declareFunctionTemplate(name.simple(), template);
    } else if (type == null && value == null) {
      if (scope.owner() == null && name.segments().size() > 1) {
        scope.declareType(
            name.simple(), new Symbol.Argument(types.resolve(new Type.Named(name), scope)));
      }
      warnOfUnknownName(using.location(), name, block);
    }
  }

  private static void warnOfUnknownName(Location location, Name name, Block block) {
    if (block.isAccessible()) {
      block.add(
          new Bound.Remark(
              block.place(),
              location,
              name.simple(),
              Warning.PARSE_USING_UNDEF,
              "nothing is known of '" + name + "', which a using-declaration names"));
    }
  }
}
