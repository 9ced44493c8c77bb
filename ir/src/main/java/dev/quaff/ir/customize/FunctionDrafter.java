package dev.quaff.ir.customize;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.Callbacks;
import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Drafts a function: one call for each count of arguments, each with its own name and features. */
final class FunctionDrafter {
  private final Rules rules;
  private final FunctionNamer namer;
  private final Dialect dialect;
  private final Diagnostics diagnostics;

  FunctionDrafter(Rules rules, Dialect dialect, Diagnostics diagnostics) {
    this.rules = rules;
    this.namer = new FunctionNamer(rules.renames(), dialect.release());
    this.dialect = dialect;
    this.diagnostics = diagnostics;
  }

  void draft(Bound.Function bound, Site site) {
    Declaration.FunctionDecl declaration = bound.declaration();
    Type.Callable type =
        (Type.Callable) rules.tagMacros().untagged(Typedefs.settle(declaration.type()));
    Function.Kind kind = kindOf(bound);
    Callee callee = Callees.of(bound, kind);
    String key = bound.overrideKey();
    int count = type.parameters().size();
    Declared whole = declare(bound, kind, count, site);
    boolean variadic = count > 0 && type.parameters().get(count - 1).isEllipsis();
    List<Parameter> replacement = variadic ? whole.features().parameters("varargs") : null;
    if (replacement != null) {
      List<Parameter> parameters = new ArrayList<>(type.parameters().subList(0, count - 1));
      parameters.addAll(replacement);
      type = type.withParameters(parameters);
      count = parameters.size();
    }
    boolean compact =
        !dialect.cplusplus()
            || (replacement != null && dialect.has(Dialect.Ability.OPTIONAL_ARGUMENTS))
            || whole.features().isOn("compactdefaultargs")
            || (dialect.has(Dialect.Ability.KEYWORD_ARGUMENTS) && whole.features().isOn("kwargs"));
    int arity = count;
    Declared declared = whole;
    while (true) {
      Function function =
          new Function(declared, kind, type, arity, compact, declaration.specifiers(), callee, key);
      site.output().add(new Draft.Callable(function, bound.place().origin(), false));
      String given = bound.place().instanceName();
      if (given != null
          && kind != Function.Kind.CONSTRUCTOR
          && namer.keepsGivenName(subject(bound, kind, arity), given, declared)) {
        Function alias = function.with(declared.named(given), callee);
        site.output().add(new Draft.Callable(alias, bound.place().origin(), false));
      }
      arity -= variadic && replacement == null && arity == count && count > 1 ? 2 : 1;
      if (compact || arity < 0 || !type.parameters().get(arity).hasDefault()) {
        break;
      }
      declared = replacement == null ? declare(bound, kind, arity, site) : whole;
    }
    if (whole.features().isOn("callback")
        && (kind == Function.Kind.FREE
            || kind == Function.Kind.STATIC_METHOD
            || kind == Function.Kind.METHOD)) {
      draftCallback(whole, kind, type, bound, site);
    }
  }

  /** {@code %callback} adds a constant that points to the function. */
  private static void draftCallback(
      Declared function, Function.Kind kind, Type.Callable type, Bound.Function bound, Site site) {
    if (function.isIgnored()) {
      return;
    }

    ClassSymbol owner = bound.place().scope().owner();
    Type pointer =
        kind == Function.Kind.METHOD && owner != null
            ? new Type.MemberPointer(owner.type(), type)
            : new Type.Pointer(type);
    String code = "(" + pointer.spelling() + ")&" + function.name();
    // Overloads share the constant's name, and the first of them gets it.
    Declared constant =
        function.named(Callbacks.constantName(function)).silencing(Warning.PARSE_REDEFINED);
    site.add(new Constant(constant, pointer, code, null));
  }

  /** The special members that a class may turn out to have. */
  List<Function> implicitMembers(ClassSymbol symbol, Location location, Site site) {
    String name = symbol.name().simple();
    boolean fromConst = ClassFacts.copiesFromConst(symbol);
    Type source = Types.reference(Types.qualify(symbol.type(), fromConst, false), false);
    Type written =
        Types.reference(Types.qualify(new Type.Named(Name.of(name)), fromConst, false), false);
    Site collected = Site.unwrapped(site.silenced(), null).at(site.position());
    draftImplicit(symbol, location, name, List.of(), List.of(), collected);
    draftImplicit(
        symbol,
        location,
        name,
        List.of(new Parameter(source, "other")),
        List.of(new Parameter(written, "")),
        collected);
    draftImplicit(symbol, location, "~" + name, List.of(), List.of(), collected);
    List<Function> functions = new ArrayList<>();
    collected.output().forEach(draft -> functions.add(((Draft.Callable) draft).function()));
    return functions;
  }

