package dev.quaff.ir.bind;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Referent;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the names in types, so that each is spelled as code at file scope must spell it. */
public final class TypeResolver {
  /** Instantiates a class template only to look inside it. */
  interface Instantiator {
    @Nullable ClassSymbol peek(TemplateSymbol template, List<Type> arguments);
  }

  private final Instantiator instantiator;
  private final ExpressionResolver expressions = new ExpressionResolver(this);
  private final TemplateArguments templateArguments = new TemplateArguments(this);
  private final Placeholders placeholders = new Placeholders(this);
  private final Constraints constraints = new Constraints(this);

  TypeResolver(Instantiator instantiator) {
    this.instantiator = instantiator;
  }

  TemplateArguments templateArguments() {
    return templateArguments;
  }

  Constraints constraints() {
    return constraints;
  }

  /** The type of a variable, which may be deduced from its initialiser. */
  Type resolveDeduced(Type type, Scope scope) {
    return Placeholders.hasOne(type)
        ? placeholders.deduce(type, scope, false)
        : resolve(type, scope);
  }

  public Type resolve(Type type, Scope scope) {
    if (type instanceof Type.Named named) {
      return named.referent() == null ? resolveName(named, scope) : type;
    } else if (type instanceof Type.Array array) {
      return new Type.Array(resolve(array.element(), scope), resolve(array.size(), scope));
    } else if (type instanceof Type.Callable callable) {
      return resolveCallable(callable, scope);
    } else if (type instanceof Type.NonType nonType) {
      return new Type.NonType(resolve(nonType.expression(), scope));
    } else if (type instanceof Type.Decltype decltype) {
      return decltype.isPlaceholder() ? Type.AUTO : expressions.typeOf(decltype, scope);
    } else if (type instanceof Type.Builtin) {
      return type;
    }
    return Types.mapChildren(type, child -> resolve(child, scope));
  }

  Expression resolve(Expression expression, Scope scope) {
    return expression.isPresent() ? expressions.resolve(expression, scope) : expression;
  }

  Type.Callable resolveCallable(Type.Callable callable, Scope scope) {
    List<Parameter> parameters = resolveParameters(callable.parameters(), scope);
    if (parameters.size() == 1 && Typedefs.isVoid(parameters.get(0).type())) {
      parameters = List.of();
    }
    Type result = callable.result();
    if (Types.base(result) instanceof Type.Decltype decltype) {
      Scope inner = Placeholders.declaring(parameters, scope);
      result =
          decltype.isPlaceholder()
              ? placeholders.later(result, inner, callable.suffix().isConst())
              : resolve(result, inner);
    } else {
      result = resolve(result, scope);
    }
    return new Type.Callable(
        result, parameters, callable.suffix().mapThrown(thrown -> resolve(thrown, scope)));
  }

