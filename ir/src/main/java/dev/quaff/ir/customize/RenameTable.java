package dev.quaff.ir.customize;

import dev.quaff.ir.SwigRelease;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Selector;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.text.NameFormat;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.TypeSteps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code %rename}, {@code %ignore} and {@code %namewarn} directives that are in force. */
final class RenameTable {
  /** How closely the rule that gave a name selected the declaration. */
  enum Precision {
    NO_RULE,
    WILDCARD,
    IDENTIFIER,
    EXACT
  }

  /** A target name, and how it was chosen. */
  record Renamed(String name, Precision precision) {
    /** Whether the rule spelled out the declaration's name. */
    boolean isByName() {
      return precision == Precision.IDENTIFIER || precision == Precision.EXACT;
    }
  }

  /** A rule that can select by any name. The pattern is empty, or a regular expression. */
  private record Wildcard<T>(String pattern, List<Attribute> options, Location location, T rule) {}

  private static final String FEATURE = "feature:";

  /**
   * The options that change a declaration's name, and the rule's target, before they are compared.
   */
  private static final String SOURCE_FORMAT = "sourcefmt";

  private static final String TARGET_FORMAT = "targetfmt";

  private static final String REGEX = "%(regex:";

  private final FeatureTable features;
  private final RuleIndex<Directive.Rename> named = new RuleIndex<>();
  private final Deque<Wildcard<Directive.Rename>> wildcards = new ArrayDeque<>();
  private final RuleIndex<Directive.NameWarning> namedWarnings = new RuleIndex<>();
  private final Deque<Wildcard<Directive.NameWarning>> wildcardWarnings = new ArrayDeque<>();
  private final NameFormat formats = new NameFormat();
  private final List<Directive.Rename> added = new ArrayList<>();
  private final Set<Directive.Rename> inTemplates =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private Set<Directive.Rename> hidden = Set.of();

  RenameTable(FeatureTable features) {
    this.features = features;
  }

  /** Marks this point among the rules, for {@link #asAt}. */
  int mark() {
    return added.size();
  }

  /** Runs an action without the rules that were added between a mark and now. */
  void asAt(int mark, Runnable action) {
    Set<Directive.Rename> outer = hidden;
    hidden = new HashSet<>(added.subList(mark, added.size()));
    action.run();
    hidden = outer;
  }

  void add(Directive.Rename rule, Scope scope) {
    added.add(rule);
    if (scope.isInsideTemplate()) {
      inTemplates.add(rule);
    }
    // A faulty format is reported even if no declaration meets it.
    formats.apply(rule.format(), "name", rule.location());
    if (isWildcard(rule.selector(), rule.options())) {
      wildcards.addFirst(
          new Wildcard<>(rule.selector().name().toString(), rule.options(), rule.location(), rule));
    } else {
      named.put(
          rule.selector(),
          scope,
          rule.format().isEmpty() ? null : rule,
          earlier -> earlier.options().equals(rule.options()));
    }
  }

  void add(Directive.NameWarning rule, Scope scope) {
    if (isWildcard(rule.selector(), rule.options())) {
      wildcardWarnings.addFirst(
          new Wildcard<>(rule.selector().name().toString(), rule.options(), rule.location(), rule));
    } else {
      namedWarnings.put(
          rule.selector(), scope, rule, earlier -> earlier.options().equals(rule.options()));
    }
  }

  private boolean isHidden(Directive.Rename rule) {
    return !hidden.isEmpty() && hidden.contains(rule);
  }

  private static boolean isWildcard(Selector selector, List<Attribute> options) {
    return selector.name().isEmpty()
        || Attribute.isSet(options, "regextarget")
        || Attribute.find(options, SOURCE_FORMAT) != null
        || Attribute.find(options, TARGET_FORMAT) != null;
  }

  /** The target name of a declaration that would otherwise be called {@code usual}. */
  Renamed rename(Subject subject, String usual) {
    return rename(subject, rule -> formats.apply(rule.format(), usual, rule.location()), usual);
  }

