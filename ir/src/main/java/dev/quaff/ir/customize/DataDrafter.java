package dev.quaff.ir.customize;

import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.TypeName;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Drafts variables, constants and enumerations. */
final class DataDrafter {
  /** An enumerator's type has no name of its own, so only the generic typemaps match it. */
  private static final Type ANY_ENUM = new Type.Named(Name.of("SWIGTYPE"), Tag.ENUM, null);

  private final Rules rules;
  private final Assignability assignability;
  private final Diagnostics diagnostics;

  DataDrafter(Rules rules, Diagnostics diagnostics) {
    this.rules = rules;
    this.assignability = new Assignability(rules.typemaps());
    this.diagnostics = diagnostics;
  }

  void draftVariable(Bound.Variable bound, Site site) {
    Declaration.VariableDecl declaration = bound.declaration();
    Scope scope = bound.place().scope();
    Type type = rules.tagMacros().untagged(Typedefs.settle(declaration.type()));
    String name = declaration.name().simple();
    Subject.Traits traits =
        new Subject.Traits(
            "cdecl",
            "variable",
            bound.place(),
            declaration.specifiers(),
            type,
            Subject.valued(declaration.initializer()));
    Declared declared = declareVariable(bound, traits, site);
    Variable.Kind kind = Variable.Kind.GLOBAL;
    if (scope.owner() != null) {
      kind = declaration.is(Specifier.STATIC) ? Variable.Kind.STATIC_FIELD : Variable.Kind.FIELD;
    }
    if (Types.isBuiltin(Types.base(type), "auto")) {
      if (site.wrapped() && !declared.isIgnored() && declared.access() == Access.PUBLIC) {
        boolean lambda = declaration.initializer().toString().startsWith("[");
        declared.warn(
            diagnostics,
            lambda ? Warning.CPP11_LAMBDA : Warning.CPP11_AUTO,
            "'"
                + name
                + "' is not wrapped, because "
                + (lambda ? "a lambda's type has no name" : "its type cannot be deduced"));
      }
      return;
    }
    Callee callee = Callees.of(bound, kind);
    Type shape = Typedefs.shape(type);
    boolean scalar = !(shape instanceof Type.Array) && ClassSymbol.of(type) == null;
    if (kind == Variable.Kind.STATIC_FIELD
        && Typedefs.isConst(type)
        && (declaration.initializer().isPresent() || bound.place().instanceName() != null)
        && (scalar || callee.extension() != null)) {
      String code =
          callee.extension() == null ? callee.name() : declaration.initializer().toString();
      site.add(
          new Constant(
              declared,
              Types.unqualified(type),
              code,
              Evaluator.valueOf(declaration.initializer())));
      return;
    }
    Features features = withTypeFeature(declared.features(), type, scope);
    site.add(
        new Variable(
            declared.with(features),
            kind,
            type,
            !features.isOn("immutable") && assignability.allows(type),
            declaration.is(Specifier.BIT_FIELD),
            callee));
  }

  private Declared declareVariable(Bound.Variable bound, Subject.Traits traits, Site site) {
    Name.Segment last = bound.declaration().name().last();
    Location location = bound.declaration().location();
    String instanceName = bound.place().instanceName();
    if (instanceName == null) {
      return rules.declare(
          Subject.simple(location, last.identifier(), traits), last.identifier(), site);
    }
    Scope scope = bound.place().scope();
    List<String> names = List.of(RuleIndex.key(last), last.identifier());
    Subject subject =
        new Subject(location, scope.path().plus(last), names, scope, Subject.NO_SIGNATURE, traits);
    RenameTable.Renamed renamed =
        instanceName.isEmpty()
            ? new RenameTable.Renamed(Directive.Rename.IGNORE, RenameTable.Precision.EXACT)
            : rules.renames().rename(subject.named(names.subList(0, 1)), instanceName);
    return rules.declare(subject, renamed, site);
  }

  /** {@code %naturalvar} may name a variable's type rather than the variable. */
  private Features withTypeFeature(Features features, Type type, Scope scope) {
    Directive.Feature ofType =
        rules.features().featuresOf(type, scope.root()).byName().get("naturalvar");
    Directive.Feature own = features.byName().get("naturalvar");
    boolean decides = own == null || own.selector().name().isEmpty();
    return ofType != null && decides
        ? new Features(Map.of("naturalvar", ofType)).over(features)
        : features;
  }

