package dev.quaff.spi.proxy;

import org.jspecify.annotations.Nullable;

/**
 * A method, or a function of the module class.
 *
 * @param returns its declared result, which is the base's if it overrides with another one
 * @param upcall calls the same method without virtual dispatch, for an overrider; or null
 */
public record ProxyMethod(
    String name,
    String returns,
    Binding binding,
    @Nullable Binding upcall,
    boolean isStatic,
    boolean isProtected,
    boolean isVirtual,
    Relation relation)
    implements ProxyMember {
  /** What a method is to one in a base proxy that has its name and parameters. */
  public enum Relation {
    NONE,
    OVERRIDES,
    HIDES
  }

  static ProxyMethod plain(String name, Binding binding) {
    return new ProxyMethod(
        name,
        binding.signature().result().proxyType(true),
        binding,
        null,
        true,
        false,
        false,
        Relation.NONE);
  }
}
