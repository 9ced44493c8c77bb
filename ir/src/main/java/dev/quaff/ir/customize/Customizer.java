package dev.quaff.ir.customize;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.bind.Binder;
import dev.quaff.ir.bind.WrittenTypes;
import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.ModuleModel;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks the bound tree in order, and drafts each declaration under the rules in force there. */
public final class Customizer {
  /** The drafts, and what the directives leave for later stages. */
  public record Result(
      Directive.@Nullable ModuleName module,
      List<Attribute> impliedOptions,
      List<Draft> members,
      Map<String, Draft.Body> classes,
      List<Directive.TypemapChange> typemaps,
      List<Directive.Fragment> fragments,
      ModuleModel.TypeLookup lookup,
      RuleAudit audit) {}

  private static final Set<String> DIRECTOR_OPTIONS =
      Set.of("directors", "dirprot", "allprotected");

  private final Diagnostics diagnostics;
  private final Dialect dialect;
  private final Scope global;
  private final Rules rules;
  private final FunctionDrafter functions;
  private final OperatorDrafter operators;
  private final DataDrafter data;
  private final Map<String, Draft.Body> classes = new LinkedHashMap<>();
  private final ClassNamer namer;
  private final Map<ClassSymbol, Site> siteAtClassEnd = new HashMap<>();

  /**
   * The same for the further classes of an instance that {@code %template} names more than once.
   */
  private final Map<ClassSymbol, List<Site>> sitesOfNamesakes = new HashMap<>();

  private final List<Runnable> atEndOfInput = new ArrayList<>();
  private final Map<Location, Features> featuresAtExtend = new HashMap<>();
  private final Map<Location, Integer> renamesAtExtend = new HashMap<>();
  private final List<Directive.Fragment> fragments = new ArrayList<>();
  private final Set<String> knownEnums = new HashSet<>();

  private final List<Attribute> impliedOptions = new ArrayList<>();
  private Directive.@Nullable ModuleName module;

  private Customizer(Scope global, Dialect dialect, Diagnostics diagnostics) {
    this.global = global;
    this.diagnostics = diagnostics;
    this.rules = new Rules(diagnostics);
    this.functions = new FunctionDrafter(rules, dialect, diagnostics);
    this.dialect = dialect;
    this.namer = new ClassNamer(rules, dialect, diagnostics.divertsHeaders());
    this.operators = new OperatorDrafter(functions, siteAtClassEnd);
    this.data = new DataDrafter(rules, diagnostics);
  }

  public static Result customize(Binder.Result bound, Dialect dialect, Diagnostics diagnostics) {
    Customizer pass = new Customizer(bound.global(), dialect, diagnostics);
    Site top = Site.top();
    pass.noteDefinedEnums(bound.members());
    pass.rules.tagMacros().collect(bound.members());
    pass.draftAll(bound.members(), top);
    pass.atEndOfInput.forEach(Runnable::run);
    ModuleModel.TypeLookup lookup =
        new ModuleModel.TypeLookup() {
          @Override
          public Type resolve(Type written) {
            return bound.resolver().resolve(written, bound.global());
          }

          @Override
          public Features featuresOf(Type type) {
            return pass.rules.features().featuresOf(type, bound.global());
          }

          @Override
          public String parameterName(String written) {
            return pass.rules.parameterName(written, bound.global());
          }

          @Override
          public Type spelledOut(Type type) {
            return new WrittenTypes(bound.resolver(), bound.global(), dialect).spelledOut(type);
          }
        };
    return new Result(
        pass.module,
        pass.impliedOptions,
        top.output(),
        pass.classes,
        pass.rules.typemaps(),
        pass.fragments,
        lookup,
        pass.rules.audit());
  }

  private void noteDefinedEnums(List<Bound> members) {
    for (Bound member : members) {
      if (member instanceof Bound.Enumeration defined
          && defined.declaration().enumerators() != null) {
        knownEnums.add(keyOf(defined));
      } else if (member instanceof Bound.ClassBody body) {
        noteDefinedEnums(body.members());
      } else if (member instanceof Bound.Namespace namespace) {
        noteDefinedEnums(namespace.members());
      } else if (member instanceof Bound.Import imported) {
        noteDefinedEnums(imported.members());
      }
    }
  }

  private static String keyOf(Bound.Enumeration enumeration) {
    Type type = enumeration.type();
    return type == null ? "" : type.key();
  }

