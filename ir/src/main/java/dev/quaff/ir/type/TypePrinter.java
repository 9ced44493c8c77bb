package dev.quaff.ir.type;

import java.util.List;
import java.util.StringJoiner;

/** Prints types in SWIG's style, such as {@code std::vector< int > const &}, which users match. */
public enum TypePrinter {
  /** Compilable source. */
  SOURCE,
  /** For comparing: no tags, no leading {@code ::} and no {@code noexcept}. */
  KEY;

  public String declare(Type type, String declarator) {
    if (type instanceof Type.Builtin || type instanceof Type.Named) {
      return join(base(type), declarator);
    } else if (type instanceof Type.Pointer pointer) {
      return indirect(pointer.target(), "*".concat(declarator));
    } else if (type instanceof Type.Reference reference) {
      return indirect(reference.target(), (reference.rvalue() ? "&&" : "&").concat(declarator));
    } else if (type instanceof Type.MemberPointer member) {
      return indirect(member.target(), declare(member.owner(), "") + "::*" + declarator);
    } else if (type instanceof Type.Qualified qualified) {
      String words = qualified.isVolatile() ? "volatile" : "const";
      words = qualified.isConst() && qualified.isVolatile() ? "const volatile" : words;
      return declare(qualified.type(), join(words, declarator));
    } else if (type instanceof Type.Array array) {
      return declare(array.element(), declarator + "[" + array.size() + "]");
    } else if (type instanceof Type.Callable callable) {
      String noexcept = this == SOURCE && callable.suffix().isNoexcept() ? " noexcept" : "";
      return declare(callable.result(), declarator + signature(callable) + noexcept);
    } else if (type instanceof Type.Expansion expansion) {
      return declare(expansion.pattern(), "..." + declarator);
    }
    return join(base(type), declarator);
  }

  /** The parameter types in parentheses, and the qualifiers. */
  public String signature(Type.Callable callable) {
    StringJoiner list = new StringJoiner(",", "(", ")");
    for (Parameter parameter : callable.parameters()) {
      list.add(declare(parameter.type(), ""));
    }
    return list + callable.suffix().qualifiers();
  }

  public String print(Name name) {
    String text = this == SOURCE ? name.source : name.key;
    if (text == null) {
      text = name.segments().size() == 1 && !name.global() ? print(name.last()) : join(name);
      if (this == SOURCE) {
        name.source = text;
      } else {
        name.key = text;
      }
    }
    return text;
  }

  private String join(Name name) {
    StringJoiner text = new StringJoiner("::", name.global() && this == SOURCE ? "::" : "", "");
    for (Name.Segment segment : name.segments()) {
      text.add(print(segment));
    }
    return text.toString();
  }

  String print(Name.Segment segment) {
    List<Type> arguments = segment.arguments();
    if (arguments == null) {
      return segment.identifier();
    }
    if (segment.isConversion()) {
      return "operator " + declare(arguments.get(0), "");
    }
    StringJoiner list = new StringJoiner(",", "< ", " >").setEmptyValue("< >");
    for (Type argument : arguments) {
      list.add(declare(argument, ""));
    }
    return segment.identifier() + (segment.identifier().endsWith("<") ? " " : "") + list;
  }

  private String indirect(Type target, String declarator) {
    boolean binds = target instanceof Type.Array || target instanceof Type.Callable;
    return declare(target, binds ? "(" + declarator + ")" : declarator);
  }

  private String base(Type type) {
    if (type instanceof Type.Named named) {
      boolean tagged = this == SOURCE && named.tag() != Tag.NONE;
      return tagged ? named.tag().keyword() + " " + print(named.name()) : print(named.name());
    } else if (type instanceof Type.Decltype decltype) {
      return decltype.operand().isPresent() ? "decltype(" + decltype.operand() + ")" : "auto";
    } else if (type instanceof Type.NonType nonType) {
      return nonType.expression().toString();
    }
    return ((Type.Builtin) type).name();
  }

  private static String join(String left, String right) {
    return right.isEmpty() ? left : left.concat(" ").concat(right);
  }
}
