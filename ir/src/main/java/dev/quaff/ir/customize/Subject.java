package dev.quaff.ir.customize;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.TypeSteps;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A declaration as {@code %rename} and {@code %feature} see it.
 *
 * @param names the spellings of its unqualified name, most specific first
 * @param writtenIn the class of a friend, and otherwise the same as {@code scope}
 * @param hasSignature whether a text spells its parameter list; few rules ask
 * @param traits what the {@code match} options can test
 */
record Subject(
    Location location,
    Name name,
    List<String> names,
    Scope scope,
    Scope writtenIn,
    Predicate<String> hasSignature,
    Traits traits) {
  static final Predicate<String> NO_SIGNATURE = signature -> false;

  Subject(
      Location location,
      Name name,
      List<String> names,
      Scope scope,
      Predicate<String> hasSignature,
      Traits traits) {
    this(location, name, names, scope, scope, hasSignature, traits);
  }

  /**
   * The facts behind {@code %$isfunction} and the other predicates, under SWIG's names.
   *
   * @param attributes those that only some declarations have, by the name after {@code match$}
   */
  record Traits(
      String nodeType,
      String kind,
      Bound.Place place,
      Set<Specifier> specifiers,
      @Nullable Type type,
      Map<String, String> attributes) {
    Traits(String nodeType, String kind, Bound.Place place) {
      this(nodeType, kind, place, Set.of(), null, Map.of());
    }
  }

  /** The attributes of a variable that may have an initialiser. */
  static Map<String, String> valued(Expression initializer) {
    return initializer.isPresent()
        ? Map.of("hasvalue", "1", "value", initializer.toString())
        : Map.of();
  }

  /** The same declaration as a rule sees it that may use only some of its names. */
  Subject named(List<String> others) {
    return new Subject(location, name, others, scope, writtenIn, hasSignature, traits);
  }

  Subject signed(Predicate<String> other) {
    return new Subject(location, name, names, scope, writtenIn, other, traits);
  }

  Subject with(Traits others) {
    return new Subject(location, name, names, scope, writtenIn, hasSignature, others);
  }

  /** What {@code regextarget} and {@code match$name} test. */
  String ownName() {
    return traits.attributes().getOrDefault("name", name.last().toString());
  }

  static Subject simple(Location location, String name, Traits traits) {
    Scope scope = traits.place().scope();
    return new Subject(location, scope.qualify(name), List.of(name), scope, NO_SIGNATURE, traits);
  }

  /** The value that {@code match$attribute} tests, or null if the declaration has none. */
  @Nullable String attribute(String attribute) {
    ClassSymbol owner = scope.owner();
    boolean extension = traits.place().origin() == Bound.Origin.EXTENSION;
    if (traits.attributes().containsKey(attribute)) {
      return traits.attributes().get(attribute);
    }
    return switch (attribute) {
      case "", "nodeType" -> traits.nodeType();
      case "name", "sym:name" -> ownName();
      case "kind" -> traits.kind();
      case "ismember" -> owner == null || isImplicitSpecialMember() || isClass() ? null : "1";
      case "nested" -> owner != null && isClass() ? "1" : null;
      case "decl" ->
          traits.type() instanceof Type.Callable function ? TypeSteps.withoutBase(function) : null;
      case "isextendmember" -> extension ? "1" : null;
      case "access" -> owner == null || extension ? null : traits.place().access().keyword();
      case "storage" -> storage();
      case "template" -> traits.place().instanceName() == null ? null : "1";
      case "type" -> traits.type() == null ? null : baseType(traits.type()).spelling();
      case "parentNode", "parentNode$nodeType" -> parentKind(extension);
      case "parentNode$name" -> scope.path().toString();
      case "parentNode$sym:name" -> attribute("parentNode$name");
      default -> null;
    };
  }

  boolean isConstant() {
    return traits.nodeType().equals("constant")
        || traits.nodeType().equals("enumitem")
        || (traits.type() != null && Typedefs.isConst(traits.type()));
  }

  private boolean isClass() {
    return traits.nodeType().equals("class");
  }

  private static Type baseType(Type type) {
    return Types.base(type instanceof Type.Callable function ? function.result() : type);
  }

  /** SWIG names these before they join their class, so a rule for all members passes them by. */
  private boolean isImplicitSpecialMember() {
    return traits.specifiers().contains(Specifier.IMPLICIT) && !traits.nodeType().equals("cdecl");
  }

  private String parentKind(boolean extension) {
    if (traits.nodeType().equals("enumitem")) {
      return "enum";
    } else if (scope.owner() != null) {
      return extension ? "extend" : "class";
    }
    return scope.path().isEmpty() ? "include" : "namespace";
  }

  private @Nullable String storage() {
    for (Specifier specifier :
        List.of(
            Specifier.STATIC,
            Specifier.VIRTUAL,
            Specifier.FRIEND,
            Specifier.EXTERN,
            Specifier.EXPLICIT)) {
      if (traits.specifiers().contains(specifier)) {
        return specifier.name().toLowerCase(Locale.ROOT);
      }
    }
    return null;
  }
}
