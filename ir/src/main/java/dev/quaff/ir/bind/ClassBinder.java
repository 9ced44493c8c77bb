package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.IntegerType;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.Mangler;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds classes and enumerations. */
final class ClassBinder {
  private final Binder binder;
  private final Map<String, ClassSymbol> byAlias = new HashMap<>();
  private int definitions;

  ClassBinder(Binder binder) {
    this.binder = binder;
  }

  void declareForward(Location location, String name, Tag tag, Block block) {
    if (tag != Tag.NONE && tag != Tag.ENUM) {
      Declaration.Naming naming = new Declaration.Naming.Tagged("");
      bindClass(
          new Declaration.ClassDecl(location, tag, Name.of(name), naming, List.of(), false, null),
          block);
    }
  }

  /** The unnamed class to which a name such as {@code Outer_x} was given, or null. */
  @Nullable ClassSymbol aliased(String alias) {
    return byAlias.get(alias);
  }

  void bindClass(Declaration.ClassDecl declaration, Block block) {
    List<Node> members = declaration.members();
    if (declaration.naming() instanceof Declaration.Naming.Anonymous) {
      Access access = block.place().access();
      binder.bindAll(members == null ? List.of() : members, block);
      block.setAccess(access);
      return;
    }
    Scope home = home(declaration.name(), declaration.location(), block);
    if (home == null) {
      return;
    }
    String simple = declaration.name().simple();
    Symbol earlier = home.own(simple, Scope.Want.TAG);
    ClassSymbol symbol = earlier instanceof ClassSymbol known ? known : null;
    if (symbol == null && members == null && isTaken(simple, home)) {
      return;
    }
    if (symbol != null && symbol.isDefined() && members != null) {
      block.add(
          new Bound.Remark(
                  block.place(),
                  declaration.location(),
                  simple,
                  Warning.PARSE_REDEFINED,
                  "'" + simple + "' is defined again, and this definition is ignored")
              .after(symbol.declaration().location()));
      return;
    }
    if (symbol == null) {
      Name name = spelledName(simple, declaration.naming(), declaration.location(), home, block);
      symbol =
          new ClassSymbol(
              declaration, name, spelledTag(declaration.tag(), declaration.naming()), home, null);
      declare(simple, symbol, declaration.naming(), home);
      symbol.setAccess(block.place().access());
      if (declaration.naming() instanceof Declaration.Naming.ByDeclarator) {
        byAlias.put(name.simple(), symbol);
      }
    }
    if (members != null) {
      Bound.Place place = new Bound.Place(home, symbol.access(), Bound.Origin.DECLARED, null);
      boolean reachable = block.isAccessible() && symbol.access() == Access.PUBLIC;
      block.add(
          new Bound.ClassBody(
              declaration.location(), place, symbol, bindBody(symbol, declaration, reachable)));
    }
  }

  /**
   * Whether a name is already another kind of type. An interface may say so before it reads a
   * header that declares a class of that name, and the first one holds.
   */
  private boolean isTaken(String name, Scope home) {
    Symbol earlier = home.own(name, Scope.Want.TYPE);
    if (earlier instanceof Symbol.Typedef) {
      // In C a tag is apart from the names of typedefs.
      return binder.dialect().cplusplus();
    }
    return earlier instanceof Symbol.Enumeration
        || earlier instanceof TemplateSymbol
        || earlier instanceof Symbol.Namespace;
  }

  /** The scope in which a class or enumeration is declared. In C that is always the file. */
  private @Nullable Scope home(Name name, Location location, Block block) {
    if (!binder.dialect().cplusplus() && !name.simple().startsWith("$")) {
      return block.scope().root();
    }
    Scope home = binder.types().findScope(name.qualifier(), block.scope());
    if (home == null) {
      // The scope is in a header that was not read. Only its spelling matters.
      Name path = binder.types().qualifyKnownPart(name.qualifier(), block.scope());
      return new Scope(Scope.Kind.NAMESPACE, block.scope(), path);
    }
    if (!block.scope().encloses(home)) {
      binder
          .diagnostics()
          .error(
              location,
              "'"
                  + name
                  + "' cannot be defined in '"
                  + block.scope().path()
                  + "', which does not enclose it");
      return null;
    }
    return home;
  }

  private Tag spelledTag(Tag tag, Declaration.Naming naming) {
    return !binder.dialect().cplusplus() && naming instanceof Declaration.Naming.Tagged
        ? tag
        : Tag.NONE;
  }

  private void declare(String name, Symbol symbol, Declaration.Naming naming, Scope home) {
    home.declareTag(name, symbol);
    // An interface may say first that a class is to be passed as a number.
    boolean isNumber =
        home.own(name, Scope.Want.TYPE) instanceof Symbol.Typedef earlier
            && Typedefs.shape(earlier.target()) instanceof Type.Builtin number
            && !number.equals(Type.VOID);
    if (!isNumber
        && (binder.dialect().cplusplus() || !(naming instanceof Declaration.Naming.Tagged))) {
      home.declareType(name, symbol);
    }
  }

  /** A type that has no name of its own gets a typedef in the wrapper, such as {@code Outer_x}. */
  private Name spelledName(
      String simple, Declaration.Naming naming, Location location, Scope home, Block block) {
    if (!(naming instanceof Declaration.Naming.ByDeclarator unnamed)) {
      return home.qualify(simple);
    }
    ClassSymbol outer = home.owner();
    String qualified = home.qualify(unnamed.declarator()).toString();
    String alias = Mangler.identifier(qualified);
    String object = qualified;
    if (unnamed.isTypedef()) {
      object = "*(" + qualified + " *)0";
    } else if (outer != null) {
      object = "((" + outer.type().spelling() + " *)0)->" + unnamed.declarator();
    }
    alias = outer == null ? alias + "_type" : alias;
    if (block.isAccessible()) {
      String code =
          "typedef QUAFF_TYPEOF("
              + "*".repeat(unnamed.indirections())
              + object
              + ") "
              + alias
              + ";\n";
      block.add(new Bound.Rule(block.place(), new Directive.Insert(location, "extensions", code)));
    }
    return Name.of(alias);
  }

