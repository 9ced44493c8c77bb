package dev.quaff.ir.doc;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.Function;
import dev.quaff.ir.syntax.Specifier;
import dev.quaff.ir.type.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the documentation of declarations. */
public interface Docs {
  /** Without {@code -doxygen}. */
  Docs NONE = (declared, parameters) -> null;

  /** Null if there is none. Comments beside any of the parameters become part of it. */
  @Nullable Doc of(Declared declared, List<Parameter> parameters);

  default @Nullable Doc of(Declared declared) {
    return of(declared, List.of());
  }

  /**
   * A member that the language declares by itself has none, although it has its class's location.
   */
  default @Nullable Doc of(Function function) {
    return function.is(Specifier.IMPLICIT)
        ? null
        : of(function.declared(), function.type().parameters());
  }
}
