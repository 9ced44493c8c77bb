package dev.quaff.spi.proxy;

import dev.quaff.ir.model.Declared;
import dev.quaff.typemaps.expand.Expansion;
import java.util.List;

/**
 * A C function, as the bridge declares it.
 *
 * @param typemaps those that its C code uses
 */
public record Binding(String name, Signature signature, List<Expansion> typemaps) {
  /** The declaration that it is for. */
  public Declared declared() {
    return signature.call().declared();
  }
}
