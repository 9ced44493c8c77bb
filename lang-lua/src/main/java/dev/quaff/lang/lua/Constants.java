package dev.quaff.lang.lua;

import dev.quaff.ir.model.Constant;
import dev.quaff.ir.model.EnumModel;
import dev.quaff.spi.Generation;
import dev.quaff.spi.script.ConstantCode;
import java.util.Map;

/** Puts constants and enumerators in their scopes. */
final class Constants {
  private final Generation generation;
  private final Registry registry;

  Constants(Generation generation, Registry registry) {
    this.generation = generation;
    this.registry = registry;
  }

  /** Where the constants go that are outside any class and namespace. */
  private String outermost() {
    return generation.flags().has("elua") || generation.flags().has("eluac")
        ? "const"
        : Registry.MODULE;
  }

  void add(Constant constant, String scope) {
    add(constant, scope, "");
  }

  void add(EnumModel enumeration, String scope) {
    String prefix = enumeration.scoped() ? enumeration.declared().targetName() + "_" : "";
    enumeration.enumerators().forEach(enumerator -> add(enumerator, scope, prefix));
  }

  private void add(Constant constant, String scope, String prefix) {
    ConstantCode code =
        ConstantCode.ofListed(
            generation.typemaps(), constant, prefix + constant.declared().targetName(), Map.of());
    if (code != null) {
      registry.addConstant(scope.isEmpty() ? outermost() : scope, code.block());
    }
  }
}