  /** The name that a rule for a signature gives, unless that rule stands inside a template. */
  Renamed renameOutsideTemplates(Subject subject, String usual) {
    for (RuleIndex.Entry<Directive.Rename> entry : named.matching(subject)) {
      Directive.Rename rule = entry.rule();
      if (!entry.signature().isEmpty()
          && !inTemplates.contains(rule)
          && !isHidden(rule)
          && satisfies(subject, rule.options(), rule.location())) {
        return new Renamed(formats.apply(rule.format(), usual, rule.location()), Precision.EXACT);
      }
    }
    return new Renamed(usual, Precision.NO_RULE);
  }

  /**
   * Whether an {@code %ignore} that has since been replaced named a declaration at an earlier time.
   */
  boolean wasIgnored(Subject subject, int time) {
    return named.replacedSince(time, subject).stream()
        .anyMatch(
            rule ->
                rule.format().equals(Directive.Rename.IGNORE)
                    && satisfies(subject, rule.options(), rule.location()));
  }

  /** The present, for {@link #wasIgnored}. */
  int time() {
    return named.time();
  }

  /**
   * The target name of a template's instance, to which {@code %template} gave a name. A format is
   * applied to the C++ name. Where that gives no identifier, it is applied to the name given.
   */
  Renamed renameInstance(Subject subject, String given, SwigRelease release) {
    Name.Segment instance = subject.name().last();
    String written = release.isAtLeast(4, 5) ? instance.identifier() : TypeSteps.of(instance);
    return rename(subject, rule -> formatInstance(rule, written, given), given);
  }

  private String formatInstance(Directive.Rename rule, String written, String given) {
    String name = formats.apply(rule.format(), written, rule.location());
    if (rule.format().equals("%s") || (isRegex(rule) && name.equals(written))) {
      return given;
    }
    return CodeText.isIdentifier(name)
        ? name
        : formats.apply(rule.format(), given, rule.location());
  }

  private static boolean isRegex(Directive.Rename rule) {
    return rule.format().contains(REGEX);
  }

  private Renamed rename(Subject subject, Function<Directive.Rename, String> format, String usual) {
    for (RuleIndex.Entry<Directive.Rename> entry : named.matching(subject)) {
      Directive.Rename rule = entry.rule();
      if (!isHidden(rule) && satisfies(subject, rule.options(), rule.location())) {
        return new Renamed(
            format.apply(rule), entry.isBare() ? Precision.IDENTIFIER : Precision.EXACT);
      }
    }
    for (Wildcard<Directive.Rename> wildcard : wildcards) {
      if (!isHidden(wildcard.rule) && selects(wildcard, subject)) {
        String source = Attribute.find(wildcard.options, SOURCE_FORMAT);
        String name =
            source == null
                ? format.apply(wildcard.rule)
                : formats.apply(
                    wildcard.rule.format(),
                    formats.apply(source, usual, wildcard.location),
                    wildcard.location);
        if (wildcard.rule.format().isEmpty()) {
          break;
        } else if (!name.isEmpty() && !(name.equals(usual) && isRegex(wildcard.rule))) {
          // A pattern that does not match leaves the name to earlier rules.
          return new Renamed(name, Precision.WILDCARD);
        }
      }
    }
    return new Renamed(usual, Precision.NO_RULE);
  }

