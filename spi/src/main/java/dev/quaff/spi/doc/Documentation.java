package dev.quaff.spi.doc;

import dev.quaff.ir.doc.Doc;
import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.spi.Generation;
import dev.quaff.typemaps.plan.Call;
import org.jspecify.annotations.Nullable;

/** The comments of one run, with the names in them as a language has them. */
public final class Documentation {
  private final Generation generation;
  private final String separator;
  private @Nullable TargetNames names;

  /** The separator stands between a class and its member. */
  public Documentation(Generation generation, String separator) {
    this.generation = generation;
    this.separator = separator;
  }

  /** Null if the declaration has no comment. */
  public @Nullable Doc of(Declared declared) {
    return renamed(generation.docs().of(declared), declared);
  }

  /** The same for a function, or for the variable that a call reads or writes. */
  public @Nullable Doc of(Call call) {
    Function function = call.function();
    return function == null ? of(call.declared()) : of(function);
  }

  /** The same for a function. */
  public @Nullable Doc of(Function function) {
    return renamed(generation.docs().of(function), function.declared());
  }

  private @Nullable Doc renamed(@Nullable Doc doc, Declared declared) {
    if (doc == null || declared.features().isOn("doxygen:nolinktranslate")) {
      return doc;
    }
    names = names == null ? new TargetNames(generation.module()) : names;
    return names.in(doc, separator);
  }
}
