package dev.quaff.ir.model;

import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code %feature} values that apply to one declaration. Users invent the names. */
public record Features(Map<String, Directive.Feature> byName) {
  public static final Features NONE = new Features(Map.of());

  /** Whether a feature is present with a value other than 0. */
  public boolean isOn(String name) {
    Directive.Feature feature = byName.get(name);
    return feature != null && !feature.value().equals("0");
  }

  /** Whether a feature is explicitly 0. */
  public boolean isOff(String name) {
    return byName.containsKey(name) && !isOn(name);
  }

  /** A feature's value, or the empty string if it is absent, blank or 0. */
  public String text(String name) {
    Directive.Feature feature = byName.get(name);
    return feature == null || feature.value().equals("0") || feature.value().isBlank()
        ? ""
        : feature.value();
  }

  /** The value of a feature that holds code, without the braces that it may be written in. */
  public String code(String name) {
    String text = text(name);
    return text.startsWith("{") && text.endsWith("}") ? text.substring(1, text.length() - 1) : text;
  }

  public @Nullable String option(String name, String option) {
    Directive.Feature feature = byName.get(name);
    return feature == null ? null : Attribute.find(feature.options(), option);
  }

  /** The list that {@code %catches} or {@code %varargs} gave, or null. */
  public @Nullable List<Parameter> parameters(String name) {
    Directive.Feature feature = byName.get(name);
    return feature == null ? null : Types.mapParameters(feature.parameters(), Typedefs::settle);
  }

  /** These features, and those of {@code other} that are absent here. */
  public Features over(Features other) {
    if (other.byName.isEmpty()) {
      return this;
    }
    Map<String, Directive.Feature> merged = new LinkedHashMap<>(other.byName);
    merged.putAll(byName);
    return new Features(merged);
  }
}