  public List<Parameter> resolveParameters(List<Parameter> parameters, Scope scope) {
    List<Parameter> resolved = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      if (parameter.type() instanceof Type.Expansion expansion) {
        int number = 0;
        for (Type type : expand(expansion, scope)) {
          number++;
          resolved.add(
              new Parameter(type, parameter.name().isEmpty() ? "" : parameter.name() + number));
        }
      } else {
        Expression value = resolve(parameter.defaultValue(), scope);
        resolved.add(new Parameter(resolve(parameter.type(), scope), parameter.name(), value));
      }
    }
    return resolved;
  }

  /** Resolves template arguments or base classes, expanding the packs among them. */
  List<Type> resolveAll(List<Type> types, Scope scope) {
    List<Type> resolved = new ArrayList<>(types.size());
    for (Type type : types) {
      if (type instanceof Type.Expansion expansion) {
        resolved.addAll(expand(expansion, scope));
      } else if (type instanceof Type.Named named
          && named.referent() == null
          && named.tag() == Tag.NONE
          && find(named.name(), scope, Scope.Want.ANY) instanceof Symbol.Entity entity) {
        // The parser cannot tell a constant's name from a type's.
        Lexeme name = new Lexeme(Lexeme.Kind.NAME, entity.name().toString(), false, entity.value());
        resolved.add(new Type.NonType(new Expression(List.of(name))));
      } else {
        resolved.add(resolve(type, scope));
      }
    }
    return resolved;
  }

  private List<Type> expand(Type.Expansion expansion, Scope scope) {
    if (packsIn(expansion.pattern(), scope).isEmpty()) {
      return List.of(new Type.Expansion(resolve(expansion.pattern(), scope)));
    }
    List<Type> elements = new ArrayList<>();
    for (Scope element : elementScopes(expansion.pattern(), scope)) {
      elements.add(resolve(expansion.pattern(), element));
    }
    return elements;
  }

  private static Map<String, List<Type>> packsIn(Type pattern, Scope scope) {
    Map<String, List<Type>> packs = new LinkedHashMap<>();
    for (Type part : Types.parts(pattern)) {
      if (part instanceof Type.Named named) {
        String first = named.name().segments().get(0).identifier();
        if (scope.lookup(first, Scope.Want.TYPE) instanceof Symbol.Argument pack && pack.isPack()) {
          packs.put(first, pack.types());
        }
      }
    }
    return packs;
  }

  /** One scope for each element of an expansion, in which each pack stands for that element. */
  List<Scope> elementScopes(Type pattern, Scope scope) {
    Map<String, List<Type>> packs = packsIn(pattern, scope);
    int length = packs.values().stream().mapToInt(List::size).min().orElse(0);
    List<Scope> scopes = new ArrayList<>();
    for (int at = 0; at < length; at++) {
      Scope element = scope.forArguments();
      for (Map.Entry<String, List<Type>> pack : packs.entrySet()) {
        element.declareType(pack.getKey(), new Symbol.Argument(pack.getValue().get(at)));
      }
      scopes.add(element);
    }
    return scopes;
  }

  /** Puts in template arguments, and leaves every other name as it is written. */
  Type substitute(Type type, Scope scope) {
    if (type instanceof Type.Named named
        && scope.lookup(named.name().segments().get(0).identifier(), Scope.Want.TYPE)
            instanceof Symbol.Argument) {
      return resolve(type, scope);
    }
    return Types.mapChildren(type, child -> substitute(child, scope));
  }

  /** The symbol that a name stands for. Template arguments on its last segment are not applied. */
  @Nullable Symbol find(Name name, Scope scope, Scope.Want want) {
    if (!name.isQualified()) {
      return scope.lookup(name.simple(), want);
    }
    Scope owner = findScope(name.qualifier(), scope);
    return owner == null ? null : owner.member(name.simple(), want);
  }

  /** The namespace, class or enumeration that a name stands for, or null. */
  @Nullable Scope findScope(Name name, Scope scope) {
    if (name.isEmpty()) {
      return name.global() ? scope.root() : scope;
    }
    Symbol symbol = find(name, scope, Scope.Want.TYPE);
    if (symbol instanceof Symbol.Namespace namespace) {
      return namespace.scope();
    }
    ClassSymbol current = scope.owner();
    if (current != null
        && symbol != null
        && symbol == current.template()
        && name.last().arguments() == null) {
      return current.scope();
    }
    Type type = symbol == null ? null : typeOf(symbol, arguments(name.last(), scope));
    return type == null ? null : scopeOf(type);
  }

  @Nullable Scope scopeOf(Type type) {
    if (Typedefs.shape(type) instanceof Type.Named named
        && named.referent() instanceof Symbol.Enumeration enumeration) {
      return enumeration.scope();
    }
    ClassSymbol symbol = classOf(type);
    return symbol == null ? null : symbol.scope();
  }

  /** As {@link ClassSymbol#of}, but instantiates a template if it must. */
  @Nullable ClassSymbol classOf(Type type) {
    ClassSymbol known = ClassSymbol.of(type);
    if (known == null
        && Typedefs.shape(type) instanceof Type.Named named
        && named.referent() instanceof TemplateSymbol template) {
      List<Type> arguments = named.name().last().arguments();
      return arguments == null ? null : instantiator.peek(template, arguments);
    }
    return known;
  }

  private Type resolveName(Type.Named named, Scope scope) {
    Name name = named.name();
    Symbol symbol = find(name, scope, named.tag() == Tag.NONE ? Scope.Want.TYPE : Scope.Want.TAG);
    List<Type> arguments = arguments(name.last(), scope);
    boolean isOpaque =
        symbol == null
            || (symbol instanceof TemplateSymbol template && !TemplateBinder.isDefined(template));
    Type type =
        arguments != null && isOpaque ? StandardStrings.named(name, arguments, scope) : null;
    type = type != null || symbol == null ? type : typeOf(symbol, arguments);
    if (type == null) {
      Name known = qualifyKnownPart(name.qualifier(), scope);
      Type number = arguments == null ? numberOutside(name, scope) : null;
      Referent referent =
          number == null
              ? (Referent.Pending) use -> resolveName(named, scope)
              : (Referent.Alias) () -> number;
      return new Type.Named(
          known.plus(new Name.Segment(name.simple(), arguments)), named.tag(), referent);
    }
    // The keyword stays, since a function of the same name may hide the class.
    boolean keepsTag =
        named.tag() != Tag.NONE
            && symbol instanceof ClassSymbol owner
            && owner.declaration().naming() instanceof Declaration.Naming.Tagged;
    if ((keepsTag || name.global()) && type instanceof Type.Named resolved) {
      // So does a leading "::", since the user may have had an ambiguity to settle.
      Name spelled = new Name(name.global(), resolved.name().segments());
      return new Type.Named(spelled, keepsTag ? named.tag() : resolved.tag(), resolved.referent());
    }
    return type;
  }

  /**
   * The typedef of a number, in a scope around a namespace, that a name which the namespace lacks
   * is taken for; or null. SWIG does so, and interfaces rely on it for {@code boost::int32_t},
   * whose using-declaration is in a header that is never read.
   */
  private @Nullable Type numberOutside(Name name, Scope scope) {
    if (!name.isQualified()
        || name.qualifier().isEmpty()
        || !(find(name.qualifier(), scope, Scope.Want.TYPE) instanceof Symbol.Namespace namespace)
        || !(namespace.scope().lookup(name.simple(), Scope.Want.TYPE)
            instanceof Symbol.Typedef typedef)) {
      return null;
    }
    return Typedefs.shape(typedef.type()) instanceof Type.Builtin ? typedef.type() : null;
  }

  /** The full spelling of the qualifier of a name that is not known. */
  Name qualifyKnownPart(Name qualifier, Scope scope) {
    if (qualifier.isEmpty()) {
      return qualifier;
    }
    Scope owner = findScope(qualifier, scope);
    if (owner != null) {
      return owner.path();
    }
    Type type = Types.unqualified(resolveName(new Type.Named(qualifier), scope));
    return type instanceof Type.Named named ? named.name() : Name.of(type.spelling());
  }

  private @Nullable List<Type> arguments(Name.Segment segment, Scope scope) {
    List<Type> arguments = segment.arguments();
    return arguments == null ? null : resolveAll(arguments, scope);
  }

  /** The type that a symbol names with the arguments given, or null if it names none. */
  @Nullable Type typeOf(Symbol symbol, @Nullable List<Type> arguments) {
    if (symbol instanceof Symbol.Typedef typedef) {
      return typedef.type();
    } else if (symbol instanceof Symbol.Enumeration enumeration) {
      return enumeration.type();
    } else if (symbol instanceof ClassSymbol owner) {
      TemplateSymbol template = owner.template();
      if (arguments == null) {
        return owner.type();
      }
      return template == null ? null : typeOf(template, arguments);
    } else if (symbol instanceof TemplateSymbol template) {
      return arguments == null ? template.type(null) : templateArguments.apply(template, arguments);
    } else if (symbol instanceof Symbol.Argument argument && !argument.types().isEmpty()) {
      Type type = argument.types().get(0);
      if (arguments == null || !(type instanceof Type.Named named)) {
        return type;
      }
      if (Typedefs.settle(named) instanceof Type.Named known
          && known.referent() instanceof Symbol template) {
        return typeOf(template, arguments);
      }
      Name name = named.name().qualifier().plus(new Name.Segment(named.name().simple(), arguments));
      Referent.Pending pending = use -> Types.mapChildren(use, Typedefs::settle);
      return new Type.Named(name, Tag.NONE, pending);
    }
    return null;
  }
}