  private void draftImplicit(
      ClassSymbol symbol,
      Location location,
      String name,
      List<Parameter> parameters,
      List<Parameter> written,
      Site site) {
    Declaration.Form form =
        name.startsWith("~") ? Declaration.Form.DESTRUCTOR : Declaration.Form.CONSTRUCTOR;
    Type.Callable type = new Type.Callable(Type.VOID, parameters, FunctionSuffix.NONE);
    Declaration.FunctionDecl declaration =
        new Declaration.FunctionDecl(
            location, Name.of(name), form, type, Set.of(Specifier.IMPLICIT), "");
    Bound.Place place = new Bound.Place(symbol.scope(), Access.PUBLIC, Bound.Origin.DECLARED, null);
    draft(
        new Bound.Function(
            place,
            declaration,
            List.of(declaration.with(declaration.name(), type.withParameters(written))),
            null),
        site);
  }

  private static Function.Kind kindOf(Bound.Function bound) {
    Declaration.FunctionDecl declaration = bound.declaration();
    if (bound.place().scope().owner() == null || declaration.is(Specifier.FRIEND)) {
      return Function.Kind.FREE;
    }
    return switch (declaration.form()) {
      case CONSTRUCTOR -> Function.Kind.CONSTRUCTOR;
      case DESTRUCTOR -> Function.Kind.DESTRUCTOR;
      case ORDINARY ->
          declaration.is(Specifier.STATIC) ? Function.Kind.STATIC_METHOD : Function.Kind.METHOD;
    };
  }

  private Declared declare(Bound.Function bound, Function.Kind kind, int arity, Site site) {
    Subject subject = subject(bound, kind, arity);
    Declaration.FunctionDecl declaration = bound.declaration();
    Name.Segment last = declaration.name().last();
    String instanceName = bound.place().instanceName();
    RenameTable.Renamed renamed = namer.rename(subject, bound, arity);
    boolean ignored = renamed.name().equals(Directive.Rename.IGNORE);
    ClassSymbol owner = bound.place().scope().owner();
    if (owner != null
        && !ignored
        && (kind == Function.Kind.CONSTRUCTOR || kind == Function.Kind.DESTRUCTOR)) {
      // Such a function takes its class's name in the last pass, unless a rule singles it out.
      boolean own =
          kind == Function.Kind.CONSTRUCTOR
              && renamed.precision() == RenameTable.Precision.EXACT
              && !renamed.name().equals(last.identifier())
              && (instanceName == null || !ClassFacts.copiesOrMoves(bound, owner, false));
      renamed = own ? renamed : new RenameTable.Renamed("", RenameTable.Precision.NO_RULE);
    }
    Declared declared = rules.declare(subject, renamed, site);
    if (ignored && renamed.precision() == RenameTable.Precision.NO_RULE) {
      declared.warn(
          diagnostics,
          Warning.LANG_TEMPLATE_METHOD_IGNORE,
          "%template() gives '" + declared.name() + "' no name, so it is not wrapped");
    }
    if (declared.isIgnored() || declaration.is(Specifier.DELETED)) {
      return declared;
    }
    Diagnostics shown =
        site.wrapped() && declared.access() == Access.PUBLIC ? diagnostics : new Diagnostics();
    if (declaration.type().suffix().reference().equals("&&")
        && !declared.features().isOff("ignore")
        && renamed.precision().compareTo(RenameTable.Precision.IDENTIFIER) < 0) {
      declared.warn(
          shown,
          Warning.TYPE_RVALUE_REF_QUALIFIER_IGNORED,
          "'"
              + declared.name()
              + "' can be called only on an rvalue, and is not wrapped unless it is renamed");
      return declared.named(Directive.Rename.IGNORE);
    }
    return owner == null || kind == Function.Kind.FREE || isWellNamed(bound, owner, declared, shown)
        ? declared
        : declared.named(Directive.Rename.IGNORE);
  }

