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

  /** A callback, for the template. The classes are those of the overridden method's parameters. */
  public record Upcall(
      ProxyDirector.Callback callback, String returns, String parameters, List<String> classes) {}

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
            director.callbacks().stream().map(DirectorPrinter::upcall).toList()));
  }

  private static String method(TypeCode code, String typemap, String call) {
    return code.code(typemap)
        .replace("$methodname", code.attribute(typemap, "methodname"))
        .replace("$jnicall", call);
  }

  private static Upcall upcall(ProxyDirector.Callback callback) {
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
            .toList());
  }

  /** A parameter's type as a class literal spells it. */
  private static String erased(String type) {
    return Signature.plain(type)
        .replaceAll("<.*>|@[\\w.]+(\\(.*?\\))?|\\bfinal\\b", "")
        .replace("...", "[]")
        .strip();
  }
}
