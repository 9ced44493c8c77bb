package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Diagnostic;
import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Suggestions;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Declares templates, and instantiates them by binding their syntax with the arguments in scope.
 */
final class TemplateBinder implements TypeResolver.Instantiator {
  /** Past this many, a class that is only looked into stays opaque, which is always legal. */
  private static final int MAX_PEEKS = 50_000;

  private final Binder binder;
  private final MemberInstances members;
  private final List<TemplateSymbol> classTemplates = new ArrayList<>();
  private final Map<ClassSymbol, List<Bound.ClassBody>> wrapped = new HashMap<>();
  private final Set<String> declaredNames = new TreeSet<>();
  private final Deque<TemplateSymbol> peeking = new ArrayDeque<>();
  private int peeks;

  TemplateBinder(Binder binder) {
    this.binder = binder;
    this.members = new MemberInstances(binder);
  }

  boolean isPeeking() {
    return !peeking.isEmpty();
  }

  void finish() {
    classTemplates.forEach(TemplateSymbol::refile);
  }

  void declare(Declaration.Template template, Block block) {
    Scope scope = block.scope();
    TemplateSymbol.Definition definition =
        new TemplateSymbol.Definition(template, scope, block.place().access(), block.isExtension());
    if (template.subject() instanceof Declaration.ClassDecl type) {
      declareClass(type, definition, block);
    } else if (template.subject() instanceof Declaration.Typedef alias) {
      TemplateSymbol symbol = new TemplateSymbol(scope.qualify(alias.name()), scope);
      symbol.definitions().add(definition);
      scope.declareType(alias.name(), symbol);
    } else if (template.subject() instanceof Declaration.Concept concept) {
      TemplateSymbol symbol = new TemplateSymbol(scope.qualify(concept.name()), scope);
      symbol.definitions().add(definition);
      scope.declareFunctionTemplate(concept.name(), symbol);
    } else if (template.subject() instanceof Declaration.VariableDecl variable
        && !variable.name().isQualified()
        && !variable.name().hasArguments()) {
      String name = variable.name().simple();
      TemplateSymbol symbol = new TemplateSymbol(scope.qualify(name), scope);
      symbol.definitions().add(definition);
      scope.declareFunctionTemplate(name, symbol);
      block.add(new Bound.TemplateDefinition(symbol.name()));
      declaredNames.add(symbol.name().toString());
    } else if (template.subject() instanceof Declaration.FunctionDecl function
        && !function.name().isQualified()
        && !template.parameters().isEmpty()) {
      Scope home = function.is(Specifier.FRIEND) ? scope.namespace() : scope;
      String name = function.name().simple();
      TemplateSymbol symbol =
          home.own(name, Scope.Want.TEMPLATE) instanceof TemplateSymbol known
                  && known.scope() == home
              ? known
              : new TemplateSymbol(home.qualify(name), home);
      symbol.definitions().add(definition);
      home.declareFunctionTemplate(name, symbol);
      block.add(new Bound.TemplateDefinition(symbol.name()));
      declaredNames.add(symbol.name().toString());
      ClassSymbol owner = scope.owner();
      if (owner != null
          && function.form() == Declaration.Form.CONSTRUCTOR
          && !block.isExtension()) {
        owner.noteConstructorTemplate();
      }
    }
  }

  /** Under {@code -auto}, a template is one of the things that the report lists as skipped. */
  void noteIfUnused(Declaration.Template template, Block block) {
    Name name =
        template.subject() instanceof Declaration.FunctionDecl function
            ? function.name()
            : template.subject() instanceof Declaration.ClassDecl type
                    && type.members() != null
                    && !type.name().hasArguments()
                ? type.name()
                : Name.EMPTY;
    if (binder.diagnostics().divertsHeaders()
        && !name.isEmpty()
        && !name.isQualified()
        && block.isAccessible()
        && !template.location().file().isInterface()) {
      block.add(
          new Bound.Remark(
              block.place(),
              template.location(),
              name.simple(),
              Warning.TEMPLATE_NOT_INSTANTIATED,
              "'"
                  + block.scope().qualify(name.simple())
                  + "' is not wrapped, because it is a template; %template can name an instance"));
    }
  }

