package dev.quaff.lang.java;

import dev.quaff.spi.Flags;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.typemaps.plan.Call;

/**
 * Decides which proxies are passed beside their pointers, so that none is collected during a call.
 */
final class GuardArguments {
  private final ProxyContext context;
  private final boolean wanted;

  GuardArguments(ProxyContext context) {
    this.context = context;
    Flags flags = context.generation().flags();
    this.wanted = !flags.has("nopgcpp") && !flags.has("noproxy");
  }

  boolean isNeeded(Signature signature, Signature.Argument argument) {
    Signature.Layers types = argument.types();
    return wanted
        && signature.call().role() != Call.Role.DESTRUCTOR
        && Signature.plain(types.bridgeType(false)).equals("long")
        && !types.bridge().typemap().isSet("nopgcpp")
        && (context.names().classCalled(Signature.plain(types.proxyType(false))) != null
            || context.names().classFor(argument.slot().parameter().type()) != null);
  }
}
