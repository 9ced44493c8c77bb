package dev.quaff.ir.customize;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code %feature} directives that are in force. */
final class FeatureTable {
  /** Unlike other features, every {@code %warnfilter} that matches counts. */
  private static final String WARNFILTER = "warnfilter";

  private static final Set<String> ALWAYS_INHERITED =
      Set.of("new", "del", "except", "catches", "contract", "keepalive");

  private final RuleIndex<Directive.Feature> features = new RuleIndex<>();
  private final RuleIndex<String> filters = new RuleIndex<>();
  private final RuleAudit audit;

  FeatureTable(RuleAudit audit) {
    this.audit = audit;
  }

  void add(Directive.Feature feature, Scope scope) {
    if (feature.name().equals(WARNFILTER)) {
      boolean reachesAll = feature.selector().name().isEmpty() && scope.owner() == null;
      filters.put(
          feature.selector(), reachesAll ? scope.root() : scope, feature.value(), earlier -> false);
    } else {
      features.put(
          feature.selector(),
          scope,
          feature.value().isEmpty() ? null : feature,
          earlier -> earlier.name().equals(feature.name()));
    }
  }

  Features featuresOf(Subject subject) {
    List<RuleIndex.Entry<Directive.Feature>> entries = features.matching(subject);
    if (entries.isEmpty()) {
      return Features.NONE;
    }
    Map<String, Directive.Feature> found = new LinkedHashMap<>();
    for (RuleIndex.Entry<Directive.Feature> entry : entries) {
      if (!isShadowed(entry, entries, subject)) {
        found.putIfAbsent(entry.rule().name(), entry.rule());
      }
    }
    return new Features(found);
  }

  /**
   * An overrider that has any feature of its own inherits none that selects the base's method in
   * the same way. The features that keep a call safe are inherited even so.
   */
  private static boolean isShadowed(
      RuleIndex.Entry<Directive.Feature> inherited,
      List<RuleIndex.Entry<Directive.Feature>> entries,
      Subject subject) {
    if (!namesMember(inherited)
        || !RuleIndex.isInherited(inherited, subject)
        || ALWAYS_INHERITED.contains(inherited.rule().name())) {
      return false;
    }
    for (RuleIndex.Entry<Directive.Feature> nearest : entries) {
      if (namesMember(nearest) && nearest.signature().equals(inherited.signature())) {
        return !nearest.owner().equals(inherited.owner());
      }
    }
    return false;
  }

  private static boolean namesMember(RuleIndex.Entry<Directive.Feature> entry) {
    Name name = entry.rule().selector().name();
    return entry.isQualified() && !name.isEmpty() && !name.simple().equals("*");
  }

  /** The present, for {@link #clearedSince}. */
  int time() {
    return features.time();
  }

  /** The features that named a declaration at an earlier time, and are no longer in force. */
  Features clearedSince(int time, Subject subject) {
    Map<String, Directive.Feature> found = new LinkedHashMap<>();
    features.replacedSince(time, subject).forEach(rule -> found.putIfAbsent(rule.name(), rule));
    return new Features(found);
  }

  String silenced(Subject subject) {
    audit.met(subject);
    StringBuilder list = new StringBuilder();
    for (RuleIndex.Entry<String> entry : filters.matching(subject)) {
      list.insert(0, "," + entry.rule());
    }
    return list.toString();
  }

  /** The features that name a type or one of the typedefs behind it. */
  Features featuresOf(Type type, Scope global) {
    Features found = Features.NONE;
    for (Type step = type; step != null; step = Typedefs.reduceOnce(step)) {
      if (Types.unqualified(step) instanceof Type.Named named) {
        Name name = named.name();
        Scope scope =
            name.isQualified() ? new Scope(Scope.Kind.NAMESPACE, global, name.qualifier()) : global;
        Bound.Place place = new Bound.Place(scope, Access.PUBLIC, Bound.Origin.DECLARED, null);
        List<String> names = List.of(RuleIndex.key(name.last()), name.simple());
        Subject subject =
            new Subject(
                Location.NONE,
                name,
                names,
                scope,
                Subject.NO_SIGNATURE,
                new Subject.Traits("class", "class", place));
        audit.metType(subject);
        found = found.over(featuresOf(subject));
      }
    }
    return found;
  }
}