  private void declareClass(
      Declaration.ClassDecl type, TemplateSymbol.Definition written, Block block) {
    Name name = type.name();
    Scope home = name.isEmpty() ? null : binder.types().findScope(name.qualifier(), block.scope());
    if (home == null || name.qualifier().hasArguments()) {
      return;
    }
    TemplateSymbol.Definition definition =
        new TemplateSymbol.Definition(written.template(), home, written.access(), false);
    if (name.last().arguments() != null) {
      if (!(binder.types().find(name, block.scope(), Scope.Want.TYPE)
          instanceof TemplateSymbol primary)) {
        block.add(
            new Bound.Remark(
                block.place(),
                type.location(),
                name.simple(),
                Warning.PARSE_TEMPLATE_SP_UNDEF,
                "'" + name.simple() + "' is specialised, but no template of that name is known"));
      } else if (type.members() != null) {
        primary.specialisations().add(definition);
        block.add(new Bound.TemplateDefinition(primary.name()));
      }
      return;
    }
    if (type.members() != null) {
      block.add(new Bound.TemplateDefinition(home.qualify(name.simple())));
    }
    if (home.own(name.simple(), Scope.Want.TYPE) instanceof TemplateSymbol known) {
      if (type.members() != null && isDefined(known)) {
        block.add(
            new Bound.Remark(
                    block.place(),
                    type.location(),
                    name.simple(),
                    Warning.PARSE_REDEFINED,
                    "the template '" + name.simple() + "' is defined again, which is ignored")
                .after(known.primary().template().location()));
      } else {
        known.definitions().add(definition);
      }
    } else {
      TemplateSymbol symbol = new TemplateSymbol(home.qualify(name.simple()), home);
      symbol.definitions().add(definition);
      home.declareType(name.simple(), symbol);
      classTemplates.add(symbol);
      declaredNames.add(symbol.name().toString());
    }
  }

  static boolean isDefined(TemplateSymbol template) {
    return template.definitions().stream()
        .anyMatch(
            each ->
                each.template().subject() instanceof Declaration.ClassDecl type
                    && type.members() != null);
  }

  @Override
  public @Nullable ClassSymbol peek(TemplateSymbol template, List<Type> arguments) {
    int size = Typedefs.size(template.type(arguments));
    if (peeking.size() >= Limit.TEMPLATE_DEPTH.most() || size > Limit.TYPE_SIZE.most()) {
      // A specialisation may well end the recursion, by a test that only the compiler can make.
      if (template.specialisations().isEmpty() && peeking.contains(template)) {
        Limit.TYPE_SIZE.check(size, template.primary().template().location());
        Limit.TEMPLATE_DEPTH.check(peeking.size() + 1L, template.primary().template().location());
      }
      peeks += MAX_PEEKS / 10;
      return null;
    } else if (++peeks > MAX_PEEKS) {
      return null;
    }
    peeking.push(template);
    try {
      Specialisations.Choice choice =
          new Specialisations(binder.types()).choose(template, arguments);
      if (choice == null || choice.declaration().members() == null) {
        return null;
      }
      ClassSymbol symbol = newInstance(template, arguments, choice);
      symbol.markImplicit();
      binder.classes().bindBody(symbol, choice.declaration(), true);
      return symbol;
    } finally {
      peeking.pop();
    }
  }

  private static ClassSymbol newInstance(
      TemplateSymbol template, List<Type> arguments, Specialisations.Choice choice) {
    ClassSymbol symbol =
        new ClassSymbol(
            choice.declaration(),
            template.type(arguments).name(),
            Tag.NONE,
            choice.scope(),
            template);
    symbol.setFullName(template.type(choice.arguments()).name());
    template.addInstance(arguments, symbol);
    return symbol;
  }