  private void draftAll(List<Bound> members, Site site) {
    for (Bound member : members) {
      if (isForeign(member)) {
        continue;
      }
      if (member instanceof Bound.Rule rule) {
        follow(rule.directive(), rule.place(), site);
      } else if (member instanceof Bound.Function function) {
        draftFunction(function, site);
      } else if (member instanceof Bound.Variable variable) {
        data.draftVariable(variable, site);
      } else if (member instanceof Bound.Enumeration enumeration) {
        // An enumeration that is never defined is drafted where it is first declared.
        if (enumeration.declaration().enumerators() != null || knownEnums.add(keyOf(enumeration))) {
          data.draftEnum(enumeration, site);
        }
      } else if (member instanceof Bound.ClassBody body) {
        draftClass(body, site);
      } else if (member instanceof Bound.Addition addition) {
        draftAddition(addition, site);
      } else if (member instanceof Bound.Namespace namespace) {
        draftNamespace(namespace, site);
      } else if (member instanceof Bound.TemplateDefinition definition) {
        rules.noteTemplate(definition.name());
      } else if (member instanceof Bound.Import imported) {
        draftImport(imported, site);
      } else if (member instanceof Bound.Remark remark && site.wrapped()) {
        Subject subject =
            Subject.simple(
                remark.location(), remark.name(), new Subject.Traits("", "", remark.place()));
        rules.audit().met(subject);
        if (!rules
            .renames()
            .rename(subject, remark.name())
            .name()
            .equals(Directive.Rename.IGNORE)) {
          diagnostics.warn(
              remark.warning().number(),
              remark.location(),
              site.silenced() + rules.features().silenced(subject),
              remark.message(),
              remark.notes().toArray(new Diagnostic.Note[0]));
        }
      }
    }
  }

  /** Whether another library's header declares it. What is in a class goes with the class. */
  private static boolean isForeign(Bound member) {
    if (member instanceof Bound.Function function) {
      return isForeign(function.place(), function.declaration().location());
    } else if (member instanceof Bound.Variable variable) {
      return isForeign(variable.place(), variable.declaration().location());
    } else if (member instanceof Bound.Enumeration enumeration) {
      return isForeign(enumeration.place(), enumeration.declaration().location());
    } else if (member instanceof Bound.Rule rule) {
      return isForeign(rule.place(), rule.directive().location());
    }
    return member instanceof Bound.ClassBody body && body.location().file().isForeign();
  }

  private static boolean isForeign(Bound.Place place, Location location) {
    return location.file().isForeign() && place.scope().owner() == null;
  }

  private void draftFunction(Bound.Function bound, Site site) {
    int first = site.output().size();
    functions.draft(bound, site);
    for (int at = site.output().size() - 1; at >= first; at--) {
      if (site.output().get(at) instanceof Draft.Callable draft) {
        Function function = draft.function();
        Declared declared = function.declared();
        boolean shown =
            site.wrapped() && declared.access() == Access.PUBLIC && !declared.isIgnored();
        if (shown && function.is(Specifier.CONSTEVAL) && function.arity() > 0) {
          declared.warn(
              diagnostics,
              Warning.LEFT_OUT,
              "'"
                  + declared.name()
                  + "' is not wrapped, because it is consteval, and so takes only constants");
          site.output().remove(at);
          continue;
        }
        boolean replaced = shown && operators.draft(function, bound.place().scope().owner());
        boolean undeduced =
            dialect.cplusplus() && Types.parts(function.type().result()).contains(Type.AUTO);
        if (undeduced && shown && !replaced && !function.is(Specifier.DELETED)) {
          declared.warn(
              diagnostics,
              Warning.CPP14_AUTO,
              "'"
                  + declared.name()
                  + "' is not wrapped, because its result cannot be deduced; declare it again with its type");
        }
        if (replaced || undeduced) {
          Function ignored =
              function.with(declared.named(Directive.Rename.IGNORE), function.callee());
          site.output().set(at, new Draft.Callable(ignored, draft.origin(), false));
        }
      }
    }
  }

  /** An unnamed class has no name to qualify a rule, so a rule inside it outlives it. */
  private static Scope scopeOfRules(Scope written) {
    ClassSymbol owner = written.owner();
    if (owner == null || owner.declaration().naming() instanceof Declaration.Naming.Tagged) {
      return written;
    }
    return scopeOfRules(Objects.requireNonNull(owner.scope().parent()));
  }

