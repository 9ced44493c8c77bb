package dev.quaff.typemaps.output;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Suggestions;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Emits each fragment once, after those that it depends on, and only if something needs it. */
public final class Fragments {
  /** The option that lists the identifiers which a fragment defines for the user's code. */
  private static final String PROVIDES = "provides";

  private final Map<String, Directive.Fragment> byName = new HashMap<>();
  private final List<Directive.Fragment> providers = new ArrayList<>();
  private final Set<String> emitted = new HashSet<>();
  private final Sections sections;
  private final Diagnostics diagnostics;
  private final BiFunction<String, Location, String> expandCode;

  /** {@code expandCode} replaces {@code $descriptor(...)} in a fragment's code. */
  public Fragments(
      List<Directive.Fragment> fragments,
      Sections sections,
      Diagnostics diagnostics,
      BiFunction<String, Location, String> expandCode) {
    this.sections = sections;
    this.diagnostics = diagnostics;
    this.expandCode = expandCode;
    for (Directive.Fragment fragment : fragments) {
      byName.putIfAbsent(name(fragment.name().value(), fragment.name().type()), fragment);
      if (Attribute.find(fragment.options(), PROVIDES) != null) {
        providers.add(fragment);
      }
    }
  }

  private static String name(String plain, @Nullable Type type) {
    return type == null ? plain : plain + "_" + Mangler.identifier(Typedefs.settle(type).key());
  }

  /** Emits the fragments that the {@code fragment} options among these name. */
  public void requireAll(List<Attribute> options, Location at) {
    for (Attribute option : options) {
      if (option.name().equals("fragment")) {
        require(option, at);
      }
    }
  }

  /**
   * Emits each fragment whose {@code provides} option lists an identifier that the user's code has.
   * That is how SWIG's undocumented names reach only the wrappers that use them.
   *
   * @param readFile gives the text of a file that the code includes, or null
   */
  public void requireNamedIn(
      List<Node> syntax, BiFunction<String, Location, @Nullable String> readFile) {
    if (providers.isEmpty()) {
      return;
    }
    Set<String> named = UserCode.identifiersIn(syntax, readFile);
    for (Directive.Fragment provider : providers) {
      Set<String> provided = new HashSet<>();
      for (Attribute option : provider.options()) {
        if (option.name().equals(PROVIDES)) {
          CodeText.collectIdentifiers(option.value(), provided);
        }
      }
      if (!Collections.disjoint(named, provided)) {
        require(provider.name(), provider.location());
      }
    }
  }

  /** Emits every fragment that has a {@code provides} option, for code that Quaff does not see. */
  public void requireProviders() {
    for (Directive.Fragment provider : providers) {
      require(provider.name(), provider.location());
    }
  }

  /** Emits what a name, or a list of names with commas between them, stands for. */
  public void require(Attribute names, Location at) {
    for (String plain : names.value().split(",", -1)) {
      Type type = names.type() == null ? null : Typedefs.settle(names.type());
      String name = name(plain.strip(), type);
      for (Type step = type;
          step != null && !byName.containsKey(name);
          step = Typedefs.reduceOnce(step)) {
        name = name(plain.strip(), step);
      }
      // A fragment of the plain name serves the types that have none of their own.
      boolean isGeneral = !byName.containsKey(name) && byName.containsKey(plain.strip());
      require(isGeneral ? plain.strip() : name, at);
    }
  }

  public void require(String name, Location at) {
    if (name.isEmpty() || !emitted.add(name)) {
      return;
    }
    Directive.Fragment fragment = byName.get(name);
    if (fragment == null) {
      diagnostics.warn(
          Warning.FRAGMENT_NOT_FOUND,
          at,
          "there is no fragment '" + name + "'" + Suggestions.didYouMean(name, byName.keySet()));
      return;
    }
    requireAll(fragment.options(), fragment.location());
    if (!fragment.code().isBlank()) {
      sections.insert(
          fragment.section(),
          expandCode.apply(fragment.code(), fragment.location()),
          fragment.location(),
          diagnostics);
    }
  }
}
