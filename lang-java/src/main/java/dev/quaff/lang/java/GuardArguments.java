package dev.quaff.lang.java;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.spi.Flags;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyNames;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.typemaps.plan.Call;
import java.util.HashSet;
import java.util.Set;

/**
 * Decides which proxies are passed beside their pointers, so that none is collected during a call.
 */
final class GuardArguments {
  private final ProxyContext context;
  private final boolean wanted;
  private final Set<String> proxies = new HashSet<>();

  GuardArguments(ProxyContext context, Packages packages) {
    this.context = context;
    Flags flags = context.generation().flags();
    this.wanted = !flags.has("nopgcpp") && !flags.has("noproxy");
    for (ClassModel type : context.generation().module().classes().values()) {
      proxies.add(packages.spell(type.name()));
      if (ProxyNames.isInterface(type)) {
        proxies.add(packages.spell(ProxyNames.interfaceName(type)));
      }
    }
  }

  boolean isNeeded(Signature signature, Signature.Argument argument) {
    Signature.Layers types = argument.types();
    return wanted
        && signature.call().role() != Call.Role.DESTRUCTOR
        && Signature.plain(types.bridgeType(false)).equals("long")
        && !types.bridge().typemap().isSet("nopgcpp")
        && (proxies.contains(Signature.plain(types.proxyType(false)))
            || context.names().classFor(argument.slot().parameter().type()) != null);
  }
}
