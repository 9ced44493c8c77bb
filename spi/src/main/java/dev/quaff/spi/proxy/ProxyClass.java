package dev.quaff.spi.proxy;

import dev.quaff.ir.model.ClassModel;
import dev.quaff.ir.model.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proxy for a class.
 *
 * @param parent the class whose proxy it extends, or null
 * @param base what it extends, which a typemap may have given; or the empty string
 * @param interfaces those that {@code %interface} gives it
 * @param destructor null if objects cannot be deleted
 */
public record ProxyClass(
    ClassModel model,
    TypeName name,
    TypeCode code,
    @Nullable ClassModel parent,
    String base,
    List<String> interfaces,
    List<ProxyMember> members,
    @Nullable Binding destructor,
    @Nullable ProxyDirector director)
    implements ProxyMember.TypeMember {
  /** The ending of those code typemaps that differ for a derived class. */
  public String variant() {
    return parent == null ? "" : "_derived";
  }
}
