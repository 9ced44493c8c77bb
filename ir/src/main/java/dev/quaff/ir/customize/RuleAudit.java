package dev.quaff.ir.customize;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Suggestions;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Selector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code %rename} and {@code %feature} rules that did nothing. It works only if asked to.
 */
public final class RuleAudit {
  private static final List<String> COMMON_FEATURES =
      List.of(
          ("action allowexcept callback catches compactdefaultargs contract copyctor del director director:except doxygen:nolinktranslate doxygen:nostripparams doxygen:notranslate except "
                  + "exceptionclass fastdispatch flatnested ignore immutable keepalive naturalvar new nocontract nodefault "
                  + "nodefaultctor nodefaultdtor nodirector notabstract novaluewrapper ref smartptr unref valuewrapper varargs warnfilter")
              .split(" "));

  /** Every language has directives for these, but not all can honour them. */
  private static final Set<String> OPTIONAL_FEATURES = Set.of("implicitconv", "nspace");

  private record Rule(String title, Selector selector, Location location) {}

  private final Diagnostics diagnostics;
  private final boolean enabled;
  private final RuleIndex<Rule> index = new RuleIndex<>();

  /** A rule in a template is followed once for each instance, so it is known by its place. */
  private final Map<String, Rule> idle = new LinkedHashMap<>();

  private final Set<String> followed = new HashSet<>();
  private final List<Subject> subjects = new ArrayList<>();
  private final List<Directive.Feature> features = new ArrayList<>();

  RuleAudit(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.enabled = diagnostics.shows(Warning.RULE_UNUSED) || diagnostics.shows(Warning.NO_EFFECT);
  }

  void add(Directive directive, Scope scope) {
    if (!enabled || !directive.location().isWrittenOut()) {
      return;
    }
    if (directive instanceof Directive.Rename rename
        && !rename.format().isEmpty()
        && rename.options().isEmpty()) {
      String title = rename.format().equals(Directive.Rename.IGNORE) ? "%ignore" : "%rename";
      add(new Rule(title, rename.selector(), rename.location()), scope);
    } else if (directive instanceof Directive.Feature feature && !feature.value().isEmpty()) {
      features.add(feature);
      add(
          new Rule("the feature '" + feature.name() + "'", feature.selector(), feature.location()),
          scope);
    }
  }

  private void add(Rule rule, Scope scope) {
    if (!rule.selector.name().isEmpty()) {
      index.put(rule.selector, scope, rule, earlier -> false);
      if (followed.add(rule.location.toString())) {
        idle.put(rule.location.toString(), rule);
      }
    }
  }

  /** Notes a declaration that rules have been sought for. */
  void met(Subject subject) {
    if (enabled) {
      subjects.add(subject);
      metType(subject);
    }
  }

  /** The same for the use of a type, which comes too late for no rule. */
  void metType(Subject subject) {
    if (enabled) {
      index.matching(subject).forEach(entry -> idle.remove(entry.rule().location.toString()));
    }
  }

  /** Warns, once no stage will ask for features again. */
  public void report(Collection<String> languageFeatures, Dialect dialect) {
    Map<String, Subject> missed = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (Subject subject : idle.isEmpty() ? List.<Subject>of() : subjects) {
      names.add(subject.name().simple());
      index
          .matching(subject)
          .forEach(entry -> missed.putIfAbsent(entry.rule().location.toString(), subject));
    }
    idle.forEach((place, rule) -> report(rule, missed.get(place), names));
    Set<String> known = new HashSet<>(COMMON_FEATURES);
    known.addAll(languageFeatures);
    if (dialect.has(Dialect.Ability.NAMESPACES)) {
      known.add("nspace");
    }
    for (Directive.Feature feature : features) {
      if (!known.contains(feature.name())) {
        reportUnknown(feature, known);
      }
    }
  }

  private void reportUnknown(Directive.Feature feature, Set<String> known) {
    String name = feature.name();
    String hint = Suggestions.didYouMean(name, known);
    if (OPTIONAL_FEATURES.contains(name)) {
      if (!feature.value().equals("0")) {
        diagnostics.warn(
            Warning.NO_EFFECT, feature.location(), "%" + name + " has no effect in this language");
      }
    } else if (!hint.isEmpty()) {
      diagnostics.warn(
          Warning.RULE_UNUSED, feature.location(), "there is no feature '" + name + "'" + hint);
    }
  }

  private void report(Rule rule, @Nullable Subject missed, Set<String> names) {
    String start = rule.title + " for '" + rule.selector.name() + "' ";
    String simple = rule.selector.name().simple();
    if (missed != null) {
      diagnostics.warn(
          Warning.RULE_UNUSED,
          rule.location,
          start + "comes too late; it affects only what follows it",
          new Diagnostic.Note(missed.location(), "'" + missed.name() + "' is declared here"));
    } else {
      String hint =
          names.contains(simple)
              ? "; that name is declared, but in another scope or with other parameters"
              : Suggestions.didYouMean(simple, names);
      diagnostics.warn(Warning.RULE_UNUSED, rule.location, start + "matches nothing" + hint);
    }
  }
}
