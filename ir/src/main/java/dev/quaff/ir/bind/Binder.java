package dev.quaff.ir.bind;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Limit;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import java.util.List;
import java.util.Set;

/** Walks the syntax in order, and hands each node to the part of the pass that knows it. */
public final class Binder {
  /**
   * The bound tree, and the means to resolve more types later.
   *
   * @param defined the qualified names of the functions and variables that the input itself defines
   */
  public record Result(
      List<Bound> members, Scope global, TypeResolver resolver, Set<String> defined) {}

  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final Scope global = new Scope(Scope.Kind.NAMESPACE, null, Name.EMPTY);
  private final TemplateBinder templates = new TemplateBinder(this);
  private final TypeResolver types = new TypeResolver(templates);
  private final ClassBinder classes = new ClassBinder(this);
  private final MemberBinder members = new MemberBinder(this);
  private final Constructors constructors = new Constructors(this);
  private final NamespaceBinder namespaces = new NamespaceBinder(this);
  private final ExtensionBinder extensions = new ExtensionBinder(this);
  private final DirectiveBinder directives = new DirectiveBinder(this);

  private Binder(Dialect dialect, Diagnostics diagnostics) {
    this.dialect = dialect;
    this.diagnostics = diagnostics;
  }

  public static Result bind(List<Node> nodes, Dialect dialect, Diagnostics diagnostics) {
    Binder binder = new Binder(dialect, diagnostics);
    Block file = Block.open(binder.global);
    binder.bindAll(nodes, file);
    binder.templates.finish();
    binder.extensions.finish(file);
    binder.constructors.finish();
    return new Result(file.output(), binder.global, binder.types, binder.members.defined());
  }

  void bindAll(List<Node> nodes, Block block) {
    for (Node node : nodes) {
      if (node instanceof Declaration declaration) {
        bindDeclaration(declaration, block);
      } else if (!templates.isPeeking()) {
        bindDirective((Directive) node, block);
      }
    }
  }

  private void bindDeclaration(Declaration node, Block block) {
    if (node instanceof Declaration.FunctionDecl function) {
      members.bindFunction(function, block);
    } else if (node instanceof Declaration.VariableDecl variable) {
      members.bindVariable(variable, block);
    } else if (node instanceof Declaration.Typedef typedef) {
      bindTypedef(typedef, block);
    } else if (node instanceof Declaration.ClassDecl type) {
      classes.bindClass(type, block);
    } else if (node instanceof Declaration.EnumDecl enumeration) {
      classes.bindEnum(enumeration, block);
    } else if (node instanceof Declaration.AccessLabel label) {
      block.setAccess(label.access());
    } else if (node instanceof Declaration.Skipped skipped && block.isAccessible()) {
      block.add(
          new Bound.Remark(
              block.place(),
              skipped.location(),
              skipped.name(),
              skipped.warning(),
              skipped.message()));
    } else if (node instanceof Declaration.Template template) {
      templates.declare(template, block);
      templates.noteIfUnused(template, block);
    } else if (node instanceof Declaration.Namespace namespace) {
      namespaces.bindNamespace(namespace, block);
    } else if (node instanceof Declaration.NamespaceAlias alias) {
      namespaces.bindAlias(alias, block);
    } else if (node instanceof Declaration.UsingNamespace using) {
      namespaces.bindUsingNamespace(using, block);
    } else if (node instanceof Declaration.Using using) {
      namespaces.bindUsing(using, block);
    }
  }

  private void bindDirective(Directive node, Block block) {
    if (node instanceof Directive.Instantiate instantiate) {
      templates.instantiate(instantiate, block);
    } else if (node instanceof Directive.Extend extend) {
      extensions.bind(extend, block);
    } else if (node instanceof Directive.Import imported) {
      Block inner = Block.open(block.scope());
      bindAll(imported.members(), inner);
      block.add(new Bound.Import(imported, inner.output()));
    } else if (!(node instanceof Directive.ConstantDecl macro && macro.isMacro())
        || Evaluator.valueOf(types.resolve(macro.value(), global)) != null) {
      // A macro means what it does at file scope, where the wrapper uses it.
      boolean isMacro = node instanceof Directive.ConstantDecl constant && constant.isMacro();
      block.add(
          new Bound.Rule(
              block.place(), directives.resolve(node, isMacro ? global : block.scope())));
    }
  }

  private void bindTypedef(Declaration.Typedef typedef, Block block) {
    Scope scope = dialect.cplusplus() ? block.scope() : global;
    Name name = scope.qualify(typedef.name());
    Type target = types.resolve(typedef.type(), block.scope());
    boolean namesItself =
        target instanceof Type.Named named && named.name().toString().equals(name.toString());
    if (namesItself && (dialect.cplusplus() || ((Type.Named) target).tag() == Tag.NONE)) {
      // "typedef struct S S" adds nothing in C++, except that S is now known.
      if (((Type.Named) target).referent() instanceof Referent.Pending) {
        classes.declareForward(
            typedef.location(), typedef.name(), ((Type.Named) target).tag(), block);
      }
      return;
    }
    Symbol earlier = scope.own(typedef.name(), Scope.Want.TYPE);
    // The first definition holds, so that an interface can correct what a header will say.
    boolean redefines =
        earlier instanceof Symbol.Typedef
            || (dialect.cplusplus() && earlier instanceof Symbol.Enumeration)
            || (dialect.cplusplus() && earlier instanceof ClassSymbol known && known.isDefined());
    if (!redefines) {
      if (!templates.isPeeking()) {
        Limit.TYPE_SIZE.check(Typedefs.size(target), typedef.location());
      }
      scope.declareType(typedef.name(), new Symbol.Typedef(name, target, block.isAccessible()));
    }
  }

  /** Since SWIG 4.3, an 8 or a 9 in an octal number is an error. */
  void checkNumbers(Expression expression, Location location) {
    if (!dialect.release().isAtLeast(4, 3)) {
      return;
    }
    for (Lexeme lexeme : expression.lexemes()) {
      if (lexeme.kind() == Lexeme.Kind.NUMBER
          && lexeme.text().matches("0[0-9]*[89][0-9]*[uUlL]*")) {
        diagnostics()
            .error(location, "'" + lexeme.text() + "' is octal, and so cannot have an 8 or a 9");
      }
    }
  }

  Dialect dialect() {
    return dialect;
  }

  /** Messages about a class that is only being looked into would be noise, and are dropped. */
  Diagnostics diagnostics() {
    return templates.isPeeking() ? new Diagnostics() : diagnostics;
  }

  TypeResolver types() {
    return types;
  }

  TemplateBinder templates() {
    return templates;
  }

  ClassBinder classes() {
    return classes;
  }

  MemberBinder members() {
    return members;
  }

  Constructors constructors() {
    return constructors;
  }

  ExtensionBinder extensions() {
    return extensions;
  }
}
