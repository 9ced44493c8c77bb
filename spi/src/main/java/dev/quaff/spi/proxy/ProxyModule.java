package dev.quaff.spi.proxy;

import java.util.List;

/**
 * A whole binding.
 *
 * @param name that of the module class
 * @param members those of the module class, and the top-level types, in order
 * @param bindings the C functions that the bridge declares
 * @param casts the names of the C functions that take a handle and give another
 * @param classes all the proxy classes, nested ones too
 */
public record ProxyModule(
    String name,
    Shell shell,
    String bridgeName,
    Shell bridgeShell,
    List<ProxyMember> members,
    List<Binding> bindings,
    List<String> casts,
    List<ProxyClass> classes) {
  /** What pragmas say about the module class or the bridge. A part is empty if they say nothing. */
  public record Shell(
      String imports, String modifiers, String base, String interfaces, String code) {}

  /** The flat names of the classes that have directors. */
  public List<String> directorNames() {
    return classes.stream()
        .filter(type -> type.director() != null)
        .map(type -> type.name().flat())
        .toList();
  }
}