  /** Applies {@code %namewarn} to a target name, and returns the name to use. */
  String check(
      Subject subject, Location at, String name, String silenced, Diagnostics diagnostics) {
    Subject renamed =
        new Subject(
            subject.location(),
            subject.name(),
            List.of(name.replace(" ", "")),
            subject.scope(),
            subject.hasSignature(),
            subject.traits());
    Directive.NameWarning rule = warningFor(renamed);
    if (rule == null) {
      return name;
    }
    if (Attribute.isSet(rule.options(), "error")) {
      diagnostics.error(at, rule.message());
    } else if (!rule.message().isEmpty()) {
      diagnostics.warnAsWritten(rule.message(), at, silenced);
    }
    String format = Attribute.find(rule.options(), "rename");
    if (format == null) {
      return name;
    }
    // As in SWIG, the format changes the declaration's own name, and not one that %rename gave.
    String own = subject.ownName();
    boolean usesOwn = subject.traits().place().instanceName() == null && CodeText.isIdentifier(own);
    return formats.apply(format, usesOwn ? own : name, rule.location());
  }

  private Directive.@Nullable NameWarning warningFor(Subject subject) {
    for (RuleIndex.Entry<Directive.NameWarning> entry : namedWarnings.matching(subject)) {
      if (satisfies(subject, entry.rule().options(), entry.rule().location())) {
        return entry.rule();
      }
    }
    for (Wildcard<Directive.NameWarning> wildcard : wildcardWarnings) {
      if (selects(wildcard, subject)) {
        return wildcard.rule;
      }
    }
    return null;
  }

  private boolean selects(Wildcard<?> wildcard, Subject subject) {
    return matchesTarget(wildcard, subject)
        && satisfies(subject, wildcard.options, wildcard.location);
  }

  private boolean matchesTarget(Wildcard<?> wildcard, Subject subject) {
    String source = Attribute.find(wildcard.options, SOURCE_FORMAT);
    if (source == null && wildcard.pattern.isEmpty()) {
      return true;
    }
    String name =
        Attribute.isSet(wildcard.options, "fullname")
            ? subject.name().toString()
            : subject.ownName();
    if (source != null) {
      String changed = formats.apply(source, name, wildcard.location);
      if (wildcard.pattern.isEmpty()) {
        return !source.contains(REGEX) || !changed.equals(name);
      }
      name = changed;
    }
    if (Attribute.isSet(wildcard.options, "regextarget")) {
      Pattern pattern = formats.pattern(wildcard.pattern, wildcard.location);
      return pattern.matcher(name).find()
          || (source == null
              && subject.name().hasArguments()
              && pattern.matcher(inSwigNotation(subject, wildcard)).find());
    }
    String target =
        Objects.requireNonNullElse(Attribute.find(wildcard.options, TARGET_FORMAT), "%s");
    return name.equals(formats.apply(target, wildcard.pattern, wildcard.location));
  }

  /** The name with its template arguments as in {@code Box<(int)>::get}. */
  private static String inSwigNotation(Subject subject, Wildcard<?> wildcard) {
    if (Attribute.isSet(wildcard.options, "fullname")) {
      return TypeSteps.of(new Type.Named(subject.name()), true);
    }
    return TypeSteps.of(subject.name().last());
  }

  private @Nullable String attribute(Subject subject, String name) {
    if (!name.startsWith(FEATURE)) {
      return subject.attribute(name);
    }
    String feature = name.substring(FEATURE.length());
    Directive.Feature found = features.featuresOf(subject).byName().get(feature);
    if (found == null) {
      return feature.equals("immutable") && subject.isConstant() ? "1" : null;
    }
    return found.value();
  }

  private boolean satisfies(Subject subject, List<Attribute> options, Location location) {
    for (Attribute option : options) {
      boolean negated = option.name().startsWith("not");
      String test = option.name().substring(negated ? 3 : 0);
      boolean regex = test.startsWith("regexmatch");
      if (regex || test.startsWith("match")) {
        String actual =
            attribute(
                subject,
                test.substring(test.indexOf('$') < 0 ? test.length() : test.indexOf('$') + 1));
        boolean matches =
            actual != null
                && (regex
                    ? formats.pattern(option.value(), location).matcher(actual).find()
                    : List.of(option.value().split("\\|", -1)).contains(actual));
        if (matches == negated) {
          return false;
        }
      }
    }
    return true;
  }
}