  /** Checks that a constructor or destructor is named after its class. */
  private static boolean isWellNamed(
      Bound.Function bound, ClassSymbol owner, Declared declared, Diagnostics shown) {
    Declaration.Form form = bound.declaration().form();
    String name = bound.declaration().name().simple();
    String bare = name.startsWith("~") ? name.substring(1) : name;
    if (form == Declaration.Form.ORDINARY || bare.equals(owner.name().simple())) {
      return true;
    }
    boolean constructor = form == Declaration.Form.CONSTRUCTOR;
    boolean byTypedef =
        ClassSymbol.of(
                new Type.Named(
                    Name.of(bare), Tag.NONE, owner.scope().lookup(bare, Scope.Want.TYPE)))
            == owner;
    if (bound.place().origin() == Bound.Origin.EXTENSION && byTypedef) {
      declared.warn(
          shown,
          constructor ? Warning.LANG_EXTEND_CONSTRUCTOR : Warning.LANG_EXTEND_DESTRUCTOR,
          "'"
              + name
              + "' should be named after '"
              + owner.name().simple()
              + "' and not after its typedef");
      return true;
    }
    if (constructor) {
      declared.warn(
          shown,
          Warning.LANG_RETURN_TYPE,
          "'" + declared.name() + "' has no return type, and is not wrapped");
    } else {
      declared.warn(
          shown,
          Warning.LANG_ILLEGAL_DESTRUCTOR,
          "'" + name + "' is not the destructor of '" + owner.name() + "', and is ignored");
    }
    return false;
  }

  private static Set<String> signatures(Bound.Function bound, int arity) {
    Declaration.FunctionDecl declaration = bound.declaration();
    Set<String> signatures = new HashSet<>();
    for (Declaration.FunctionDecl spelling : bound.spellings()) {
      if (spelling.parameters().size() == declaration.parameters().size()) {
        signatures.add(RuleIndex.signature(spelling.type(), arity));
      }
    }
    // A rule must spell the parameters as the declaration does, unless they are written nowhere.
    if (bound.spellings().size() > 1
        || bound.source() != null
        || declaration.is(Specifier.IMPLICIT)
        || signatures.isEmpty()) {
      signatures.add(RuleIndex.signature(declaration.type(), arity));
    }
    // SWIG reduces a typedef that is a template's argument, so a rule may spell what it stands for.
    List<Type> arguments = new ArrayList<>();
    for (Name.Segment segment : bound.place().scope().path().segments()) {
      arguments.addAll(Objects.requireNonNullElse(segment.arguments(), List.of()));
    }
    if (!arguments.isEmpty()) {
      signatures.add(
          RuleIndex.signature((Type.Callable) reduced(declaration.type(), arguments), arity));
    }
    return signatures;
  }

  private static Type reduced(Type type, List<Type> arguments) {
    if (type instanceof Type.Named
        && arguments.stream().anyMatch(argument -> argument.key().equals(type.key()))) {
      return Typedefs.canonical(type);
    }
    return Types.mapChildren(type, child -> reduced(child, arguments));
  }

  private static Subject subject(Bound.Function bound, Function.Kind kind, int arity) {
    Declaration.FunctionDecl declaration = bound.declaration();
    Name.Segment last = declaration.name().last();
    Scope scope = bound.place().scope();
    Set<String> names = new LinkedHashSet<>();
    names.add(RuleIndex.key(last));
    for (Declaration.FunctionDecl spelling : bound.spellings()) {
      names.add(spelling.name().last().toString().replace(" ", ""));
      names.add(RuleIndex.key(spelling.name().last()));
    }
    if (!last.isConversion()) {
      names.add(last.identifier().replace(" ", ""));
    }
    if (kind == Function.Kind.CONSTRUCTOR && scope.path().last().arguments() != null) {
      names.add(RuleIndex.key(scope.path().last()));
    }
    String nodeType =
        switch (kind) {
          case CONSTRUCTOR -> "constructor";
          case DESTRUCTOR -> "destructor";
          default -> "cdecl";
        };
    boolean friend = declaration.is(Specifier.FRIEND);
    Scope home = friend ? scope.namespace() : scope;
    Bound.Place place = friend ? bound.place().with(Access.PUBLIC) : bound.place();
    Subject.Traits traits =
        new Subject.Traits(
            nodeType,
            nodeType.equals("cdecl") ? "function" : "",
            place,
            declaration.specifiers(),
            declaration.type(),
            Map.of());
    return new Subject(
        declaration.location(),
        home.path().plus(last),
        List.copyOf(names),
        home,
        friend ? scope : home,
        wanted -> signatures(bound, arity).contains(wanted),
        traits);
  }
}
