package dev.quaff.ir.bind;

import dev.quaff.ir.symbol.Scope;
import dev.quaff.ir.symbol.Symbol;
import dev.quaff.ir.symbol.TemplateSymbol;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds a template's parameters to arguments, and fills in or leaves out the default ones. */
final class TemplateArguments {
  /** Far above real code. It stops a default argument or an alias that mentions itself. */
  private static final int MAX_DEPTH = 100;

  private final TypeResolver types;
  private int depth;

  TemplateArguments(TypeResolver types) {
    this.types = types;
  }

  /**
   * The type {@code template<arguments>}. An alias is replaced by its definition. Trailing default
   * arguments are left out, so that all spellings of one class agree.
   */
  Type apply(TemplateSymbol template, List<Type> arguments) {
    if (depth > MAX_DEPTH || template.definitions().isEmpty()) {
      return template.type(arguments);
    }
    depth++;
    try {
      TemplateSymbol.Definition primary = template.primary();
      if (primary.template().subject() instanceof Declaration.Typedef alias) {
        List<Type> all = complete(template, primary, arguments);
        return all == null
            ? template.type(arguments)
            : types.resolve(alias.type(), bind(primary, all));
      }
      int count = arguments.size();
      while (count > 0 && isDefault(template, arguments, count - 1)) {
        count--;
      }
      return template.type(arguments.subList(0, count));
    } finally {
      depth--;
    }
  }

  private boolean isDefault(TemplateSymbol template, List<Type> arguments, int index) {
    Type usual = defaultFor(template, template.primary(), arguments.subList(0, index));
    return usual != null && Types.same(usual, arguments.get(index));
  }

  /** The default of the parameter that follows those given, from any declaration that has one. */
  private @Nullable Type defaultFor(
      TemplateSymbol template, TemplateSymbol.Definition definition, List<Type> earlier) {
    boolean isClass = definition.template().subject() instanceof Declaration.ClassDecl;
    for (TemplateSymbol.Definition each : isClass ? template.definitions() : List.of(definition)) {
      if (earlier.size() < each.parameters().size()) {
        Type written = each.parameters().get(earlier.size()).defaultArgument();
        if (written != null) {
          return types.resolveAll(List.of(written), bind(each, earlier)).get(0);
        }
      }
    }
    return null;
  }

  /** The arguments with the default ones added, or null if their number does not fit. */
  @Nullable List<Type> complete(
      TemplateSymbol template, TemplateSymbol.Definition definition, List<Type> arguments) {
    List<Type> all = new ArrayList<>(arguments);
    List<Declaration.TemplateParameter> parameters = definition.parameters();
    for (int at = 0; at < parameters.size(); at++) {
      if (parameters.get(at).isPack()) {
        return all.size() - at >= inventedAfterPack(definition) ? all : null;
      }
      if (at == all.size()) {
        Type usual = defaultFor(template, definition, all);
        if (usual == null) {
          return null;
        }
        all.add(usual);
      }
    }
    return all.size() == parameters.size() ? all : null;
  }

  /**
   * How many of a {@code %template}'s last arguments are for the {@code auto} parameters that
   * follow a pack. A call cannot spell these, and leaves them to be deduced.
   */
  static int inventedAfterPack(TemplateSymbol.Definition definition) {
    int count = 0;
    boolean afterPack = false;
    for (Declaration.TemplateParameter parameter : definition.parameters()) {
      if (afterPack && parameter.isInvented() && !parameter.isPack()) {
        count++;
      }
      afterPack |= parameter.isPack();
    }
    return count;
  }

  /** A scope in which the definition's first parameters stand for the arguments. */
  static Scope bind(TemplateSymbol.Definition definition, List<Type> arguments) {
    Scope scope = definition.scope().forArguments();
    int at = 0;
    for (Declaration.TemplateParameter parameter : definition.parameters()) {
      if (parameter.isPack()) {
        int end = Math.max(at, arguments.size() - inventedAfterPack(definition));
        scope.declareType(parameter.name(), new Symbol.Argument(arguments.subList(at, end), true));
        at = end;
      } else if (at < arguments.size()) {
        scope.declareType(parameter.name(), new Symbol.Argument(arguments.get(at++)));
      }
    }
    return scope;
  }
}
