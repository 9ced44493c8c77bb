package dev.quaff.ir.customize;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The directives seen so far, and what they make of a declaration. */
final class Rules {
  /** A point among the directives. */
  private record Time(int features, int renames) {}

  private final Diagnostics diagnostics;
  private final Diagnostics unheard = new Diagnostics();
  private final RuleAudit audit;
  private final FeatureTable features;
  private final RenameTable renames;
  private final TagMacros tagMacros = new TagMacros();
  private final List<Directive.TypemapChange> typemaps = new ArrayList<>();
  private final Map<String, Time> templateDefinitions = new HashMap<>();
  private Location.@Nullable Cause instance;

  Rules(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.audit = new RuleAudit(diagnostics);
    this.features = new FeatureTable(audit);
    this.renames = new RenameTable(features);
  }

  RuleAudit audit() {
    return audit;
  }

  /** Runs an action in which declarations are members of a template's instance. */
  void instantiating(String name, Location at, Runnable action) {
    Location.Cause outer = instance;
    instance = new Location.Cause(Location.Kind.INSTANTIATION, name, at);
    action.run();
    instance = outer;
  }

  /** Notes where a template is defined. The rules that name it there reach all its instances. */
  void noteTemplate(Name name) {
    templateDefinitions.put(name.toString(), new Time(features.time(), renames.time()));
  }

  /** When the template was defined of which a declaration is an instance or a member; or null. */
  private @Nullable Time definitionOf(Subject subject) {
    ClassSymbol owner = subject.scope().owner();
    TemplateSymbol template = owner == null ? null : owner.template();
    if (subject.traits().place().instanceName() != null) {
      return templateDefinitions.get(subject.scope().qualify(subject.name().simple()).toString());
    }
    boolean isWritten =
        subject.traits().place().origin() == Bound.Origin.DECLARED
            && !subject.traits().specifiers().contains(Specifier.IMPLICIT);
    return template != null && isWritten
        ? templateDefinitions.get(template.name().toString())
        : null;
  }

  FeatureTable features() {
    return features;
  }

  TagMacros tagMacros() {
    return tagMacros;
  }

  RenameTable renames() {
    return renames;
  }

  List<Directive.TypemapChange> typemaps() {
    return typemaps;
  }

  /** A parameter's name after the rules so far. Languages may ask from several threads. */
  synchronized String parameterName(String written, Scope global) {
    if (written.isEmpty()) {
      return written;
    }
    Bound.Place place = new Bound.Place(global, Access.PUBLIC, Bound.Origin.DECLARED, null);
    Subject parameter =
        Subject.simple(Location.NONE, written, new Subject.Traits("parm", "", place));
    String name = renames.rename(parameter, written).name();
    return !name.equals(Directive.Rename.IGNORE) && CodeText.isIdentifier(name) ? name : written;
  }

  Declared declare(Subject subject, String usualName, Site site) {
    return declare(subject, renames.rename(subject, usualName), site);
  }

  Declared declare(Subject subject, RenameTable.Renamed renamed, Site site) {
    Features found = features.featuresOf(subject);
    found = site.earlier() == null ? found : found.over(site.earlier());
    Time defined = definitionOf(subject);
    if (defined != null) {
      found = found.over(features.clearedSince(defined.features(), subject));
    }
    String silenced = site.silenced() + features.silenced(subject);
    Location at = instance == null ? subject.location() : subject.location().then(instance);
    Access access = subject.traits().place().access();
    boolean ignored =
        found.isOn("ignore") || (defined != null && renames.wasIgnored(subject, defined.renames()));
    String name = ignored ? Directive.Rename.IGNORE : renamed.name();
    if (!name.equals(Directive.Rename.IGNORE) && !name.isEmpty()) {
      boolean shown =
          site.wrapped()
              && access == Access.PUBLIC
              && !subject.traits().specifiers().contains(Specifier.DELETED);
      name = renames.check(subject, at, name, silenced, shown ? diagnostics : unheard);
    }
    int position = site.position() < 0 ? typemaps.size() : site.position();
    return new Declared(at, subject.name(), name, access, found, silenced, position);
  }
}
