package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.diag.Diagnostics;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassFacts;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Specifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the members of one class that are wrapped, and adds those that it does not declare. */
final class ClassMembers {
  private final Draft.Body body;
  private final Map<String, Draft.Body> drafts;
  private final @Nullable Director director;
  private final Directors directors;
  private final boolean isAbstract;
  private final Dialect dialect;
  private final Diagnostics diagnostics;

  ClassMembers(
      Draft.Body body,
      Map<String, Draft.Body> drafts,
      @Nullable Director director,
      Directors directors,
      boolean isAbstract,
      Dialect dialect,
      Diagnostics diagnostics) {
    this.body = body;
    this.drafts = drafts;
    this.director = director;
    this.directors = directors;
    this.isAbstract = isAbstract;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
  }

  List<Draft> select() {
    List<Draft> all = new ArrayList<>(body.members());
    all.removeIf(ClassMembers::isImplied);
    body.callables().stream()
        .filter(member -> isImplied(member) && !isExtended(member))
        .forEach(all::add);
    for (Function function : implicitMembers(body, dialect.cplusplus())) {
      all.add(new Draft.Callable(function, Bound.Origin.DECLARED, false));
    }
    if (director != null) {
      all.addAll(directors.inheritedProtected(body, director));
    }
    List<Draft> selected = new ArrayList<>();
    for (Draft member : all) {
      if (member instanceof Draft.Callable callable) {
        if (isWrapped(callable.function())) {
          selected.add(
              new Draft.Callable(
                  named(callable.function()), callable.origin(), callable.overrules()));
        }
      } else if (!(member instanceof Draft.Ready ready && ready.item() instanceof Item.Named item)
          || item.declared().access() == Access.PUBLIC
          || (item.declared().access() == Access.PROTECTED
              && item instanceof Variable
              && director != null
              && directors.wrapsAllProtected())) {
        selected.add(member);
      } else if (item instanceof Constant constant
          && item.declared().access() == Access.PROTECTED
          && constant.value() instanceof Value.Integral number
          && director != null
          && directors.wrapsAllProtected()) {
        // No wrapper may name it, so it is given by its value.
        String code = number.value() + (number.value().signum() < 0 ? "LL" : "ULL");
        selected.add(
            new Draft.Ready(new Constant(constant.declared(), constant.type(), code, number)));
      }
    }
    selected.addAll(new SmartPointer(body, drafts, dialect).forwardedMembers());
    return selected;
  }

  /** Whether a member stands for a free operator, or for {@code <=>}. */
  private static boolean isImplied(Draft member) {
    return member instanceof Draft.Callable callable && callable.function().is(Specifier.IMPLICIT);
  }

  /** Whether the interface has its own way to offer an operator. */
  private boolean isExtended(Draft.Callable operator) {
    String name = operator.function().declared().targetName();
    return body.callables().stream()
        .anyMatch(
            other ->
                !isImplied(other)
                    && other.function().isExtension()
                    && other.function().declared().targetName().equals(name));
  }

  /** The implicit constructors and destructor that a class has, and that are wanted. */
  static List<Function> implicitMembers(Draft.Body body, boolean cplusplus) {
    ClassSymbol symbol = body.symbol();
    boolean hasConstructor = symbol.hasConstructorTemplate();
    boolean hasCopy = false;
    boolean hasDestructor = false;
    for (Bound.Function function : symbol.functions()) {
      boolean constructor = function.declaration().form() == Declaration.Form.CONSTRUCTOR;
      hasConstructor |=
          constructor && function.source() == null && isOwnConstructor(function, symbol);
      hasCopy |= constructor && ClassFacts.copiesOrMoves(function, symbol, false);
    }
    for (Draft.Callable callable : body.callables()) {
      Function function = callable.function();
      hasDestructor |=
          function.kind() == Function.Kind.DESTRUCTOR
              && (!function.declared().isIgnored() || !function.isExtension());
    }
    Features features = body.declared().features();
    List<Function> implicit = new ArrayList<>();
    for (Function function : body.implicit()) {
      boolean wanted;
      if (function.kind() == Function.Kind.DESTRUCTOR) {
        wanted =
            !hasDestructor
                && !features.isOn("nodefaultdtor")
                && ClassFacts.allowsImplicitDestructor(symbol);
      } else if (function.arity() == 0) {
        wanted =
            !hasConstructor
                && !features.isOn("nodefaultctor")
                && (!cplusplus || ClassFacts.allowsImplicitConstructor(symbol));
      } else {
        wanted =
            cplusplus
                && !hasCopy
                && features.isOn("copyctor")
                && ClassFacts.allowsImplicitCopy(symbol);
      }
      if (wanted && !features.isOn("nodefault")) {
        implicit.add(function);
      }
    }
    return implicit;
  }

  /** A function without a return type, such as a macro that was not expanded, is no constructor. */
  private static boolean isOwnConstructor(Bound.Function function, ClassSymbol symbol) {
    return function.place().origin() == Bound.Origin.EXTENSION
        || function.declaration().name().simple().equals(symbol.name().simple());
  }

  private boolean isWrapped(Function function) {
    if (function.declared().isIgnored() || function.is(Specifier.DELETED)) {
      return false;
    }
    Access access = function.declared().access();
    if (function.kind() == Function.Kind.CONSTRUCTOR && !function.isExtension()) {
      if (!ClassFacts.allowsNew(body.symbol())) {
        return false;
      }
      if (director != null) {
        return access != Access.PRIVATE;
      }
      if (isAbstract
          && access == Access.PUBLIC
          && !function.is(Specifier.IMPLICIT)
          && body.callables().stream().noneMatch(own -> own.function().is(Specifier.PURE))) {
        body.declared()
            .warn(
                diagnostics,
                Warning.TYPE_ABSTRACT,
                "'"
                    + body.declared().name()
                    + "' inherits a pure virtual function that it does not override, so it gets no constructor");
      }
      return access == Access.PUBLIC && !isAbstract;
    }
    if (access == Access.PROTECTED
        && director != null
        && function.kind() != Function.Kind.DESTRUCTOR) {
      return directors.wrapsProtected(function, director);
    }
    return access == Access.PUBLIC;
  }

  private Function named(Function function) {
    String name = body.declared().targetName();
    return switch (function.kind()) {
      case DESTRUCTOR -> function.with(function.declared().named("~" + name), function.callee());
      case CONSTRUCTOR ->
          function.declared().targetName().isEmpty()
              ? function.with(function.declared().named(name), function.callee())
              : function;
      default -> function;
    };
  }
}
