package dev.quaff.ir.bind;

import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Value;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the definition of a class template for some arguments ([temp.spec.partial.match]). */
final class Specialisations {
  /** A definition, with a scope in which its parameters are bound. */
  record Choice(Declaration.ClassDecl declaration, Scope scope, List<Type> arguments) {}

  /** Stands for a parameter of a partial specialisation while its arguments are deduced. */
  private record Unknown(TemplateSymbol.Definition owner, String name) implements Referent {}

  private record Candidate(
      TemplateSymbol.Definition definition, List<Type> pattern, Deduction deduction) {}

  private final TypeResolver types;

  Specialisations(TypeResolver types) {
    this.types = types;
  }

  /** Gives null if the number of arguments does not fit the template. */
  @Nullable Choice choose(TemplateSymbol template, List<Type> given) {
    TemplateSymbol.Definition primary = template.primary();
    List<Type> arguments = types.templateArguments().complete(template, primary, given);
    if (arguments == null
        || !(primary.template().subject() instanceof Declaration.ClassDecl usual)) {
      return null;
    }
    Candidate best = null;
    for (TemplateSymbol.Definition definition : template.specialisations()) {
      List<Type> pattern = pattern(template, definition);
      Deduction deduction = new Deduction(definition);
      // The better candidate is the one whose pattern the other would accept.
      if (pattern != null
          && deduction.matchAll(pattern, arguments)
          && types.constraints().of(definition.template(), deduction.scope())
              != Constraints.Truth.FALSE
          && (best == null || new Deduction(best.definition).matchAll(best.pattern, pattern))) {
        best = new Candidate(definition, pattern, deduction);
      }
    }
    if (best == null) {
      return new Choice(usual, TemplateArguments.bind(primary, arguments), arguments);
    }
    return new Choice(
        (Declaration.ClassDecl) best.definition.template().subject(),
        best.deduction.scope(),
        arguments);
  }

  private @Nullable List<Type> pattern(
      TemplateSymbol template, TemplateSymbol.Definition definition) {
    Scope scope = definition.scope().forArguments();
    for (Declaration.TemplateParameter parameter : definition.parameters()) {
      Unknown unknown = new Unknown(definition, parameter.name());
      Type stand = new Type.Named(Name.of("$" + parameter.name()), Tag.NONE, unknown);
      scope.declareType(parameter.name(), new Symbol.Argument(stand));
    }
    List<Type> written =
        ((Declaration.ClassDecl) definition.template().subject()).name().last().arguments();
    List<Type> pattern = types.resolveAll(Objects.requireNonNull(written), scope);
    return pattern.stream().anyMatch(Type.Expansion.class::isInstance)
        ? pattern
        : types.templateArguments().complete(template, template.primary(), pattern);
  }

  /** One attempt to deduce a definition's parameters ([temp.deduct.type]). */
  private static final class Deduction {
    private final TemplateSymbol.Definition definition;
    private final Map<String, Symbol.Argument> found = new LinkedHashMap<>();

    Deduction(TemplateSymbol.Definition definition) {
      this.definition = definition;
    }

    /** A scope in which the parameters stand for what was deduced. */
    Scope scope() {
      Scope scope = definition.scope().forArguments();
      found.forEach(scope::declareType);
      return scope;
    }

    boolean matchAll(List<Type> patterns, List<Type> actuals) {
      for (int at = 0; at < patterns.size(); at++) {
        if (patterns.get(at) instanceof Type.Expansion pack) {
          return matchPack(pack.pattern(), actuals.subList(at, actuals.size()));
        }
        if (at == actuals.size() || !match(patterns.get(at), actuals.get(at))) {
          return false;
        }
      }
      return patterns.size() == actuals.size();
    }

    /** Matches each argument with a pattern such as {@code T *}, and gathers the packs in it. */
    private boolean matchPack(Type pattern, List<Type> actuals) {
      Set<String> named = new HashSet<>();
      Types.parts(pattern).forEach(part -> named.add(unknown(part)));
      Map<String, List<Type>> packs = new LinkedHashMap<>();
      for (Declaration.TemplateParameter parameter : definition.parameters()) {
        if (parameter.isPack() && named.contains(parameter.name())) {
          packs.put(parameter.name(), new ArrayList<>());
        }
      }
      for (Type actual : actuals) {
        found.keySet().removeAll(packs.keySet());
        if (!match(pattern, actual) || !found.keySet().containsAll(packs.keySet())) {
          return false;
        }
        packs.forEach(
            (name, elements) -> elements.addAll(Objects.requireNonNull(found.get(name)).types()));
      }
      packs.forEach((name, elements) -> found.put(name, new Symbol.Argument(elements, true)));
      return !packs.isEmpty();
    }