  void instantiate(Directive.Instantiate directive, Block block) {
    Name name = directive.template();
    Symbol symbol = binder.types().find(name, block.scope(), Scope.Want.TEMPLATE);
    symbol =
        symbol instanceof ClassSymbol instance && instance.template() != null
            ? instance.template()
            : symbol;
    List<Type> written = name.last().arguments();
    List<Type> arguments =
        binder.types().resolveAll(written == null ? List.of() : written, block.scope());
    if (symbol instanceof TemplateSymbol found) {
      arguments.replaceAll(argument -> withNeighbours(argument, found.scope().namespace()));
    } else if (symbol == null && isMemberOfTemplate(name, block.scope())) {
      Directive member =
          new Directive.Instantiate(
              directive.location(), directive.name(), new Name(false, List.of(name.last())));
      binder
          .extensions()
          .bind(
              new Directive.Extend(directive.location(), name.qualifier(), List.of(member)), block);
      return;
    }
    if (symbol instanceof Symbol.Argument || symbol instanceof Symbol.Typedef) {
      Type type = Typedefs.shape(binder.types().resolve(new Type.Named(name), block.scope()));
      if (type instanceof Type.Named named && named.referent() instanceof TemplateSymbol template) {
        instantiateClass(
            directive,
            template,
            Objects.requireNonNullElse(named.name().last().arguments(), arguments),
            block);
        return;
      }
    }
    boolean isMember = symbol instanceof TemplateSymbol found && MemberInstances.handles(found);
    if (!(symbol instanceof TemplateSymbol template)
        || template.primary().template().subject() instanceof Declaration.Concept) {
      boolean known =
          symbol != null || binder.types().find(name, block.scope(), Scope.Want.ANY) != null;
      binder
          .diagnostics()
          .error(
              directive.location(),
              known
                  ? "'" + name.simple() + "' is not a template"
                  : "no template named '"
                      + name.qualifier().plus(new Name.Segment(name.simple()))
                      + "' has been declared"
                      + nearTemplate(name));
    } else if (!directive.name().isEmpty()
        && !name.global()
        && !(isMember && block.scope().namespace().encloses(template.scope()))
        && !block.scope().encloses(template.scope())) {
      binder
          .diagnostics()
          .error(
              directive.location(),
              "'"
                  + template.name()
                  + "' must be instantiated in a scope that encloses it, and '"
                  + block.scope().path()
                  + "' does not");
    } else if (isMember) {
      members.instantiate(directive, template, arguments, block);
    } else if (binder.types().typeOf(template, arguments) instanceof Type.Named type
        && type.referent() instanceof TemplateSymbol target
        && (target == template || !directive.name().isEmpty())) {
      instantiateClass(
          directive, target, Objects.requireNonNull(type.name().last().arguments()), block);
    }
  }

  /** Whether a name such as {@code Box::get<int>} is for a member of every instance of a class. */
  private boolean isMemberOfTemplate(Name name, Scope scope) {
    return name.segments().size() > 1
        && name.qualifier().last().arguments() == null
        && binder.types().find(name.qualifier(), scope, Scope.Want.TYPE) instanceof TemplateSymbol;
  }

  /**
   * As in SWIG, a name that is otherwise unknown is looked for in the template's namespace, so that
   * {@code std::vector<string>} holds {@code std::string}.
   */
  private Type withNeighbours(Type argument, Scope home) {
    Type type = Types.mapChildren(argument, child -> withNeighbours(child, home));
    if (!(type instanceof Type.Named named)
        || !(named.referent() instanceof Referent.Pending)
        || named.name().isQualified()) {
      return type;
    }
    Symbol found = home.own(named.name().simple(), Scope.Want.TYPE);
    // The library's size_t and its like are global names too.
    boolean isAlsoGlobal = found instanceof Symbol.Typedef && home.path().simple().equals("std");
    boolean fits =
        found != null
            && !isAlsoGlobal
            && named.name().hasArguments() == found instanceof TemplateSymbol;
    return fits ? binder.types().resolve(new Type.Named(named.name()), home) : type;
  }

  private String nearTemplate(Name name) {
    String written = name.qualifier().plus(new Name.Segment(name.simple())).toString();
    String hint = Suggestions.didYouMean(written, declaredNames);
    for (String known : declaredNames) {
      hint = known.endsWith("::" + written) ? "; did you mean '" + known + "'?" : hint;
    }
    return hint.isEmpty() ? "; %include its header first" : hint;
  }

