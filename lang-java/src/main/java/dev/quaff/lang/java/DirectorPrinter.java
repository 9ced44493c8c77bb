package dev.quaff.lang.java;

import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyDirector;
import dev.quaff.spi.proxy.Signature;
import dev.quaff.spi.proxy.TypeCode;
import java.util.List;

/** Prints a proxy's half of its director, and the C functions that join the halves. */
public final class DirectorPrinter {
  /** The Java half, for the template. */
  public record View(
      String name,
      String flat,
      String bridge,
      boolean assumesOverride,
      String disconnect,
      List<String> ownership,
      List<Upcall> upcalls) {}

  /**
   * A callback, for the templates.
   *
   * @param classes those of the overridden method's parameters
   * @param host the method of the bridge that converts and calls; or empty if the proxy does
   */
  public record Upcall(
      ProxyDirector.Callback callback,
      String returns,
      String parameters,
      List<String> classes,
      String proxy,
      String host) {}

  /** The C functions, for the template. */
  public record Natives(
      String connect, String changeOwnership, String flat, ProxyDirector director) {}

  private final ProxyContext context;
  private final CallingConvention convention;

  DirectorPrinter(ProxyContext context, CallingConvention convention) {
    this.context = context;
    this.convention = convention;
  }

  /** Gives the empty string for a class without a director. */
  String print(ProxyClass type) {
    ProxyDirector director = type.director();
    if (director == null) {
      return "";
    }
    String flat = type.name().flat();
    Natives natives =
        new Natives(
            convention.head(
                flat + "_director_connect",
                "void",
                List.of("jobject jself", "jlong handle", "jboolean owns", "jboolean weak")),
            convention.head(
                flat + "_change_ownership",
                "void",
                List.of("jobject jself", "jlong handle", "jboolean take")),
            flat,
            director);
    context.functions().emit(context.render("director_natives", natives));

    TypeCode code = type.code();
    String change = context.bridgeName() + "." + flat + "_change_ownership(this, swigCPtr, ";
    List<String> ownership =
        List.of(
            method(code, "directordisconnect", MethodPrinter.destructorName(type) + "()"),
            method(code, "directorowner_release", change + "false)"),
            method(code, "directorowner_take", change + "true)"));
    String assume = type.model().declared().features().option("director", "assumeoverride");
    return context.render(
        "director",
        new View(
            type.name().simple(),
            flat,
            context.bridgeName(),
            assume != null && !assume.equals("0"),
            code.attribute("directordisconnect", "methodname"),
            ownership,
            upcalls(type)));
  }

  /** The callbacks of a class that go through the bridge. */
  List<Upcall> hosted(ProxyClass type) {
    return upcalls(type).stream().filter(upcall -> !upcall.host().isEmpty()).toList();
  }

  private List<Upcall> upcalls(ProxyClass type) {
    ProxyDirector director = type.director();
    return director == null
        ? List.of()
        : director.callbacks().stream().map(callback -> upcall(callback, type)).toList();
  }

  private static String method(TypeCode code, String typemap, String call) {
    return code.code(typemap)
        .replace("$methodname", code.attribute(typemap, "methodname"))
        .replace("$jnicall", call);
  }

  /**
   * SWIG converts in the bridge, so a user's typemap may rely on its imports and its code. From
   * another package, though, the bridge could not call a protected method.
   */
  private Upcall upcall(ProxyDirector.Callback callback, ProxyClass type) {
    boolean isHosted =
        callback.isCustom()
            && type.name().namespace().isEmpty()
            && context.pragma("jniclasspackage").isEmpty();
    return new Upcall(
        callback,
        callback.result().bridgeType(true),
        String.join(
            ", ",
            callback.arguments().stream()
                .map(argument -> argument.types().upcallBridgeType() + " " + argument.name())
                .toList()),
        callback.signature().parameters().stream()
            .map(argument -> erased(argument.types().proxyType(false)))
            .toList(),
        type.name().joined("."),
        isHosted ? "SwigDirector_" + type.name().flat() + "_" + callback.number() : "");
  }

  /** A parameter's type as a class literal spells it. */
  private static String erased(String type) {
    return Signature.plain(type)
        .replaceAll("<.*>|@[\\w.]+(\\(.*?\\))?|\\bfinal\\b", "")
        .replace("...", "[]")
        .strip();
  }
}
