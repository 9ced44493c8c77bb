package dev.quaff.spi.proxy;

import dev.quaff.ir.model.Declared;
import dev.quaff.spi.proxy.ProxyLanguage.Unit;
import dev.quaff.spi.proxy.ProxyMember.Constructor;
import dev.quaff.spi.proxy.ProxyMember.EnumStyle;
import dev.quaff.spi.proxy.ProxyMember.Enumeration;
import dev.quaff.spi.proxy.ProxyMember.Interface;
import dev.quaff.spi.proxy.ProxyMember.NamedValue;
import dev.quaff.spi.proxy.ProxyMember.TypeMember;
import java.util.ArrayList;
import java.util.List;

/** Walks a type and its members for printing. A language gives the text of each part. */
public abstract class TypeLayout {
  private final Vocabulary words;

  /** For the language of the context. */
  protected TypeLayout(ProxyContext context) {
    this.words = context.vocabulary();
  }

  /** A top-level type. */
  public final Unit unit(TypeMember type) {
    return new Unit(type.name(), imports(type), print(type));
  }

  /** The imports of a top-level type's file. */
  protected String imports(TypeMember type) {
    return type.code().code(words.own("imports"));
  }

  /** Any type, after its comment. */
  protected final String print(TypeMember type) {
    if (type instanceof ProxyClass proxy) {
      return comment(proxy.model().declared()) + proxy(proxy);
    } else if (type instanceof Enumeration enumeration) {
      return (enumeration.range() == null ? "" : comment(enumeration.declared()))
          + enumeration(enumeration);
    }
    return type instanceof Interface face ? comment(face.declared()) + face(face) : opaque(type);
  }

  /** The members of a class, in order. */
  protected final List<String> members(ProxyClass type) {
    List<String> parts = new ArrayList<>();
    for (ProxyMember member : type.members()) {
      if (member instanceof TypeMember nested) {
        parts.add(nested(nested, type));
      } else if (member instanceof Constructor constructor) {
        parts.add(constructor(constructor, type));
      } else {
        parts.add(member(member));
      }
    }
    return parts;
  }

  /** The enumerators, with commas between those of a proper enumeration. */
  protected final String enumerators(Enumeration type) {
    String name = type.name().simple();
    List<String> lines = new ArrayList<>();
    for (NamedValue value : type.enumerators()) {
      String number = value.value().isEmpty() ? "" : ", " + value.value();
      String instance = "new " + name + "(\"" + value.name() + "\"" + number + ")";
      lines.add(
          switch (type.style()) {
            case PROPER -> comment(value.declared()) + enumerator(value);
            case TYPESAFE ->
                member(
                    new NamedValue(value.declared(), value.name(), name, instance, false, false));
            default -> member(value);
          });
    }
    return String.join(type.style() == EnumStyle.PROPER ? ",\n" : "\n", lines);
  }

  /** A type inside a class. */
  protected String nested(TypeMember type, ProxyClass outer) {
    return print(type);
  }

  /** A declaration's comment with its last line end, or the empty string. */
  protected abstract String comment(Declared declared);

  /** A proxy class. */
  protected abstract String proxy(ProxyClass type);

  /** The interface of an {@code %interface}. */
  protected abstract String face(Interface type);

  /** A class that only holds a pointer. */
  protected abstract String opaque(TypeMember type);

  /** An enumeration of any style. */
  protected abstract String enumeration(Enumeration type);

  /** One enumerator of a proper enumeration. */
  protected abstract String enumerator(NamedValue value);

  /** A constructor. */
  protected abstract String constructor(Constructor constructor, ProxyClass owner);

  /** A member that is neither a type nor a constructor. */
  protected abstract String member(ProxyMember member);
}
