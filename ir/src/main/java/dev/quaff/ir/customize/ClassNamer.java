package dev.quaff.ir.customize;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.text.InstanceNames;
import dev.quaff.ir.type.Name;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives each class its name in the target language, and its features. */
final class ClassNamer {
  private final Rules rules;
  private final Dialect dialect;
  private final boolean inventsInstances;
  private final Map<ClassSymbol, Declared> named = new HashMap<>();
  private final Set<String> inventedNames = new HashSet<>();

  /** {@code inventsInstances} is for {@code -auto}, where rules may use the names that it gives. */
  ClassNamer(Rules rules, Dialect dialect, boolean inventsInstances) {
    this.inventsInstances = inventsInstances;
    this.rules = rules;
    this.dialect = dialect;
  }

  Declared declare(Bound.ClassBody body, Site site) {
    Name name = body.symbol().name();
    Declaration.ClassDecl declaration = body.symbol().declaration();
    String usual = name.simple();
    if (declaration.naming() instanceof Declaration.Naming.Tagged tagged
        && !tagged.typedefName().isEmpty()) {
      usual = tagged.typedefName();
    }
    Subject.Traits traits = new Subject.Traits("class", declaration.tag().keyword(), body.place());
    // A rule that precedes a template cannot know which of its arguments are the default ones.
    String full = RuleIndex.key(body.symbol().fullName().last());
    List<String> names =
        List.copyOf(
            new LinkedHashSet<>(List.of(RuleIndex.key(name.last()), full, name.simple(), usual)));
    Subject subject =
        new Subject(
            body.location(), name, names, body.place().scope(), Subject.NO_SIGNATURE, traits);
    String instanceName = body.place().instanceName();
    Declared declared =
        instanceName == null
            ? afterOuter(rules.declare(subject, rename(subject, usual), site), usual, body.symbol())
            : rules.declare(subject, renameInstance(subject, instanceName, body.symbol()), site);
    named.putIfAbsent(body.symbol(), declared);
    return declared;
  }

  /** What the rules in force would call a constructor of the class. */
  RenameTable.Renamed renameConstructor(Bound.ClassBody body) {
    ClassSymbol symbol = body.symbol();
    Bound.Place place = new Bound.Place(symbol.scope(), Access.PUBLIC, Bound.Origin.DECLARED, null);
    String name = symbol.name().simple();
    Subject constructor =
        Subject.simple(body.location(), name, new Subject.Traits("constructor", "", place));
    return rules.renames().rename(constructor, name);
  }

  /** In {@code typedef struct Tag {} Name}, rules change the tag. Failing that, Name is used. */
  private RenameTable.Renamed rename(Subject subject, String usual) {
    String tag = subject.name().simple();
    RenameTable.Renamed byEitherName = rules.renames().rename(subject, usual);
    if (tag.equals(usual)) {
      return byEitherName;
    }
    RenameTable.Renamed byTag = rules.renames().rename(subject.named(List.of(tag)), tag);
    if (byEitherName.isByName() && !byTag.isByName()) {
      return byEitherName;
    }
    return byTag.name().equals(tag) ? new RenameTable.Renamed(usual, byTag.precision()) : byTag;
  }

  /** The name that {@code %template} gives stands, unless a rule reaches this very instance. */
  private RenameTable.Renamed renameInstance(Subject subject, String given, ClassSymbol symbol) {
    String name = given;
    if (name.isEmpty() && rules.features().featuresOf(subject).isOn("alwaysnamed")) {
      name = inventName(symbol);
    }
    if (name.isEmpty()) {
      return new RenameTable.Renamed("", RenameTable.Precision.NO_RULE);
    }
    // A rule that has the given name is for something else, such as a C struct that it replaces.
    String spelled = subject.names().get(0);
    Subject instance = subject.named(inventsInstances ? List.of(spelled, name) : List.of(spelled));
    RenameTable.Renamed asClass = rules.renames().rename(instance, name);
    if (asClass.name().equals(Directive.Rename.IGNORE)) {
      return asClass;
    }
    // A rule for all classes can ignore a template, but it does not rename the instances.
    Subject ofNoKind = instance.with(new Subject.Traits("template", "", subject.traits().place()));
    return rules.renames().renameInstance(ofNoKind, name, dialect.release());
  }

  private String inventName(ClassSymbol symbol) {
    String wanted = "Swig" + InstanceNames.of(symbol.type());
    String name = wanted;
    for (int number = inventedNames.size(); !inventedNames.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  /** Where the target nests no classes, {@code Outer::Inner} is {@code Outer_Inner}. */
  private Declared afterOuter(Declared declared, String usual, ClassSymbol symbol) {
    Declared outer = named.get(Objects.requireNonNull(symbol.scope().parent()).owner());
    boolean joins =
        outer != null
            && dialect.cplusplus()
            && !dialect.has(Dialect.Ability.NESTED_CLASSES)
            && declared.targetName().equals(usual)
            && !declared.features().isOn("flatnested")
            && !outer.features().isOn("flatnested");
    if (outer == null || !joins) {
      return declared;
    }
    return declared.named(
        outer.isIgnored() || outer.targetName().isEmpty()
            ? Directive.Rename.IGNORE
            : outer.targetName() + "_" + usual);
  }
}