  /** Binds a definition's bases and members, and the extensions that were waiting for it. */
  List<Bound> bindBody(ClassSymbol symbol, Declaration.ClassDecl declaration, boolean reachable) {
    Scope scope = symbol.scope();
    Access initial = declaration.tag() == Tag.CLASS ? Access.PRIVATE : Access.PUBLIC;
    for (Declaration.Base written : declaration.bases()) {
      Scope outside = Objects.requireNonNull(scope.parent());
      for (Type type : binder.types().resolveAll(List.of(written.type()), outside)) {
        ClassSymbol base = binder.types().classOf(type);
        if (base == null
            && written.type() instanceof Type.Named named
            && binder.types().find(named.name(), outside, Scope.Want.ANY)
                instanceof Symbol.Entity) {
          binder
              .diagnostics()
              .error(
                  written.location(),
                  "'" + named.name() + "' cannot be a base, because it is not a class");
        }
        if (base != null && base.isDefined() && !base.lineage().contains(symbol)) {
          scope.include(base.scope());
        } else {
          base = null;
        }
        symbol
            .bases()
            .add(
                new ClassSymbol.Base(
                    written, type, base, written.access() == null ? initial : written.access()));
      }
    }
    symbol.define(declaration);
    if (binder.dialect().cplusplus()) {
      scope.declareType(declaration.name().simple(), symbol);
    }
    Block body = new Block(scope, initial, Bound.Origin.DECLARED, reachable, new ArrayList<>());
    List<Node> members = declaration.members();
    binder.bindAll(members == null ? List.of() : members, body);
    symbol.complete(++definitions);
    if (!binder.templates().isPeeking()) {
      binder.extensions().bindWaiting(symbol, body);
    }
    binder.constructors().endClass(symbol, body.output());
    MemberBinder.dropHidden(symbol, body.output());
    return body.output();
  }

  void bindEnum(Declaration.EnumDecl declaration, Block block) {
    Declaration.Naming naming = declaration.naming();
    Scope home =
        home(
            declaration.name().isEmpty() ? Name.of("") : declaration.name(),
            declaration.location(),
            block);
    if (home == null) {
      return;
    }
    String simple = declaration.name().simple();
    Symbol.Enumeration symbol = null;
    if (naming instanceof Declaration.Naming.ByDeclarator && !binder.dialect().cplusplus()) {
      home.declareType(simple, new Symbol.Argument(Type.INT));
      home = home.root();
    } else if (home.own(simple, Scope.Want.TAG) instanceof Symbol.Enumeration known) {
      symbol = known;
    } else if (!(naming instanceof Declaration.Naming.Anonymous)) {
      Name name = spelledName(simple, naming, declaration.location(), home, block);
      symbol =
          new Symbol.Enumeration(
              name,
              spelledTag(Tag.ENUM, naming),
              new Scope(Scope.Kind.ENUMERATION, home, name),
              naming instanceof Declaration.Naming.ByDeclarator declarator
                  && !declarator.isTypedef());
      declare(simple, symbol, naming, home);
      if (block.place().access() != Access.PUBLIC) {
        symbol.scope().hide();
      }
    }
    List<Declaration.Enumerator> enumerators = declaration.enumerators();
    if (enumerators != null || symbol != null) {
      Bound.Place place =
          new Bound.Place(home, block.place().access(), Bound.Origin.DECLARED, null);
      block.add(
          new Bound.Enumeration(
              place,
              declaration,
              symbol == null ? null : symbol.type(),
              declareEnumerators(
                  enumerators == null ? List.of() : enumerators,
                  declaration.scoped(),
                  symbol,
                  home)));
    }
  }

  private List<Symbol.Entity> declareEnumerators(
      List<Declaration.Enumerator> enumerators,
      boolean scoped,
      Symbol.@Nullable Enumeration symbol,
      Scope home) {
    Scope inner = symbol == null ? home : symbol.scope();
    Scope visible = scoped ? inner : home;
    List<Symbol.Entity> entities = new ArrayList<>();
    BigInteger next = BigInteger.ZERO;
    for (Declaration.Enumerator enumerator : enumerators) {
      if (enumerator.value().isPresent()) {
        binder.checkNumbers(enumerator.value(), enumerator.location());
        Value given = Evaluator.valueOf(binder.types().resolve(enumerator.value(), inner));
        if (given != null && !(given instanceof Value.Integral)) {
          binder
              .diagnostics()
              .error(
                  enumerator.location(),
                  "the value of '"
                      + enumerator.name()
                      + "' is a "
                      + given.typeName()
                      + ", and an enumerator needs an integer");
        }
        next = given instanceof Value.Integral integral ? integral.value() : null;
      }
      Symbol.Entity entity =
          new Symbol.Entity(
              visible.qualify(enumerator.name()),
              symbol == null ? Type.INT : symbol.type(),
              next == null ? null : IntegerType.smallestFor(next).wrap(next));
      inner.declareValue(enumerator.name(), entity);
      visible.declareValue(enumerator.name(), entity);
      entities.add(entity);
      next = next == null ? null : next.add(BigInteger.ONE);
    }
    return entities;
  }
}
