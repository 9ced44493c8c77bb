package dev.quaff.ir.assemble;

import dev.quaff.ir.Dialect;
import dev.quaff.ir.customize.Draft;
import dev.quaff.ir.model.Callee;
import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.symbol.Bound;
import dev.quaff.ir.symbol.ClassSymbol;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Selector;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a class that has an {@code operator->} the members of what that points to. */
final class SmartPointer {
  private final Draft.Body body;
  private final Map<String, Draft.Body> drafts;
  private final boolean staticsNeedObject;
  private final Set<String> taken = new HashSet<>();
  private final Set<ClassSymbol> visited = new HashSet<>();
  private final List<Draft> forwarded = new ArrayList<>();

  SmartPointer(Draft.Body body, Map<String, Draft.Body> drafts, Dialect dialect) {
    this.staticsNeedObject = dialect.has(Dialect.Ability.STATICS_ONLY_BY_CLASS);
    this.body = body;
    this.drafts = drafts;
  }

  List<Draft> forwardedMembers() {
    Function arrow = arrowOf(body);
    Type target = arrow == null || arrow.declared().isIgnored() ? null : pointee(arrow);
    if (target != null) {
      for (Draft.Body each : publicLineage(body)) {
        for (Draft member : each.members()) {
          Declared declared = Draft.declaredOf(member);
          if (declared != null && declared.access() == Access.PUBLIC) {
            taken.add(declared.targetName());
          }
        }
      }
      forward(target);
    }
    return forwarded;
  }

  /** A class's own public {@code operator->}, and of two the one that is not const. */
  private static @Nullable Function arrowOf(Draft.Body holder) {
    Function arrow = null;
    for (Draft.Callable callable : holder.callables()) {
      Function function = callable.function();
      if (function.declared().name().simple().equals("operator ->")
          && function.declared().access() == Access.PUBLIC
          && (arrow == null || isPreferred(function, arrow))) {
        arrow = function;
      }
    }
    return arrow;
  }

  private static boolean isPreferred(Function arrow, Function earlier) {
    if (arrow.declared().isIgnored() != earlier.declared().isIgnored()) {
      return earlier.declared().isIgnored();
    }
    return earlier.type().suffix().isConst();
  }

  /** What an {@code operator->} leads to, through any chain of classes that have one. */
  private @Nullable Type pointee(Function arrow) {
    Type result = arrow.type().result();
    result =
        Typedefs.shape(result) instanceof Type.Reference reference ? reference.target() : result;
    if (Typedefs.shape(result) instanceof Type.Pointer pointer) {
      return pointer.target();
    }
    Draft.Body next = draftOf(result);
    if (next == null || !visited.add(next.symbol())) {
      return null;
    }
    for (Draft.Body holder : publicLineage(next)) {
      Function further = arrowOf(holder);
      if (further != null) {
        return pointee(further);
      }
    }
    return null;
  }

  private Draft.@Nullable Body draftOf(Type type) {
    return drafts.get(Types.unqualified(Typedefs.canonical(Typedefs.settle(type))).key());
  }

  private List<Draft.Body> publicLineage(Draft.Body start) {
    List<Draft.Body> lineage = new ArrayList<>(List.of(start));
    for (ClassSymbol.Base base : start.symbol().bases()) {
      Draft.Body draft =
          base.access() == Access.PUBLIC && base.symbol() != null ? draftOf(base.type()) : null;
      if (draft != null) {
        lineage.addAll(publicLineage(draft));
      }
    }
    return lineage;
  }

  /** The names by which a class hides members of its bases. */
  private static Set<String> names(Draft.Body draft) {
    Set<String> used = new HashSet<>();
    for (Draft.Callable callable : draft.callables()) {
      if (callable.origin() == Bound.Origin.USING
          && callable.function().declared().access() == Access.PUBLIC) {
        used.add(callable.function().declared().name().simple());
      }
    }
    Set<String> names = new HashSet<>();
    for (Draft member : draft.members()) {
      Declared declared = Draft.declaredOf(member);
      if (declared != null && !declared.isIgnored()) {
        names.add(declared.targetName());
      } else if (declared != null && !used.contains(declared.name().simple())) {
        names.add(declared.name().simple());
      }
    }
    return names;
  }

  private void forward(Type target) {
    Draft.Body start = draftOf(target);
    for (Draft.Body owner : start == null ? List.<Draft.Body>of() : publicLineage(start)) {
      for (Draft member : owner.members()) {
        Declared declared = Draft.declaredOf(member);
        if (declared != null
            && declared.access() == Access.PUBLIC
            && !declared.isIgnored()
            && !taken.contains(declared.targetName())) {
          forward(member, declared.noEarlierThan(body.declared().position()), target);
        }
      }
      taken.addAll(names(owner));
    }
  }

  private void forward(Draft member, Declared declared, Type target) {
    boolean constant = Typedefs.isConst(target);
    if (member instanceof Draft.Callable callable) {
      Function function = callable.function();
      boolean usable =
          function.kind() == Function.Kind.STATIC_METHOD
              || (function.kind() == Function.Kind.METHOD
                  && (!constant || function.type().suffix().isConst() || function.isExtension()));
      if (usable && !function.is(Specifier.DELETED)) {
        forwarded.add(
            new Draft.Callable(through(function, declared, target), callable.origin(), false));
      }
    } else if (member instanceof Draft.Ready ready && ready.item() instanceof Variable variable) {
      forwarded.add(new Draft.Ready(through(variable, declared, target)));
    } else if (member instanceof Draft.Ready ready && ready.item() instanceof Constant value) {
      forwarded.add(new Draft.Ready(staticsNeedObject ? asField(value, declared, target) : value));
    }
  }

  private Function through(Function function, Declared declared, Type target) {
    if (function.kind() != Function.Kind.STATIC_METHOD || !staticsNeedObject) {
      return function.with(declared, function.callee().through(target));
    }
    // It keeps the specifier, which tells that its extension takes no object.
    return new Function(
        declared,
        Function.Kind.METHOD,
        function.type(),
        function.arity(),
        function.compact(),
        function.specifiers(),
        new Callee(declared.name().last().toString(), function.callee().extension(), target),
        function.overrideKey());
  }

  /** A constant as a read-only member, whose getter is the constant's code. */
  private static Variable asField(Constant constant, Declared declared, Type target) {
    Directive.Feature getter =
        new Directive.Feature(
            declared.location(), "getter", constant.code(), List.of(), List.of(), Selector.ALL);
    Declared field =
        declared.with(new Features(Map.of("getter", getter)).over(declared.features()));
    Callee callee =
        new Callee(declared.name().simple(), new Callee.Extension(target, "", ""), null);
    return new Variable(field, Variable.Kind.FIELD, constant.type(), false, false, callee);
  }

  private Variable through(Variable variable, Declared declared, Type target) {
    boolean isStatic = variable.kind() == Variable.Kind.STATIC_FIELD;
    boolean writable = variable.writable() && !Typedefs.isConst(target);
    Variable.Kind kind = variable.kind();
    Callee callee = variable.callee().through(target);
    if (isStatic && staticsNeedObject && callee.extension() == null) {
      kind = Variable.Kind.FIELD;
      callee = new Callee(declared.name().simple(), null, target);
    }
    return new Variable(declared, kind, variable.type(), writable, variable.bitField(), callee);
  }
}
