package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins each {@code %extend} to its class, whether it comes before, inside or after it. */
final class ExtensionBinder {
  /** An extension whose class is not defined yet, or that is for every instance of a template. */
  private static final class Waiting {
    final Directive.Extend directive;
    final Scope scope;
    final boolean precedesDefinition;
    boolean used;

    Waiting(Directive.Extend directive, Scope scope, boolean precedesDefinition) {
      this.precedesDefinition = precedesDefinition;
      this.directive = directive;
      this.scope = scope;
    }
  }

  private final Binder binder;
  private final Map<String, List<Waiting>> waitingByName = new LinkedHashMap<>();

  ExtensionBinder(Binder binder) {
    this.binder = binder;
  }

  void bind(Directive.Extend directive, Block block) {
    ClassSymbol owner = block.scope().owner();
    if (directive.target().isEmpty()) {
      if (owner == null) {
        binder
            .diagnostics()
            .error(directive.location(), "%extend needs a class name outside a class");
      } else {
        block.output().addAll(bindMembers(directive, owner));
      }
      return;
    }
    Type type = resolve(directive, block.scope());
    ClassSymbol target = ClassSymbol.of(type);
    if (target != null && target == owner) {
      block.output().addAll(bindMembers(directive, target));
    } else if (target != null && target.isDefined() && !target.isImplicit()) {
      block.add(new Bound.Addition(target, bindMembers(directive, target), null, false));
      warnOfTypedefName(directive, target, block);
    } else {
      String name =
          Typedefs.shape(type) instanceof Type.Named named
              ? named.name().simple()
              : directive.target().simple();
      waitingByName
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(
              new Waiting(
                  directive,
                  block.scope(),
                  !(type instanceof Type.Named named
                      && named.referent() instanceof TemplateSymbol)));
      block.add(new Bound.Rule(block.place(), directive));
    }
  }

  private Type resolve(Directive.Extend directive, Scope scope) {
    // In C a tag and a typedef may share a name, and the tag is meant.
    if (directive.target().last().arguments() == null
        && binder.types().find(directive.target(), scope, Scope.Want.TAG)
            instanceof ClassSymbol tagged) {
      return tagged.type();
    }
    return binder.types().resolve(new Type.Named(directive.target()), scope);
  }

  /** Binds the extensions that came before a class, now that it is defined. */
  void bindWaiting(ClassSymbol symbol, Block body) {
    List<Waiting> candidates =
        new ArrayList<>(waitingByName.getOrDefault(symbol.name().simple(), List.of()));
    String typedefName =
        symbol.declaration().naming() instanceof Declaration.Naming.Tagged tagged
            ? tagged.typedefName()
            : "";
    if (!typedefName.equals(symbol.name().simple())) {
      candidates.addAll(waitingByName.getOrDefault(typedefName, List.of()));
    }
    for (Waiting waiting : candidates) {
      Type type = resolve(waiting.directive, waiting.scope);
      boolean forTemplate =
          type instanceof Type.Named named
              && named.referent() == symbol.template()
              && named.name().last().arguments() == null;
      // A typedef's name is not declared until the class has ended, and an alias never is.
      String written = waiting.directive.target().simple();
      boolean byOtherName =
          !waiting.used
              && (written.equals(typedefName)
                  || (symbol.declaration().naming() instanceof Declaration.Naming.ByDeclarator));
      if (forTemplate || byOtherName || ClassSymbol.of(type) == symbol) {
        waiting.used = true;
        body.add(
            new Bound.Addition(
                symbol,
                bindMembers(waiting.directive, symbol),
                waiting.directive,
                waiting.precedesDefinition));
        warnOfTypedefName(waiting.directive, symbol, body);
      }
    }
  }

  void finish(Block file) {
    for (List<Waiting> list : waitingByName.values()) {
      for (Waiting waiting : list) {
        Type type = resolve(waiting.directive, waiting.scope);
        ClassSymbol target = ClassSymbol.of(type);
        if (waiting.used
            || (type instanceof Type.Named named
                && named.referent() instanceof TemplateSymbol
                && target == null)) {
          continue;
        }
        target =
            target == null ? binder.classes().aliased(waiting.directive.target().simple()) : target;
        if (target != null && target.isDefined()) {
          file.add(new Bound.Addition(target, bindMembers(waiting.directive, target), null, false));
          warnOfTypedefName(waiting.directive, target, file);
        } else {
          file.add(
              new Bound.Remark(
                  file.place(),
                  waiting.directive.location(),
                  waiting.directive.target().simple(),
                  Warning.PARSE_EXTEND_UNDEF,
                  "%extend is for '"
                      + waiting.directive.target()
                      + "', and no such class is defined"));
        }
      }
    }
  }

  private void warnOfTypedefName(Directive.Extend directive, ClassSymbol target, Block block) {
    String written = directive.target().simple();
    if (!written.equals(target.name().simple()) && target.template() == null) {
      block.add(
          new Bound.Remark(
              block.place(),
              directive.location(),
              target.name().simple(),
              Warning.PARSE_EXTEND_NAME,
              "%extend should name '" + target.name() + "' and not its typedef '" + written + "'"));
    }
  }

  private List<Bound> bindMembers(Directive.Extend directive, ClassSymbol target) {
    Block block =
        new Block(target.scope(), Access.PUBLIC, Bound.Origin.EXTENSION, true, new ArrayList<>());
    binder.bindAll(directive.members(), block);
    return block.output();
  }
}