  private void instantiateClass(
      Directive.Instantiate directive, TemplateSymbol template, List<Type> arguments, Block block) {
    Specialisations.Choice choice = new Specialisations(binder.types()).choose(template, arguments);
    if (choice == null) {
      wrongArgumentCount(directive, template);
      return;
    }
    ClassSymbol earlier = template.instance(arguments);
    List<Bound.ClassBody> bodies = wrapped.get(earlier);
    if (bodies != null && (directive.name().isEmpty() || !nameOf(bodies.get(0)).isEmpty())) {
      instantiateAgain(directive, template, arguments, bodies, block);
    } else if (choice.declaration().members() != null) {
      ClassSymbol symbol = newInstance(template, arguments, choice);
      List<Bound> members = binder.classes().bindBody(symbol, choice.declaration(), true);
      Bound.Place place =
          new Bound.Place(
              template.scope(),
              template.primary().access(),
              Bound.Origin.DECLARED,
              directive.name());
      Bound.ClassBody body = new Bound.ClassBody(directive.location(), place, symbol, members);
      wrapped.put(symbol, new ArrayList<>(List.of(body)));
      block.add(body);
    } else if (!directive.name().isEmpty() && binder.dialect().release().isAtLeast(4, 2)) {
      block.add(
          remark(
              directive,
              template,
              Warning.PARSE_TEMPLATE_FORWARD,
              "'"
                  + directive.template()
                  + "' is not wrapped, because the template is declared but not defined"));
    }
  }

  /** A warning about a {@code %template}, which a {@code %warnfilter} for the template covers. */
  static Bound.Remark remark(
      Directive.Instantiate directive, TemplateSymbol template, Warning warning, String message) {
    Bound.Place place =
        new Bound.Place(template.scope(), Access.PUBLIC, Bound.Origin.DECLARED, null);
    return new Bound.Remark(
        place, directive.location(), template.name().simple(), warning, message);
  }

  private static String nameOf(Bound.ClassBody instance) {
    return Objects.requireNonNull(instance.place().instanceName());
  }

  /** Before SWIG 4.2, a second name gives a second class. Since then it is ignored. */
  private void instantiateAgain(
      Directive.Instantiate directive,
      TemplateSymbol template,
      List<Type> arguments,
      List<Bound.ClassBody> earlier,
      Block block) {
    Type type = template.type(arguments);
    Bound.ClassBody first = earlier.get(0);
    boolean isIgnored = binder.dialect().release().isAtLeast(4, 2);
    if (directive.name().isEmpty()) {
      return;
    } else if (isIgnored
        || earlier.stream().anyMatch(body -> nameOf(body).equals(directive.name()))) {
      block.add(
          remark(
                  directive,
                  template,
                  isIgnored ? Warning.TYPE_REDEFINED : Warning.PARSE_REDEFINED,
                  "'"
                      + type.spelling()
                      + "' is already wrapped as '"
                      + nameOf(first)
                      + "', so this %template is ignored")
              .after(first.location()));
      return;
    }
    if (!type.key().equals(first.symbol().type().key())) {
      block.add(
          remark(
              directive,
              template,
              Warning.TYPE_REDEFINED,
              "'"
                  + type.spelling()
                  + "' is the class that is already wrapped as '"
                  + nameOf(first)
                  + "'"));
    }
    Bound.Place place =
        new Bound.Place(
            first.place().scope(), first.place().access(), Bound.Origin.DECLARED, directive.name());
    Bound.ClassBody body =
        new Bound.ClassBody(directive.location(), place, first.symbol(), first.members());
    earlier.add(body);
    block.add(body);
  }

  void wrongArgumentCount(Directive.Instantiate directive, TemplateSymbol template) {
    TemplateSymbol.Definition primary = template.primary();
    binder
        .diagnostics()
        .error(
            directive.location(),
            "'" + directive.template() + "' has the wrong number of template arguments",
            new Diagnostic.Note(
                primary.template().location(),
                "the template has " + primary.parameters().size() + " parameter(s)"));
  }
}
