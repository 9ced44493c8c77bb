package dev.quaff.spi.proxy;

import dev.quaff.ir.model.Declared;
import dev.quaff.ir.model.TypeName;
import dev.quaff.typemaps.expand.Expansion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member of a proxy class or of the module class. */
public sealed interface ProxyMember
    permits ProxyMethod,
        ProxyMember.Constructor,
        ProxyMember.Property,
        ProxyMember.NamedValue,
        ProxyMember.Verbatim,
        ProxyMember.TypeMember {
  /** A constructor. With {@code connects}, the object that it makes is a director. */
  record Constructor(Binding binding, boolean connects) implements ProxyMember {}

  /** A variable. With {@code hides}, a base has a member of its name. */
  record Property(
      String name, Binding getter, @Nullable Binding setter, boolean isStatic, boolean hides)
      implements ProxyMember {}

  /**
   * A constant or an enumerator.
   *
   * @param value an expression; empty for an enumerator that counts on from the one before
   * @param isLiteral whether the value is known without calling C
   * @param typemap the one that gave its type
   */
  record NamedValue(
      Declared declared,
      String name,
      String type,
      String value,
      boolean isLiteral,
      boolean hides,
      @Nullable Expansion typemap)
      implements ProxyMember {
    /** A value whose type comes from no typemap. */
    public NamedValue(
        Declared declared,
        String name,
        String type,
        String value,
        boolean isLiteral,
        boolean hides) {
      this(declared, name, type, value, isLiteral, hides, null);
    }
  }

  /** The code of {@code %proxycode}. */
  record Verbatim(String code) implements ProxyMember {}

  /** A member that is a type. */
  sealed interface TypeMember extends ProxyMember
      permits ProxyClass, Enumeration, Opaque, Interface {
    /** Its name and place. */
    TypeName name();

    /** Its code typemaps. */
    TypeCode code();
  }

  /** How an enumeration with a name is wrapped. */
  enum EnumStyle {
    /** As the language's own kind of enumeration. */
    PROPER,
    /** As a class with an instance for each enumerator. */
    TYPESAFE,
    /** As a class of integer constants. */
    TYPEUNSAFE,
    /** As integer constants in the scope around it. */
    SIMPLE
  }

  /** An enumeration. The range is null if it is not defined here. */
  record Enumeration(
      Declared declared,
      TypeName name,
      TypeCode code,
      EnumStyle style,
      @Nullable EnumRange range,
      List<NamedValue> enumerators)
      implements TypeMember {}

  /** A class that only holds a pointer. */
  record Opaque(TypeName name, TypeCode code) implements TypeMember {}

  /** The interface for a class that {@code %interface} marks. */
  record Interface(
      Declared declared,
      TypeName name,
      TypeCode code,
      List<String> bases,
      List<ProxyMethod> methods)
      implements TypeMember {}
}
