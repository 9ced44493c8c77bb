package dev.quaff.ir.symbol;

import dev.quaff.ir.type.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A region in which names are declared, and the rules for finding them ([basic.lookup]). */
public final class Scope {
  /** What introduces a scope. */
  public enum Kind {
    NAMESPACE,
    CLASS,
    ENUMERATION,
    TEMPLATE_ARGUMENTS
  }

  /** What a lookup may find. */
  public enum Want {
    /** A type or a namespace. A function of the same name does not hide it. */
    TYPE,
    /** The name after {@code struct} or {@code enum}. */
    TAG,
    /** A value if there is one, and otherwise a type. */
    ANY,
    /** A template, of functions or of classes. */
    TEMPLATE
  }

  private final Kind kind;
  private final @Nullable Scope parent;
  private final Name path;
  private final Map<String, Symbol> types = new LinkedHashMap<>();
  private final Map<String, Symbol> tags = new HashMap<>();
  private final Map<String, Symbol> values = new HashMap<>();
  private final Map<String, TemplateSymbol> functionTemplates = new HashMap<>();
  private final List<Scope> included = new ArrayList<>();
  private @Nullable ClassSymbol owner;
  private boolean hidden;

  public Scope(Kind kind, @Nullable Scope parent, Name path) {
    this.kind = kind;
    this.parent = parent;
    this.path = path;
  }

  /** A new scope inside this one, to hold a template's arguments. */
  public Scope forArguments() {
    return new Scope(Kind.TEMPLATE_ARGUMENTS, this, path);
  }

  public @Nullable Scope parent() {
    return parent;
  }

  /** The qualified name by which code at file scope refers to this scope. */
  public Name path() {
    return path;
  }

  public Name qualify(String name) {
    return path.plus(new Name.Segment(name));
  }

  public Scope root() {
    return parent == null ? this : parent.root();
  }

  /** This scope if it is a namespace, or else the nearest namespace around it. */
  public Scope namespace() {
    return kind == Kind.NAMESPACE || parent == null ? this : parent.namespace();
  }

  /** The class whose members are declared here, or null. */
  public @Nullable ClassSymbol owner() {
    return kind == Kind.TEMPLATE_ARGUMENTS && parent != null ? parent.owner() : owner;
  }

  void setOwner(ClassSymbol symbol) {
    owner = symbol;
  }

  /** Notes that it is the scope of a private or protected type. */
  public void hide() {
    hidden = true;
  }

  /** Whether code at file scope may name it. */
  public boolean isPublic() {
    return !hidden && (parent == null || parent.isPublic());
  }

  public boolean encloses(Scope other) {
    return other == this || (other.parent != null && encloses(other.parent));
  }

  /** Makes the names of a base class, or of a namespace that is used, visible here. */
  public void include(Scope other) {
    included.add(other);
  }

  public void declareType(String name, Symbol symbol) {
    types.put(name, symbol);
  }

  public void declareTag(String name, Symbol symbol) {
    tags.put(name, symbol);
  }

  public void declareValue(String name, Symbol symbol) {
    values.put(name, symbol);
  }

  /** The variables, functions and enumerators that it declares, in no order. */
  public Collection<Symbol> values() {
    return Collections.unmodifiableCollection(values.values());
  }

  /** The classes that are declared directly in it, in order. */
  public List<ClassSymbol> classes() {
    List<ClassSymbol> classes = new ArrayList<>();
    for (Symbol symbol : types.values()) {
      if (symbol instanceof ClassSymbol type && type.scope().parent == this) {
        classes.add(type);
      }
    }
    return classes;
  }

  public void declareFunctionTemplate(String name, TemplateSymbol symbol) {
    functionTemplates.put(name, symbol);
  }

  boolean hasValue(String name) {
    return values.containsKey(name);
  }

  /** What this very scope declares under a name. */
  public @Nullable Symbol own(String name, Want want) {
    Symbol first =
        switch (want) {
          case TYPE -> types.get(name);
          case TAG -> tags.get(name);
          case ANY -> values.get(name);
          case TEMPLATE -> functionTemplates.get(name);
        };
    if (first != null) {
      return first;
    }
    // In C a tag is in no other table. Interface files do leave out the keyword.
    Symbol second = want == Want.TYPE ? tags.get(name) : types.get(name);
    return want == Want.TAG && second instanceof Symbol.Typedef ? null : second;
  }

  /** Qualified lookup: this scope, its bases and the namespaces that it uses. */
  public @Nullable Symbol member(String name, Want want) {
    return included.isEmpty() ? own(name, want) : member(name, want, new HashSet<>());
  }

  private @Nullable Symbol member(String name, Want want, Set<Scope> visited) {
    if (!visited.add(this)) {
      return null;
    }
    Symbol found = own(name, want);
    for (int at = 0; found == null && at < included.size(); at++) {
      found = included.get(at).member(name, want, visited);
    }
    return found;
  }

  /** Unqualified lookup. */
  public @Nullable Symbol lookup(String name, Want want) {
    Symbol found = own(name, want);
    if (found == null && parent != null && parent.kind == Kind.TEMPLATE_ARGUMENTS) {
      // A dependent base cannot hide a template parameter ([temp.dep]).
      found = parent.own(name, want);
    }
    found = found == null && !included.isEmpty() ? member(name, want) : found;
    return found == null && parent != null ? parent.lookup(name, want) : found;
  }

  /** The template arguments in force here, as source text by parameter name. */
  public Map<String, String> argumentTexts() {
    Map<String, String> texts = parent == null ? new LinkedHashMap<>() : parent.argumentTexts();
    if (kind == Kind.TEMPLATE_ARGUMENTS) {
      types.forEach((name, symbol) -> texts.put(name, ((Symbol.Argument) symbol).text()));
    }
    return texts;
  }

  /** Whether {@link #forArguments} made it. */
  public boolean holdsArguments() {
    return kind == Kind.TEMPLATE_ARGUMENTS;
  }

  public boolean isInsideTemplate() {
    return kind == Kind.TEMPLATE_ARGUMENTS || (parent != null && parent.isInsideTemplate());
  }
}