  private void follow(Directive directive, Bound.Place place, Site site) {
    Scope scope = site.isNamedExtension() ? place.scope() : scopeOfRules(place.scope());
    if (site.importedFrom() == null) {
      rules.audit().add(directive, scope);
    }
    if (directive instanceof Directive.TypemapChange change) {
      rules.typemaps().add(change);
    } else if (directive instanceof Directive.Feature feature) {
      rules.features().add(feature, scope);
    } else if (directive instanceof Directive.Rename rename) {
      rules.renames().add(rename, scope);
    } else if (directive instanceof Directive.NameWarning warning) {
      rules.renames().add(warning, scope);
    } else if (directive instanceof Directive.Fragment fragment) {
      fragments.add(fragment);
    } else if (directive instanceof Directive.ConstantDecl constant) {
      data.draftConstant(constant, place, site);
    } else if (directive instanceof Directive.Extend extend) {
      Subject anything =
          new Subject(
              extend.location(),
              Name.EMPTY,
              List.of(),
              global,
              Subject.NO_SIGNATURE,
              new Subject.Traits("extend", "", place));
      renamesAtExtend.put(extend.location(), rules.renames().mark());
      featuresAtExtend.put(extend.location(), rules.features().featuresOf(anything));
    } else if (directive instanceof Directive.ModuleName name) {
      noteModule(name, site);
    } else if (directive instanceof Directive.Pragma pragma && pragma.language().equals("module")) {
      impliedOptions.add(new Attribute(pragma.name(), pragma.value()));
    } else {
      site.add(new Item.Instruction(directive, rules.typemaps().size()));
    }
  }

  /**
   * The first {@code %module} counts. Any other, even an imported one, can still ask for directors.
   */
  private void noteModule(Directive.ModuleName name, Site site) {
    if (module == null && site.importedFrom() == null) {
      module = name;
      return;
    }
    for (Attribute option : name.options()) {
      if (DIRECTOR_OPTIONS.contains(option.name())) {
        impliedOptions.add(option);
      }
    }
  }

  private void draftNamespace(Bound.Namespace namespace, Site site) {
    Subject subject =
        Subject.simple(
            namespace.location(),
            namespace.name(),
            new Subject.Traits("namespace", "", namespace.place()));
    rules.audit().met(subject);
    boolean ignored =
        rules.renames().rename(subject, namespace.name()).name().equals(Directive.Rename.IGNORE);
    draftAll(namespace.members(), ignored ? Site.unwrapped("", site.importedFrom()) : site);
  }

  private void draftImport(Bound.Import imported, Site site) {
    List<Attribute> options = new ArrayList<>();
    String name = "";
    for (Bound member : imported.members()) {
      if (name.isEmpty()
          && member instanceof Bound.Rule rule
          && rule.directive() instanceof Directive.ModuleName own) {
        name = own.name();
        options.addAll(own.options());
      }
    }
    options.addAll(imported.directive().options());
    name =
        name.isEmpty() ? Objects.requireNonNullElse(Attribute.find(options, "module"), "") : name;
    Item.Import origin =
        new Item.Import(
            name, Objects.requireNonNullElse(Attribute.find(options, "package"), ""), options);
    Site inner = Site.unwrapped("", origin);
    draftAll(imported.members(), inner);
    for (Draft draft : inner.output()) {
      if (draft instanceof Draft.Ready ready && ready.item() instanceof EnumModel enumeration) {
        site.output().add(new Draft.ImportedEnum(enumeration));
      } else if (draft instanceof Draft.Body
          || draft instanceof Draft.ImportedEnum
          || (draft instanceof Draft.Ready ready && isKeptFromImport(ready.item()))) {
        site.output().add(draft);
      }
    }
    if (!name.isEmpty()) {
      site.add(origin);
    }
  }

  private static boolean isKeptFromImport(Item item) {
    return item instanceof Item.Import
        || (item instanceof Item.Instruction instruction
            && (instruction.directive() instanceof Directive.TypeList
                || isLibrarySupport(instruction.directive())));
  }

  /** A library file is read once, so its own code must come even if an import reads it first. */
  private static boolean isLibrarySupport(Directive directive) {
    boolean isSupport =
        directive instanceof Directive.FragmentUse
            || (directive instanceof Directive.Insert insert && insert.section().equals("runtime"));
    return isSupport && directive.location().inUserCode().file().isLibrary();
  }

