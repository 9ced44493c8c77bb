package dev.quaff.ir.bind;

import dev.quaff.ir.diag.Location;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Literals;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Selector;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Resolves the types in a directive, and puts template arguments into its code. */
final class DirectiveBinder {
  /** The attributes of a typemap that are C++. */
  private static final Set<String> CODE_ATTRIBUTES = Set.of("slot", "direct", "needs", "cleanup");

  private static final Set<String> TESTS = Set.of("==", "!=", "<", ">", "<=", ">=", "&&", "||");

  private final Binder binder;

  DirectiveBinder(Binder binder) {
    this.binder = binder;
  }

  Directive resolve(Directive directive, Scope scope) {
    TypeResolver types = binder.types();
    Location at = directive.location();
    if (directive instanceof Directive.TypemapDefinition map) {
      return new Directive.TypemapDefinition(
          at,
          map.method(),
          attributes(map.options(), scope),
          patterns(map.targets(), scope),
          substituteInCode(map.code(), scope));
    } else if (directive instanceof Directive.TypemapCopy copy) {
      return new Directive.TypemapCopy(
          at, copy.method(), pattern(copy.source(), scope), patterns(copy.targets(), scope));
    } else if (directive instanceof Directive.TypemapRemoval removal) {
      return new Directive.TypemapRemoval(at, removal.method(), patterns(removal.targets(), scope));
    } else if (directive instanceof Directive.Feature feature) {
      return new Directive.Feature(
          at,
          feature.name(),
          substituteArguments(feature.value(), scope),
          attributes(feature.options(), scope),
          types.resolveParameters(feature.parameters(), scope),
          selector(feature.selector(), scope));
    } else if (directive instanceof Directive.Rename rename) {
      return new Directive.Rename(
          at, rename.format(), rename.options(), selector(rename.selector(), scope));
    } else if (directive instanceof Directive.Insert insert) {
      return new Directive.Insert(at, insert.section(), substituteArguments(insert.code(), scope));
    } else if (directive instanceof Directive.Fragment fragment) {
      return new Directive.Fragment(
          at,
          attribute(fragment.name(), scope),
          fragment.section(),
          attributes(fragment.options(), scope),
          substituteInCode(fragment.code(), scope));
    } else if (directive instanceof Directive.FragmentUse use) {
      return new Directive.FragmentUse(at, attribute(use.name(), scope));
    } else if (directive instanceof Directive.TypeList list) {
      return new Directive.TypeList(
          at,
          types.resolveParameters(list.types(), scope),
          types.resolveAll(list.targets(), scope),
          list.code());
    } else if (directive instanceof Directive.ConstantDecl constant) {
      return constant(constant, scope);
    }
    return directive;
  }

  private Directive constant(Directive.ConstantDecl constant, Scope scope) {
    Expression expression = binder.types().resolve(constant.value(), scope);
    Type written = constant.type();
    Type type = written == null ? impliedType(expression) : binder.types().resolve(written, scope);
    return new Directive.ConstantDecl(
        constant.location(), constant.name(), type, expression, constant.isMacro());
  }

  /** The type that SWIG gives a constant that is declared without one. */
  private Type impliedType(Expression expression) {
    Value value = Evaluator.valueOf(expression);
    List<String> words = expression.lexemes().stream().map(Lexeme::text).toList();
    if (value == null) {
      return words.contains("sizeof") ? new Type.Builtin("unsigned long") : Type.INT;
    }
    Type type = typeOf(value);
    boolean keepsTypes = binder.dialect().release().isAtLeast(4, 2);
    if (Types.isBuiltin(type, "float") && !keepsTypes) {
      return new Type.Builtin("double");
    }
    boolean onlyNegates = words.contains("!") && Collections.disjoint(words, TESTS);
    boolean isNumber = !binder.dialect().cplusplus() || (onlyNegates && !keepsTypes);
    return Types.isBuiltin(type, "bool") && isNumber ? Type.INT : type;
  }

  static Type typeOf(Value value) {
    return value instanceof Value.Text text
        ? new Type.Pointer(Types.constant(new Type.Builtin(text.elementType())))
        : new Type.Builtin(value.typeName());
  }

  private Selector selector(Selector selector, Scope scope) {
    TypeResolver types = binder.types();
    List<Name.Segment> segments = new ArrayList<>();
    for (Name.Segment segment : selector.name().segments()) {
      List<Type> arguments = segment.arguments();
      if (arguments != null) {
        arguments = types.resolveAll(arguments, scope);
        Name template = new Name(selector.name().global(), segments).plus(segment);
        // Default arguments are left out of every class's name, so they must go here too.
        if (types.find(template, scope, Scope.Want.TYPE) instanceof TemplateSymbol symbol
            && types.typeOf(symbol, arguments) instanceof Type.Named named
            && named.referent() == symbol) {
          arguments = named.name().last().arguments();
        }
      }
      segments.add(new Name.Segment(segment.identifier(), arguments));
    }
    Type.Callable signature = selector.signature();
    return new Selector(
        new Name(selector.name().global(), segments),
        signature == null ? null : (Type.Callable) types.substitute(signature, scope));
  }

  private List<Directive.TypemapPattern> patterns(
      List<Directive.TypemapPattern> patterns, Scope scope) {
    List<Directive.TypemapPattern> resolved = new ArrayList<>();
    for (Directive.TypemapPattern pattern : patterns) {
      resolved.add(pattern(pattern, scope));
    }
    return resolved;
  }

  private Directive.TypemapPattern pattern(Directive.TypemapPattern pattern, Scope scope) {
    TypeResolver types = binder.types();
    List<Parameter> parameters = types.resolveParameters(pattern.parameters(), scope);
    // A name may be qualified by the template, as in "T Box<T>::get".
    parameters.replaceAll(
        each ->
            each.name().contains("<")
                ? new Parameter(each.type(), substituteArguments(each.name(), scope))
                : each);
    return new Directive.TypemapPattern(
        parameters, types.resolveParameters(pattern.locals(), scope));
  }

  private List<Attribute> attributes(List<Attribute> attributes, Scope scope) {
    List<Attribute> resolved = new ArrayList<>();
    for (Attribute attribute : attributes) {
      resolved.add(attribute(attribute, scope));
    }
    return resolved;
  }

  private Attribute attribute(Attribute attribute, Scope scope) {
    Type type = attribute.type();
    return new Attribute(
        attribute.name(),
        CODE_ATTRIBUTES.contains(attribute.name())
            ? substituteInCode(attribute.value(), scope)
            : substituteArguments(attribute.value(), scope),
        type == null ? null : binder.types().resolve(type, scope));
  }

  /** For C++ code, where a template's own name also stands for the instance. */
  static String substituteInCode(String code, Scope scope) {
    String substituted = substituteArguments(code, scope);
    ClassSymbol owner = scope.owner();
    if (owner == null || owner.template() == null) {
      return substituted;
    }
    return CodeText.replaceNames(
        substituted, Map.of(owner.name().simple(), owner.name().toString()));
  }

  private static String substituteArguments(String code, Scope scope) {
    if (code.isEmpty() || !scope.isInsideTemplate()) {
      return code;
    }
    Map<String, String> arguments = scope.argumentTexts();
    String text = code;
    for (Map.Entry<String, String> argument : arguments.entrySet()) {
      if (text.contains("#" + argument.getKey())) {
        text =
            text.replaceAll(
                "#" + Pattern.quote(argument.getKey()) + "\\b",
                Matcher.quoteReplacement(Literals.quote(argument.getValue())));
      }
    }
    return CodeText.replaceNames(text, arguments, true);
  }
}
