package dev.quaff.ir.symbol;

import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class, struct or union, or one instance of a class template. */
public final class ClassSymbol implements Symbol {
  /** A direct base. The symbol is null if nothing is known of it. */
  public record Base(
      Declaration.Base written, Type type, @Nullable ClassSymbol symbol, Access access) {}

  private final Name name;
  private final Tag spelledTag;
  private final Scope scope;
  private final @Nullable TemplateSymbol template;
  private final List<Base> bases = new ArrayList<>();
  private final List<Bound.Function> functions = new ArrayList<>();
  private final List<Bound.Variable> variables = new ArrayList<>();
  private final Map<ClassFacts.Special, Boolean> allowedByParts =
      new EnumMap<>(ClassFacts.Special.class);
  private int levels;
  private Declaration.ClassDecl declaration;
  private Name fullName;
  private boolean implicit;
  private boolean constructorTemplate;
  private Access access = Access.PUBLIC;
  private int completion = Integer.MAX_VALUE;

  /** {@code spelledTag} is the keyword that the name always needs, as it does in C. */
  public ClassSymbol(
      Declaration.ClassDecl declaration,
      Name name,
      Tag spelledTag,
      Scope parent,
      @Nullable TemplateSymbol template) {
    this.declaration = declaration;
    this.name = name;
    this.fullName = name;
    this.spelledTag = spelledTag;
    this.template = template;
    this.scope = new Scope(Scope.Kind.CLASS, parent, name);
    scope.setOwner(this);
  }

  /** The class that a type names, through typedefs and qualifiers, or null. */
  public static @Nullable ClassSymbol of(Type type) {
    if (!(Typedefs.shape(type) instanceof Type.Named named)) {
      return null;
    }
    List<Type> arguments = named.name().last().arguments();
    if (named.referent() instanceof TemplateSymbol owner && arguments != null) {
      return owner.instance(arguments);
    }
    return named.referent() instanceof ClassSymbol symbol ? symbol : null;
  }

  public Name name() {
    return name;
  }

  /** Its name with the default template arguments spelled out. */
  public Name fullName() {
    return fullName;
  }

  public void setFullName(Name spelled) {
    fullName = spelled;
  }

  public Type.Named type() {
    Scope parent = scope.parent();
    boolean hidden =
        parent != null
            && parent.hasValue(name.simple())
            && declaration.naming() instanceof Declaration.Naming.Tagged;
    return new Type.Named(name, hidden ? declaration.tag() : spelledTag, this);
  }

  /** Identifies the class however its template arguments are spelled. */
  public String key() {
    return Typedefs.canonical(Typedefs.settle(type())).key();
  }

  public Scope scope() {
    return scope;
  }

  public @Nullable TemplateSymbol template() {
    return template;
  }

  public Declaration.ClassDecl declaration() {
    return declaration;
  }

  public void define(Declaration.ClassDecl definition) {
    declaration = definition;
  }

  public boolean isDefined() {
    return declaration.members() != null;
  }

  /** Whether it was instantiated only to look inside it, and not by {@code %template}. */
  public boolean isImplicit() {
    return implicit;
  }

  public void markImplicit() {
    implicit = true;
  }

  public List<Base> bases() {
    return bases;
  }

  /** All member functions, whatever their access, and whether or not they are ignored. */
  public List<Bound.Function> functions() {
    return functions;
  }

  public List<Bound.Variable> variables() {
    return variables;
  }

  /** This class, then its known bases, depth first and once each. */
  public Set<ClassSymbol> lineage() {
    Set<ClassSymbol> lineage = new LinkedHashSet<>();
    addLineage(lineage);
    return lineage;
  }

  private void addLineage(Set<ClassSymbol> lineage) {
    if (lineage.add(this)) {
      for (Base base : bases) {
        if (base.symbol() != null) {
          base.symbol().addLineage(lineage);
        }
      }
    }
  }

  /** The access that its first declaration gave it. */
  public Access access() {
    return access;
  }

  public void setAccess(Access declared) {
    access = declared;
    if (declared != Access.PUBLIC) {
      scope.hide();
    }
  }

  public boolean hasConstructorTemplate() {
    return constructorTemplate;
  }

  public void noteConstructorTemplate() {
    constructorTemplate = true;
  }

  /** Records that the definition has ended, as the {@code order}th to do so. */
  public void complete(int order) {
    completion = order;
    for (Base base : bases) {
      levels = base.symbol() == null ? levels : Math.max(levels, base.symbol().levels + 1);
    }
    Limit.INHERITANCE_DEPTH.check(levels, declaration.location());
  }

  /** A class can contain only those that were complete before it, so recursion over parts ends. */
  boolean isDefinedBefore(ClassSymbol other) {
    return completion < other.completion;
  }

  /** The answers that {@link ClassFacts} has worked out, which it does once binding has ended. */
  Map<ClassFacts.Special, Boolean> allowedByParts() {
    return allowedByParts;
  }
}
