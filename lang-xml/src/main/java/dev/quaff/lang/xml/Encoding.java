package dev.quaff.lang.xml;

import dev.quaff.ir.type.FunctionSuffix;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Tag;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Types;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes types as the manual's "Extending SWIG" describes: {@code const char *} is {@code
 * p.q(const).char}.
 */
final class Encoding {
  private Encoding() {}

  static String of(Type type) {
    return declarator(type) + base(type);
  }

  /** The part that a declarator adds: pointers, references, arrays and parameter lists. */
  static String declarator(Type type) {
    Type inner = inside(type);
    return inner == null ? "" : step(type) + declarator(inner);
  }

  /** The part before the declarator, with its qualifiers. */
  static String base(Type type) {
    Type inner = inside(type);
    if (inner != null) {
      return base(inner);
    } else if (type instanceof Type.Qualified qualified) {
      return step(type) + base(qualified.type());
    } else if (type instanceof Type.Named named) {
      return (named.tag() == Tag.NONE ? "" : named.tag().keyword() + " ") + of(named.name());
    }
    return Types.isBuiltin(type, "...") ? "v(...)" : type.spelling();
  }

  static String of(Name name) {
    StringJoiner text = new StringJoiner("::", name.global() ? "::" : "", "");
    for (Name.Segment segment : name.segments()) {
      List<Type> arguments = segment.arguments();
      text.add(
          arguments == null || segment.isConversion()
              ? segment.toString()
              : segment.identifier() + "<(" + list(arguments) + ")>");
    }
    return text.toString();
  }

  private static @Nullable Type inside(Type type) {
    if (type instanceof Type.Callable callable) {
      return callable.result();
    } else if (type instanceof Type.MemberPointer member) {
      return member.target();
    } else if (type instanceof Type.Qualified qualified) {
      return inside(qualified.type()) == null ? null : qualified.type();
    }
    return Types.inner(type);
  }

  private static String step(Type type) {
    if (type instanceof Type.Callable callable) {
      FunctionSuffix suffix = callable.suffix();
      String reference =
          suffix.reference().isEmpty() ? "" : suffix.reference().equals("&") ? "r." : "z.";
      return reference
          + qualifiers(suffix.isConst(), suffix.isVolatile())
          + "f("
          + list(callable.parameters().stream().map(Parameter::type).toList())
          + ").";
    } else if (type instanceof Type.Qualified qualified) {
      return qualifiers(qualified.isConst(), qualified.isVolatile());
    } else if (type instanceof Type.Reference reference) {
      return reference.rvalue() ? "z." : "r.";
    } else if (type instanceof Type.Array array) {
      return "a(" + array.size() + ").";
    }
    return type instanceof Type.MemberPointer member ? "m(" + of(member.owner()) + ")." : "p.";
  }

  private static String qualifiers(boolean isConst, boolean isVolatile) {
    return isConst || isVolatile
        ? "q(" + ((isConst ? "const " : "") + (isVolatile ? "volatile" : "")).strip() + ")."
        : "";
  }

  private static String list(List<Type> types) {
    return types.stream().map(Encoding::of).collect(Collectors.joining(","));
  }
}
