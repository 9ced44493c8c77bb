package dev.quaff.spi.proxy;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Features;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.model.Item;
import dev.quaff.ir.model.OverloadSet;
import dev.quaff.ir.model.Variable;
import dev.quaff.ir.syntax.Access;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.flat.FlatCasts;
import dev.quaff.typemaps.plan.Call;
import dev.quaff.typemaps.plan.FunctionCalls;
import dev.quaff.typemaps.plan.VariableCalls;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wraps the functions and variables of a class or of the module. */
final class MemberBuilder {
  private final ProxyContext context;
  private final Bindings bindings;
  private final FunctionCalls calls;
  private final VariableCalls variables;

  MemberBuilder(ProxyContext context, Bindings bindings, FunctionCalls calls) {
    this.context = context;
    this.bindings = bindings;
    this.calls = calls;
    this.variables = new VariableCalls(context.typemaps());
  }

  List<ProxyMember> function(MethodTable.Entry entry, @Nullable ClassModel owner) {
    Call call = entry.signature().call();
    Function function = entry.function();
    Binding binding = bindings.add(call.symbol() + entry.suffix(), call, entry.signature());
    if (binding == null) {
      return List.of();
    } else if (owner == null || !context.hasProxies()) {
      return List.of(ProxyMethod.plain(call.symbol(), binding));
    } else if (function.kind() == Function.Kind.CONSTRUCTOR) {
      return List.of(
          new ProxyMember.Constructor(
              binding, owner.director() != null && !function.isExtension()));
    }
    // A call that leaves out arguments is one of the whole method, which may have an overrider.
    Call direct = function.isShortened() ? null : calls.upcall(function, owner, entry.route());
    Binding upcall =
        direct == null
            ? null
            : bindings.add(
                call.symbol() + "SwigExplicit" + owner.name().simple() + entry.suffix(),
                direct,
                entry.signature());
    return List.of(
        new ProxyMethod(
            entry.name(),
            entry.result().spelling(),
            binding,
            upcall,
            entry.isStatic(),
            entry.isProtected(),
            entry.isVirtual(),
            entry.relation()));
  }

  /** A smart pointer can always be deleted, even if what it points to cannot. */
  @Nullable Binding destructor(ClassModel type) {
    for (Item member : type.members()) {
      if (member instanceof OverloadSet set && set.kind() == Function.Kind.DESTRUCTOR) {
        return bindings.add(calls.of(set.functions().get(0), type));
      }
    }
    return FlatCasts.isSmart(type) ? bindings.add(FunctionCalls.release(type)) : null;
  }

  List<ProxyMember> variable(
      Variable variable, String name, @Nullable ClassModel owner, boolean hides) {
    Binding getter = accessor(variables.getter(variable, owner), variable, "get");
    if (getter == null) {
      return List.of();
    }
    Call write = variables.setter(variable, owner);
    Binding setter = write == null ? null : accessor(write, variable, "set");
    if (!context.hasProxies()) {
      return Stream.of(setter, getter)
          .filter(Objects::nonNull)
          .<ProxyMember>map(binding -> ProxyMethod.plain(binding.name(), binding))
          .toList();
    }
    return List.of(
        new ProxyMember.Property(
            name, getter, setter, variable.kind() != Variable.Kind.FIELD, hides));
  }

  private @Nullable Binding accessor(Call call, Variable variable, String verb) {
    boolean old = context.generation().flags().has("oldvarnames");
    return bindings.add(
        old ? call.named(verb + "_" + VariableCalls.symbol(variable, call.owner())) : call);
  }

  /** A function whose C side the user wrote. */
  List<ProxyMember> handWritten(Directive.Native function, int position) {
    Type.Callable type = function.type();
    if (type == null) {
      context
          .generation()
          .diagnostics()
          .error(
              function.location(),
              "%native needs the result and the parameters of '"
                  + function.name()
                  + "' in "
                  + context.vocabulary().title());
      return List.of();
    }
    Type.Callable resolved = (Type.Callable) context.generation().module().lookup().resolve(type);
    Declared declared =
        new Declared(
            function.location(),
            Name.of(function.function()),
            function.name(),
            Access.PUBLIC,
            Features.NONE,
            "",
            position);
    Signature signature =
        bindings
            .signatures()
            .of(
                new Call(
                    Call.Role.FUNCTION,
                    declared,
                    function.name(),
                    resolved.parameters(),
                    false,
                    resolved.result(),
                    null,
                    null,
                    (arguments, store) -> ""));
    return signature == null
        ? List.of()
        : List.of(
            ProxyMethod.plain(
                function.name(), bindings.declare(function.name(), signature, List.of())));
  }
}
