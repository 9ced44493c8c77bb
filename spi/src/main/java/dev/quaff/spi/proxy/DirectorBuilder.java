package dev.quaff.spi.proxy;

import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Director;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.flat.FlatCasts;
import dev.quaff.spi.flat.FlatDirectors;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Operand;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.DirectorNames;
import dev.quaff.typemaps.plan.DirectorPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Makes both halves of a director: the C++ class, and the callbacks in the proxy. */
final class DirectorBuilder {
  private final ProxyContext context;
  private final Vocabulary words;
  private final Signatures signatures;
  private final MethodTable methods;
  private final FlatDirectors flat;

  DirectorBuilder(
      ProxyContext context, Signatures signatures, MethodTable methods, FlatDirectors flat) {
    this.context = context;
    this.words = context.vocabulary();
    this.signatures = signatures;
    this.methods = methods;
    this.flat = flat;
  }

  ProxyDirector build(ClassModel type, Director director) {
    List<ProxyDirector.Callback> callbacks = new ArrayList<>();
    List<DirectorPlan> plans = new ArrayList<>();
    for (Director.Method method : director.methods()) {
      Function function = method.function();
      MethodTable.Entry entry = context.hasProxies() ? methods.proxyFor(function, type) : null;
      if (entry == null && !function.is(Specifier.PURE)) {
        continue;
      }
      DirectorPlan plan = flat.plan(type, method);
      ProxyDirector.Callback callback =
          entry != null && plan.usable() ? callback(callbacks.size(), type, plan, entry) : null;
      if (callback != null) {
        callbacks.add(callback);
        List<String> arguments =
            callback.arguments().stream().map(argument -> argument.types().upcallCType()).toList();
        flat.addMethod(
            type,
            plan,
            new FlatDirectors.Crossing(
                callback.number(), arguments, callback.result().cType(true)));
        plans.add(plan);
      } else if (function.is(Specifier.PURE)) {
        flat.addMethod(type, plan, null);
        plans.add(plan);
      }
    }
    flat.addClass(type, director, plans);
    return new ProxyDirector(
        DirectorNames.of(type), FlatCasts.heldType(type), FlatCasts.object(type), callbacks);
  }

  private ProxyDirector.@Nullable Callback callback(
      int number, ClassModel type, DirectorPlan plan, MethodTable.Entry entry) {
    Function function = plan.method().function();
    Declared declared = function.declared().noEarlierThan(type.declared().position());
    Typemaps.Site site = new Typemaps.Site(declared, Map.of("owner", "false"), new Locals());
    List<Operand> operands = DirectorPlan.operands(function);
    List<Signature.Argument> expected = entry.signature().parameters();
    if (expected.size() != plan.inputs().size()) {
      declared.warn(
          context.generation().diagnostics(),
          Warning.TYPEMAP_DIRECTORIN_UNDEF,
          "'"
              + declared.name()
              + "' cannot be overridden, because its 'in' and 'directorin' typemaps group its parameters differently");
      return null;
    }
    List<ProxyDirector.Argument> arguments = new ArrayList<>();
    StringJoiner call =
        new StringJoiner(", ", context.language().overrider() + "." + entry.name() + "(", ")");
    for (DirectorPlan.Input input : plan.inputs()) {
      String name = expected.get(arguments.size()).name();
      Type parameter = operands.get(input.first()).type();
      Typemaps.Search search =
          context.typemaps().search(operands.subList(input.first(), operands.size()), declared);
      Signature.Layers layers = signatures.layers(search, parameter, site, true);
      Expansion conversion =
          signatures.require(
              search,
              words.own("directorin"),
              Vocabulary.Complaint.NO_DIRECTOR_ARGUMENT,
              parameter,
              site.with(words.bridgeWord() + "input", name),
              true);
      if (layers == null || conversion == null) {
        return null;
      }
      arguments.add(new ProxyDirector.Argument(name, layers, conversion));
      call.add(conversion.code().strip());
    }
    Type result = function.type().result();
    Typemaps.Search search = context.typemaps().searchNamed(result, "", declared);
    Signature.Layers layers = signatures.layers(search, result, site, true);
    if (layers == null) {
      return null;
    }
    String returns = entry.result().spelling();
    String value =
        layers.proxyType(true).equals(returns)
            ? call.toString()
            : "((" + layers.proxyType(true) + ") " + call + ")";
    Expansion conversion =
        signatures.require(
            search,
            words.own("directorout"),
            Vocabulary.Complaint.NO_DIRECTOR_RESULT,
            result,
            site.with(words.own("call"), value),
            true);
    return conversion == null
        ? null
        : new ProxyDirector.Callback(
            number,
            entry.name(),
            returns,
            entry.signature(),
            layers,
            arguments,
            conversion.code().strip(),
            !conversion.typemap().isBuiltIn()
                || arguments.stream()
                    .anyMatch(argument -> !argument.conversion().typemap().isBuiltIn()));
  }
}
