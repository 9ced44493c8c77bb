package dev.quaff.lang.java;

import dev.quaff.spi.proxy.Binding;
import dev.quaff.typemaps.expand.Expansion;
import dev.quaff.typemaps.plan.Call;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the checked exceptions that typemaps and {@code %javaexception} declare. */
final class ThrowsClause {
  private final Set<String> names = new LinkedHashSet<>();

  /** Starts with what the C function throws. */
  ThrowsClause(Binding binding) {
    binding.typemaps().forEach(this::add);
    Call call = binding.signature().call();
    if (call.function() != null || call.features().isOn("allowexcept")) {
      addList(call.features().option("except", "throws"));
    }
  }

  /** Starts with what a proxy's method throws before it converts the result. */
  static ThrowsClause ofProxy(Binding binding) {
    ThrowsClause clause = new ThrowsClause(binding);
    binding.signature().attributes("throws").forEach(clause::addList);
    return clause;
  }

  ThrowsClause add(Expansion typemap) {
    addList(typemap.option("throws"));
    return this;
  }

  private void addList(@Nullable String list) {
    if (list != null) {
      Arrays.stream(list.split(",", -1))
          .map(String::strip)
          .filter(name -> !name.isEmpty())
          .forEach(names::add);
    }
  }

  /** The clause with a space before it, or the empty string. */
  String text() {
    return names.isEmpty() ? "" : " throws " + String.join(", ", names);
  }
}
