package dev.quaff.spi.proxy;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import dev.quaff.spi.flat.Slot;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Locals;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the signature of a call. That writes no C code, so it can be done for any class. */
final class Signatures {
  private final ProxyContext context;
  private final Vocabulary words;

  Signatures(ProxyContext context) {
    this.context = context;
    this.words = context.vocabulary();
  }

  /** Gives null if a typemap is missing, after a warning if the call was to be wrapped here. */
  @Nullable Signature of(Call call) {
    ClassModel owner = call.owner();
    Map<String, String> variables = new HashMap<>();
    variables.put("symname", call.symbol());
    variables.put("owner", Boolean.toString(call.ownsResult()));
    if (owner != null) {
      variables.put(words.own("clazzname"), owner.name().flat() + "_");
    }
    Typemaps.Site site = new Typemaps.Site(call.declared(), variables, new Locals());
    boolean warns = owner == null || owner.isWrappedHere();
    List<Signature.Argument> arguments = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Slot slot : Slot.of(context.typemaps(), call)) {
      boolean isSelf = slot.first() == 0 && call.hasSelf() && context.hasProxies();
      String name = nameOf(call, slot, taken, isSelf);
      Typemaps.Site here = site.with(words.own("input"), name);
      Signature.Layers layers = layers(slot.search(), slot.parameter().type(), here, warns);
      Expansion conversion =
          isSelf
              ? null
              : require(
                  slot.search(),
                  words.own("in"),
                  Vocabulary.Complaint.NO_ARGUMENT_CONVERSION,
                  slot.parameter().type(),
                  here,
                  warns);
      if (layers == null || (conversion == null && !isSelf)) {
        return null;
      }
      arguments.add(new Signature.Argument(name, slot, layers, conversion));
    }
    Typemaps.Search search =
        context.typemaps().searchNamed(call.result(), "result", call.declared());
    Signature.Layers result = layers(search, call.result(), site, warns);
    return result == null ? null : new Signature(call, result, arguments, search, site);
  }

  private String nameOf(Call call, Slot slot, Set<String> taken, boolean isSelf) {
    if (isSelf) {
      return "this";
    }
    boolean isValue =
        (call.role() == Call.Role.SETTER || call.role() == Call.Role.POINTER_SETTER)
            && slot.first() == call.parameters().size() - 1;
    String name = isValue ? "value" : slot.parameter().name();
    int namesakes = 0;
    for (int at = call.hasSelf() ? 1 : 0; !isValue && at < call.parameters().size(); at++) {
      namesakes += call.parameters().get(at).name().equals(name) ? 1 : 0;
    }
    int copy = isValue ? 0 : copyNumber(call, slot);
    if (!isValue && CodeText.isIdentifier(name)) {
      name = context.generation().module().parameterName(name);
    }
    if (copy > 0) {
      name += copy;
    } else if (namesakes > 1 || !CodeText.isIdentifier(name)) {
      name = "arg" + (slot.first() - (call.hasSelf() ? 1 : 0));
    }
    while (context.isReserved(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Which of the copies that {@code %varargs} made of a parameter this is, from 1; or 0. */
  private static int copyNumber(Call call, Slot slot) {
    Function function = call.function();
    List<Parameter> copies = call.features().parameters("varargs");
    if (function == null
        || copies == null
        || copies.size() < 2
        || copies.get(0).name().isEmpty()
        || !copies.get(0).name().equals(copies.get(1).name())) {
      return 0;
    }
    int fixed = function.type().parameters().size() - copies.size() + (call.hasSelf() ? 1 : 0);
    return slot.parameter().name().equals(copies.get(0).name())
        ? Math.max(0, slot.first() - fixed + 1)
        : 0;
  }

  Signature.@Nullable Layers layers(
      Typemaps.Search search, Type type, Typemaps.Site site, boolean warns) {
    Expansion c = require(search, words.cType(), Vocabulary.Complaint.NO_C_TYPE, type, site, warns);
    Expansion bridge =
        require(search, words.bridgeType(), Vocabulary.Complaint.NO_BRIDGE_TYPE, type, site, warns);
    Expansion proxy =
        require(search, words.proxyType(), Vocabulary.Complaint.NO_PROXY_TYPE, type, site, warns);
    return c == null || bridge == null || proxy == null
        ? null
        : new Signature.Layers(c, bridge, proxy);
  }

  @Nullable Expansion require(
      Typemaps.Search search,
      String method,
      Vocabulary.Complaint complaint,
      Type type,
      Typemaps.Site site,
      boolean warns) {
    Expansion found = search.expand(method, site);
    if (found == null && warns) {
      context.warn(
          complaint,
          site.declared(),
          "'"
              + site.declared().name()
              + "' is not wrapped, because '"
              + type.spelling()
              + "' has no '"
              + method
              + "' typemap");
    }
    return found;
  }
}
