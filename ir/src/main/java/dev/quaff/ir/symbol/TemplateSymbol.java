package dev.quaff.ir.symbol;

import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A class or alias template with its specialisations, or the function templates of one name. */
public final class TemplateSymbol implements Symbol {
  /** One declaration of the template, and where it stood. */
  public record Definition(
      Declaration.Template template, Scope scope, Access access, boolean isExtension) {
    public List<Declaration.TemplateParameter> parameters() {
      return template.parameters();
    }
  }

  private final Name name;
  private final Scope scope;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Definition> specialisations = new ArrayList<>();
  private final Map<String, ClassSymbol> instances = new LinkedHashMap<>();

  public TemplateSymbol(Name name, Scope scope) {
    this.name = name;
    this.scope = scope;
  }

  public Name name() {
    return name;
  }

  public Scope scope() {
    return scope;
  }

  /** Declarations of the primary template, or the overloads of a function template. */
  public List<Definition> definitions() {
    return definitions;
  }

  public List<Definition> specialisations() {
    return specialisations;
  }

  /** The declaration that has a body if there is one, and otherwise the first. */
  public Definition primary() {
    for (Definition definition : definitions) {
      if (definition.template().subject() instanceof Declaration.ClassDecl type
          && type.members() != null) {
        return definition;
      }
    }
    return definitions.get(0);
  }

  public Type.Named type(@Nullable List<Type> arguments) {
    Name spelled = name.qualifier().plus(new Name.Segment(name.simple(), arguments));
    return new Type.Named(spelled, Tag.NONE, this);
  }

  public @Nullable ClassSymbol instance(List<Type> arguments) {
    return instances.get(key(arguments));
  }

  public void addInstance(List<Type> arguments, ClassSymbol instance) {
    instances.put(key(arguments), instance);
  }

  /** Files the instances again, now that typedefs in their arguments may have become known. */
  public void refile() {
    for (ClassSymbol instance : List.copyOf(instances.values())) {
      List<Type> arguments = instance.name().last().arguments();
      if (arguments != null && !instance.isImplicit()) {
        addInstance(arguments, instance);
      }
    }
  }

  private static String key(List<Type> arguments) {
    StringJoiner key = new StringJoiner(",");
    for (Type argument : arguments) {
      key.add(Typedefs.canonical(Typedefs.settle(argument)).key());
    }
    return key.toString();
  }
}
