package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries out a {@code %template} of a function or a variable, in a class or outside one. */
final class MemberInstances {
  private final Binder binder;

  /** The first name of each instance, by the key of its own. */
  private final Map<String, String> names = new HashMap<>();

  MemberInstances(Binder binder) {
    this.binder = binder;
  }

  static boolean handles(TemplateSymbol template) {
    Declaration subject = template.primary().template().subject();
    return subject instanceof Declaration.FunctionDecl
        || subject instanceof Declaration.VariableDecl;
  }

  void instantiate(
      Directive.Instantiate directive, TemplateSymbol template, List<Type> arguments, Block block) {
    if (isRepeated(directive, template, arguments, block)) {
      return;
    }
    ClassSymbol owner = template.scope().owner();
    boolean outside = owner != null && block.scope() != template.scope();
    Block output = outside ? Block.open(template.scope()) : block;
    boolean fits = false;
    boolean satisfied = false;
    for (TemplateSymbol.Definition definition : template.definitions()) {
      List<Type> all = binder.types().templateArguments().complete(template, definition, arguments);
      if (all != null) {
        fits = true;
        satisfied |=
            bind(directive, definition, arguments, TemplateArguments.bind(definition, all), output);
      }
    }
    if (!fits) {
      binder.templates().wrongArgumentCount(directive, template);
      return;
    } else if (!satisfied) {
      binder
          .diagnostics()
          .error(
              directive.location(),
              "'" + directive.template() + "' does not satisfy the template's constraints");
      return;
    }
    if (outside) {
      block.add(new Bound.Addition(Objects.requireNonNull(owner), output.output(), null, false));
    }
  }

  /** Since SWIG 4.2, an instance is wrapped under its first name only. */
  private boolean isRepeated(
      Directive.Instantiate directive, TemplateSymbol template, List<Type> arguments, Block block) {
    if (directive.name().isEmpty() || !binder.dialect().release().isAtLeast(4, 2)) {
      return false;
    }
    Type instance = template.type(arguments);
    String first =
        names.putIfAbsent(Typedefs.canonical(Typedefs.settle(instance)).key(), directive.name());
    if (first != null) {
      block.add(
          TemplateBinder.remark(
              directive,
              template,
              Warning.TYPE_REDEFINED,
              "'"
                  + instance.spelling()
                  + "' is already wrapped as '"
                  + first
                  + "', so this %template is ignored"));
    }
    return first != null;
  }

  /** Adds the instance of one definition, and tells whether its constraints allow one. */
  private boolean bind(
      Directive.Instantiate directive,
      TemplateSymbol.Definition definition,
      List<Type> arguments,
      Scope scope,
      Block output) {
    if (binder.types().constraints().of(definition.template(), scope) == Constraints.Truth.FALSE) {
      return false;
    }
    Bound.Origin origin = definition.isExtension() ? Bound.Origin.EXTENSION : Bound.Origin.DECLARED;
    Bound.Place place =
        new Bound.Place(definition.scope(), definition.access(), origin, directive.name());
    List<Type> spelled =
        arguments.subList(0, arguments.size() - TemplateArguments.inventedAfterPack(definition));
    if (definition.template().subject() instanceof Declaration.VariableDecl variable) {
      Name name = withArguments(variable.name(), spelled);
      output.add(binder.members().instanceOf(variable, name, directive.location(), place, scope));
      return true;
    }
    Declaration.FunctionDecl written = (Declaration.FunctionDecl) definition.template().subject();
    if (!written.name().last().isConversion()) {
      written = written.with(withArguments(written.name(), spelled), written.type());
    }
    Bound.Function function =
        binder.members().resolve(written.at(directive.location()), place, scope);
    if (function != null) {
      binder.members().add(function, output);
    }
    return function != null;
  }

  private static Name withArguments(Name template, List<Type> arguments) {
    return new Name(false, List.of(new Name.Segment(template.simple(), arguments)));
  }
}
