package dev.quaff.typemaps.expand;

import dev.quaff.typemaps.table.Typemap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A typemap's code for one use, with everything in it replaced. */
public final class Expansion {
  private final Typemap typemap;
  private @Nullable String code;
  private final UnaryOperator<String> expander;

  Expansion(Typemap typemap, UnaryOperator<String> expander) {
    this.typemap = typemap;
    this.expander = expander;
  }

  public Typemap typemap() {
    return typemap;
  }

  public String code() {
    code = code == null ? expander.apply(typemap.code()) : code;
    return code;
  }

  /** The same use of the typemap, with other code in place of its own. */
  public Expansion withCode(String other) {
    Expansion copy = new Expansion(typemap, expander);
    copy.code = other;
    return copy;
  }

  /** One of the typemap's attributes, expanded as the code is; or null. */
  public @Nullable String option(String name) {
    String value = typemap.option(name);
    return value == null ? null : expander.apply(value);
  }
}
