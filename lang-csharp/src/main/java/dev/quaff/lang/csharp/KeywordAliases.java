package dev.quaff.lang.csharp;

import dev.quaff.ir.model.Declared;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyMember;
import dev.quaff.spi.proxy.ProxyMember.NamedValue;
import dev.quaff.spi.proxy.ProxyMember.Property;
import dev.quaff.spi.proxy.ProxyMethod;
import org.jspecify.annotations.Nullable;

/** Keeps working the programs that call a member with a keyword's name as {@code _word}. */
final class KeywordAliases {
  private KeywordAliases() {}

  /** The same member under the name {@code _word}, if it is called {@code word_} for a keyword. */
  static @Nullable ProxyMember of(ProxyContext context, ProxyMember member) {
    Declared declared = declarationOf(member);
    if (declared == null) {
      return null;
    }
    String word = declared.name().simple();
    if (!context.isReserved(word) || !declared.targetName().equals(word + "_")) {
      return null;
    }
    String name = "_" + word;
    if (member instanceof ProxyMethod method) {
      return method.relation() == ProxyMethod.Relation.NONE
          ? new ProxyMethod(
              name,
              method.returns(),
              method.binding(),
              null,
              method.isStatic(),
              method.isProtected(),
              false,
              method.relation())
          : null;
    } else if (member instanceof Property property) {
      return new Property(
          name, property.getter(), property.setter(), property.isStatic(), property.hides());
    }
    NamedValue value = (NamedValue) member;
    return new NamedValue(
        declared,
        name,
        value.type(),
        value.name(),
        value.isLiteral(),
        value.hides(),
        value.typemap());
  }

  private static @Nullable Declared declarationOf(ProxyMember member) {
    if (member instanceof ProxyMethod method) {
      return method.binding().declared();
    } else if (member instanceof Property property) {
      return property.getter().declared();
    }
    return member instanceof NamedValue value ? value.declared() : null;
  }
}