  void draftConstant(Directive.ConstantDecl constant, Bound.Place place, Site site) {
    Type type = Typedefs.settle(Objects.requireNonNull(constant.type()));
    Subject.Traits traits =
        new Subject.Traits(
            "constant",
            "",
            place.with(Access.PUBLIC),
            Set.of(),
            type,
            Map.of("value", constant.value().toString()));
    Declared declared =
        rules.declare(
            Subject.simple(constant.location(), constant.name(), traits), constant.name(), site);
    if (constant.isMacro()
        && constant.value().lexemes().stream()
            .anyMatch(word -> word.kind() == Lexeme.Kind.NAME || word.kind() == Lexeme.Kind.TYPE)) {
      // SWIG leaves such a macro out, so an interface may well have a %constant of its own for it.
      declared = declared.silencing(Warning.PARSE_REDEFINED).silencing(Warning.PARSE_REDUNDANT);
    }
    Type spelled = type instanceof Type.Callable ? new Type.Pointer(type) : type;
    String code = asOneByte(constant.value().toString());
    Constant drafted = new Constant(declared, spelled, code, Evaluator.valueOf(constant.value()));
    site.add(drafted);
    if (place.scope().owner() != null && !constant.location().file().isLibrary()) {
      site.output().add(new Draft.ModuleConstant(drafted));
    }
  }

  /** Output is UTF-8, in which a character literal from a Latin-1 file would have two bytes. */
  private static String asOneByte(String code) {
    char only = code.length() == 3 && code.charAt(0) == '\'' ? code.charAt(1) : 0;
    return only >= 0x80 && only <= 0xFF ? "'\\" + Integer.toOctalString(only) + "'" : code;
  }

  /** What {@code match} options see of an enumeration, each attribute's name after a prefix. */
  private static Map<String, String> enumAttributes(
      String prefix, Declaration.EnumDecl declaration, String name) {
    Map<String, String> attributes = new HashMap<>();
    attributes.put(prefix + "name", name);
    attributes.put(prefix + "type", "enum " + name);
    if (declaration.scoped()) {
      attributes.put(prefix + "scopedenum", "1");
    }
    return attributes;
  }

  void draftEnum(Bound.Enumeration bound, Site site) {
    Declaration.EnumDecl declaration = bound.declaration();
    boolean named =
        declaration.naming() instanceof Declaration.Naming.Tagged
            || declaration.naming() instanceof Declaration.Naming.ByTypedef;
    String name = named ? declaration.name().simple() : "";
    String usual =
        declaration.naming() instanceof Declaration.Naming.Tagged tagged
                && !tagged.typedefName().isEmpty()
            ? tagged.typedefName()
            : name;
    Subject subject =
        new Subject(
            declaration.location(),
            bound.place().scope().qualify(name),
            name.equals(usual) ? List.of(name) : List.of(usual, name),
            bound.place().scope(),
            Subject.NO_SIGNATURE,
            new Subject.Traits(
                "enum", "", bound.place(), Set.of(), null, enumAttributes("", declaration, usual)));
    Declared declared =
        named
            ? rules.declare(subject, usual, site)
            : rules.declare(
                subject, new RenameTable.Renamed("", RenameTable.Precision.NO_RULE), site);
    Scope scope = bound.place().scope();
    Type type = bound.type();
    if (declaration.scoped()
        && type instanceof Type.Named own
        && own.referent() instanceof Symbol.Enumeration symbol) {
      scope = symbol.scope();
    }
    Site inner = named ? site.inside(declared, site.output()) : site;
    Subject.Traits traits =
        new Subject.Traits(
            "enumitem",
            "",
            bound.place(),
            Set.of(),
            Type.INT,
            enumAttributes("parentNode$", declaration, name));
    List<Declaration.Enumerator> written =
        Objects.requireNonNullElse(declaration.enumerators(), List.of());
    List<Constant> enumerators = new ArrayList<>();
    Map<String, String> initializers = new HashMap<>();
    boolean afterIgnored = false;
    for (int at = 0; at < written.size(); at++) {
      Symbol.Entity entity = bound.enumerators().get(at);
      String simple = written.get(at).name();
      Declared item =
          rules.declare(
              new Subject(
                  written.get(at).location(),
                  entity.name(),
                  List.of(simple),
                  scope,
                  Subject.NO_SIGNATURE,
                  traits),
              simple,
              inner);
      if (!item.isIgnored()) {
        // A named enumeration's values must be what its functions take and give.
        boolean character =
            !named
                && Evaluator.valueOf(written.get(at).value()) instanceof Value.Integral given
                && given.type() == IntegerType.CHAR;
        Type valueType =
            character && declaration.underlying() == null ? new Type.Builtin("char") : ANY_ENUM;
        enumerators.add(new Constant(item, valueType, entity.name().toString(), entity.value()));
        if (afterIgnored || written.get(at).value().isPresent()) {
          initializers.put(simple, written.get(at).value().toString());
        }
      }
      afterIgnored = item.isIgnored();
    }
    Type underlying = declaration.underlying();
    site.add(
        new EnumModel(
            declared,
            new TypeName(List.of(), List.of(), declared.targetName()),
            type,
            declaration.scoped(),
            declaration.naming() instanceof Declaration.Naming.Tagged,
            underlying,
            enumerators,
            initializers,
            site.importedFrom()));
  }
}
