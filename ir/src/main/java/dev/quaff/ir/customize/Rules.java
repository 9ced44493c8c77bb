package dev.quaff.ir.customize;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The directives seen so far, and what they make of a declaration. */
final class Rules {
  private final Diagnostics diagnostics;
  private final Diagnostics unheard = new Diagnostics();
  private final RuleAudit audit;
  private final FeatureTable features;
  private final RenameTable renames;
  private final TagMacros tagMacros = new TagMacros();
  private final List<Directive.TypemapChange> typemaps = new ArrayList<>();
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

  Declared declare(Subject subject, String usualName, Site site) {
    return declare(subject, renames.rename(subject, usualName), site);
  }

  Declared declare(Subject subject, RenameTable.Renamed renamed, Site site) {
    Features found = features.featuresOf(subject);
    found = site.earlier() == null ? found : found.over(site.earlier());
    String silenced = site.silenced() + features.silenced(subject);
    Location at = instance == null ? subject.location() : subject.location().then(instance);
    Access access = subject.traits().place().access();
    String name = found.isOn("ignore") ? Directive.Rename.IGNORE : renamed.name();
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
