package dev.quaff.spi.proxy;

import dev.quaff.spi.flat.Slot;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.expand.Typemaps;
import dev.quaff.typemaps.plan.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The types of a call in each layer, and the conversions of its arguments.
 *
 * @param arguments the object comes first, if the call has one
 * @param resultSearch finds the typemaps for the result
 */
public record Signature(
    Call call,
    Layers result,
    List<Argument> arguments,
    Typemaps.Search resultSearch,
    Typemaps.Site site) {
  private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|//.*", Pattern.DOTALL);

  /** The typemaps that give one value's type in C, in the bridge and in the proxy. */
  public record Layers(Expansion c, Expansion bridge, Expansion proxy) {
    /** The type in C. */
    public String cType(boolean isResult) {
      return Objects.requireNonNullElse(widened(), spelling(c, isResult));
    }

    /** The library may narrow a C type to fit the bridge's, unless the user has chosen that one. */
    private @Nullable String widened() {
      return bridge.typemap().isBuiltIn() ? null : c.option("widened");
    }

    /** The type in the bridge. */
    public String bridgeType(boolean isResult) {
      return spelling(bridge, isResult);
    }

    /** The type in the proxy. */
    public String proxyType(boolean isResult) {
      return spelling(proxy, isResult);
    }

    /** The type in C of an overrider's argument. */
    public String upcallCType() {
      return Objects.requireNonNullElse(widened(), upcallSpelling(c));
    }

    /** The type in the bridge of an overrider's argument. */
    public String upcallBridgeType() {
      return upcallSpelling(bridge);
    }

    /** Such an argument comes from C, as a result does, unless the typemap has a type for it. */
    private static String upcallSpelling(Expansion typemap) {
      return Objects.requireNonNullElse(typemap.option("directorin"), spelling(typemap, true));
    }

    private static String spelling(Expansion typemap, boolean isResult) {
      String out = isResult ? typemap.option("out") : null;
      return (out == null ? typemap.code() : out).strip();
    }
  }

  /**
   * One argument.
   *
   * @param name its name in the proxy
   * @param conversion makes the bridge's value from the proxy's; null for the object of a method
   */
  public record Argument(String name, Slot slot, Layers types, @Nullable Expansion conversion) {
    /** An attribute of the conversion, or the empty string. */
    public String attribute(String attribute) {
      return conversion == null ? "" : Objects.requireNonNullElse(conversion.option(attribute), "");
    }
  }

  /** A type without its comments and outer spaces. */
  public static String plain(String type) {
    return (type.indexOf('/') < 0 ? type : COMMENT.matcher(type).replaceAll("")).strip();
  }

  /** The arguments that the proxy's caller gives. */
  public List<Argument> parameters() {
    return !arguments.isEmpty() && arguments.get(0).conversion == null
        ? arguments.subList(1, arguments.size())
        : arguments;
  }

  /** The conversions' values for an attribute, without the empty ones. */
  public List<String> attributes(String attribute) {
    List<String> values = new ArrayList<>();
    for (Argument argument : arguments) {
      String value = argument.attribute(attribute);
      if (!value.isBlank()) {
        values.add(value);
      }
    }
    return values;
  }

  /** Equal for two methods that a proxy cannot both have. */
  public String key(String name) {
    StringJoiner key = new StringJoiner(",", name + "(", ")");
    for (Argument argument : parameters()) {
      String type = plain(argument.types.proxyType(false));
      key.add(
          (type.startsWith("out ") ? "ref" + type.substring("out".length()) : type)
              .replace(" ", ""));
    }
    return key.toString();
  }
}
