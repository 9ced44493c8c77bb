package dev.quaff.lang.csharp;

import dev.quaff.spi.flat.CallingConvention;
import dev.quaff.spi.proxy.ProxyClass;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyDirector;
import dev.quaff.spi.proxy.ProxyText;
import dev.quaff.spi.proxy.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prints a proxy's half of its director, and the C function that joins the halves. */
public final class DirectorPrinter {
  private static final String OUT = "out ";

  /** The C# half, for the template. */
  public record View(
      String name, String flat, String bridge, String delegateModifiers, List<Upcall> upcalls) {}

  /**
   * A callback, for the template.
   *
   * @param types expressions for the types of the overridden method's parameters
   * @param parameters each as the bridge has it
   * @param resets the statements that give the {@code out} parameters a value
   */
  public record Upcall(
      ProxyDirector.Callback callback,
      String types,
      String attributes,
      String returns,
      List<String> parameters,
      List<String> arguments,
      List<String> resets,
      String block) {}

  /** The C function, for the template. */
  public record Native(String head, ProxyDirector director) {}

  private final ProxyContext context;
  private final ProxyText text;
  private final CallingConvention convention;

  DirectorPrinter(ProxyContext context, CallingConvention convention) {
    this.context = context;
    this.text = new ProxyText(context);
    this.convention = convention;
  }

  /** Gives the empty string for a class without a director. */
  String print(ProxyClass type) {
    ProxyDirector director = type.director();
    if (director == null) {
      return "";
    }
    String flat = type.name().flat();
    String head =
        convention.head(
            flat + "_director_connect",
            "void",
            List.of("void *handle", "void *proxy", "void **upcalls"));
    context.functions().emit(context.render("director_native", new Native(head, director)));
    String modifiers = type.model().declared().features().text("csdirectordelegatemodifiers");
    return context.render(
        "director",
        new View(
            type.name().simple(),
            flat,
            context.bridgeName(),
            modifiers.isEmpty() ? "public" : modifiers,
            director.callbacks().stream().map(this::upcall).toList()));
  }

  private static String typeOf(Signature.Argument parameter) {
    String type = Signature.plain(parameter.types().proxyType(false));
    String bare = type.replaceFirst("^(out|ref|in|params)\\s+", "");
    return "typeof("
        + bare
        + ")"
        + (bare.equals(type) || type.startsWith("params") ? "" : ".MakeByRefType()");
  }

  private Upcall upcall(ProxyDirector.Callback callback) {
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    List<String> resets = new ArrayList<>();
    for (ProxyDirector.Argument argument : callback.arguments()) {
      String type = argument.types().upcallBridgeType();
      String plain = Signature.plain(type);
      String attributes = argument.types().bridge().option("directorinattributes");
      parameters.add(Objects.requireNonNullElse(attributes, "") + type + " " + argument.name());
      arguments.add(
          (plain.startsWith(OUT) ? OUT : plain.startsWith("ref ") ? "ref " : "") + argument.name());
      if (plain.startsWith(OUT)) {
        resets.add(argument.name() + " = default(" + plain.substring(OUT.length()) + ");");
      }
    }
    String block =
        ProxyText.asBlock((callback.isVoid() ? "" : "return ") + callback.statement() + ";");
    return new Upcall(
        callback,
        String.join(
            ", ", callback.signature().parameters().stream().map(DirectorPrinter::typeOf).toList()),
        MethodPrinter.line(callback.result().bridge().option("directoroutattributes")),
        callback.result().bridgeType(true),
        parameters,
        arguments,
        resets,
        text.surround(block, callback::attributes));
  }
}