    private @Nullable String unknown(Type type) {
      return type instanceof Type.Named named
              && named.referent() instanceof Unknown unknown
              && unknown.owner().template().location().equals(definition.template().location())
          ? unknown.name()
          : null;
    }

    private boolean deduce(String name, Type actual) {
      Symbol.Argument earlier = found.putIfAbsent(name, new Symbol.Argument(actual));
      return earlier == null || (!earlier.isPack() && Types.same(earlier.types().get(0), actual));
    }

    private boolean match(Type written, Type given) {
      String name = unknown(written);
      if (name != null && !((Type.Named) written).name().hasArguments()) {
        return deduce(name, given);
      }
      Type pattern = Typedefs.expose(written);
      Type actual = Typedefs.expose(given);
      if (pattern.getClass() != actual.getClass()) {
        return false;
      } else if (pattern instanceof Type.NonType wanted
          && actual instanceof Type.NonType has
          && Evaluator.valueOf(wanted.expression()) instanceof Value.Integral left
          && Evaluator.valueOf(has.expression()) instanceof Value.Integral right) {
        // Both are converted to the parameter's type, so 0 is false.
        return left.value().equals(right.value());
      } else if (pattern instanceof Type.Qualified wanted && actual instanceof Type.Qualified has) {
        Type rest =
            Types.qualify(
                has.type(),
                has.isConst() && !wanted.isConst(),
                has.isVolatile() && !wanted.isVolatile());
        return (has.isConst() || !wanted.isConst())
            && (has.isVolatile() || !wanted.isVolatile())
            && match(wanted.type(), rest);
      } else if (pattern instanceof Type.Callable wanted && actual instanceof Type.Callable has) {
        return wanted.suffix().qualifiers().equals(has.suffix().qualifiers())
            && match(wanted.result(), has.result())
            && matchAll(parameterTypes(wanted), parameterTypes(has));
      } else if (pattern instanceof Type.Named wanted && actual instanceof Type.Named has) {
        return matchNames(wanted, has);
      }
      Type wantedInner = Types.inner(pattern);
      Type inner = Types.inner(actual);
      if (wantedInner == null || inner == null) {
        return Types.same(pattern, actual);
      }
      return matchLayer(pattern, actual) && match(wantedInner, inner);
    }

    private boolean matchLayer(Type pattern, Type actual) {
      if (pattern instanceof Type.MemberPointer wanted
          && actual instanceof Type.MemberPointer has) {
        return match(wanted.owner(), has.owner());
      } else if (pattern instanceof Type.Array wanted && actual instanceof Type.Array has) {
        String size = wanted.size().toString();
        if (size.startsWith("$") && has.size().isPresent()) {
          return deduce(size.substring(1), new Type.NonType(has.size()));
        }
      }
      return Types.same(Types.withInner(pattern, Type.INT), Types.withInner(actual, Type.INT));
    }

    private boolean matchNames(Type.Named wanted, Type.Named has) {
      List<Type> patterns = wanted.name().last().arguments();
      List<Type> actuals = has.name().last().arguments();
      if (patterns == null || actuals == null) {
        return Types.same(wanted, has);
      }
      String name = wanted.name().simple();
      if (name.startsWith("$") && has.referent() instanceof TemplateSymbol template) {
        // The template is itself a parameter, as in "Holder<Container<T>>".
        return deduce(name.substring(1), template.type(null)) && matchAll(patterns, actuals);
      }
      return Types.same(bare(wanted), bare(has)) && matchAll(patterns, actuals);
    }

    private static Type bare(Type.Named type) {
      return new Type.Named(type.name().qualifier().plus(new Name.Segment(type.name().simple())));
    }

    private static List<Type> parameterTypes(Type.Callable callable) {
      return callable.parameters().stream().map(Parameter::type).toList();
    }
  }
}