  private void draftClass(Bound.ClassBody body, Site site) {
    ClassSymbol symbol = body.symbol();
    Declared declared = namer.declare(body, site);
    List<Draft> members = new ArrayList<>();
    Site inner = site.inside(declared, members);
    Site first = siteAtClassEnd.put(symbol, inner);
    for (Bound member : body.members()) {
      // The rules of an %extend that came first are for the class's own members too.
      if (member instanceof Bound.Addition addition && addition.overrules()) {
        Site inExtension = inner.extending(null, inner.position());
        draftAll(rulesOf(addition, Customizer::reachesClass), inExtension);
      }
    }
    if (body.place().instanceName() == null) {
      draftAll(body.members(), inner);
    } else {
      rules.instantiating(
          symbol.name().toString(), body.location(), () -> draftAll(body.members(), inner));
    }
    Site end = inner.extending(null, rules.typemaps().size());
    siteAtClassEnd.put(symbol, first == null ? end : first);
    if (first != null) {
      sitesOfNamesakes.computeIfAbsent(symbol, key -> new ArrayList<>()).add(end);
    }
    // As in SWIG, the members that nobody wrote come under the rules in force after all the input.
    List<Function> implicit = new ArrayList<>();
    atEndOfInput.add(
        () -> implicit.addAll(functions.implicitMembers(symbol, body.location(), end)));
    ConstructorNames constructorNames = new ConstructorNames();
    if (symbol.template() == null) {
      constructorNames.noteDeclared(namer.renameConstructor(body));
      atEndOfInput.add(() -> constructorNames.noteImplicit(namer.renameConstructor(body)));
    }
    Draft.Body draft =
        new Draft.Body(
            declared,
            rules.typemaps().size(),
            symbol,
            members,
            implicit,
            constructorNames,
            site.importedFrom());
    if (first == null) {
      classes.put(symbol.key(), draft);
    }
    site.output().add(draft);
  }

  /**
   * In an {@code %extend} that precedes its class, what defines or deletes a typemap takes effect
   * at the start of the class. What copies or clears one stays among the extension's members.
   */
  private static boolean isHoisted(Directive directive) {
    return directive instanceof Directive.TypemapDefinition
        || (directive instanceof Directive.TypemapRemoval removal && !removal.method().isEmpty());
  }

  /** A feature that names nothing is only for what follows it in the {@code %extend}. */
  private static boolean reachesClass(Directive directive) {
    return isHoisted(directive)
        || directive instanceof Directive.Rename
        || (directive instanceof Directive.Feature feature && !feature.selector().name().isEmpty());
  }

  private static List<Bound> rulesOf(Bound.Addition addition, Predicate<Directive> wanted) {
    return addition.members().stream()
        .filter(member -> member instanceof Bound.Rule rule && wanted.test(rule.directive()))
        .toList();
  }

  private void draftAddition(Bound.Addition addition, Site site) {
    Site target = siteAtClassEnd.get(addition.target());
    if (target != null) {
      draftAddition(addition, site, target);
    }
    if (addition.earlier() == null) {
      for (Site namesake : sitesOfNamesakes.getOrDefault(addition.target(), List.of())) {
        draftAddition(addition, site, namesake);
      }
    }
  }

  /** An extension sees the typemaps of its class, wherever it stands, unless it brings its own. */
  private void draftAddition(Bound.Addition addition, Site site, Site target) {
    Directive.Extend earlier = addition.earlier();
    boolean ownTypemaps = !rulesOf(addition, Directive.TypemapChange.class::isInstance).isEmpty();
    if (site.importedFrom() != null && target.importedFrom() == null && earlier == null) {
      target = Site.unwrapped("", site.importedFrom());
    }
    List<Bound> members = new ArrayList<>(addition.members());
    if (addition.overrules()) {
      members.removeIf(member -> member instanceof Bound.Rule rule && isHoisted(rule.directive()));
    }
    int first = target.output().size();
    Site inside =
        target.extending(
            earlier == null ? null : featuresAtExtend.get(earlier.location()),
            ownTypemaps ? -1 : target.position());
    // Members are named where they are written, and those of a template where it is instantiated.
    Integer mark =
        earlier == null || addition.target().template() != null
            ? null
            : renamesAtExtend.get(earlier.location());
    rules
        .renames()
        .asAt(mark == null ? rules.renames().mark() : mark, () -> draftAll(members, inside));
    if (addition.overrules()) {
      Overruling.apply(target.output(), first, target.wrapped() ? diagnostics : new Diagnostics());
    }
  }
}
