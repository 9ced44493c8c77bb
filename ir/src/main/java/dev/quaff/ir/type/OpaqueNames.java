package dev.quaff.ir.type;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import java.util.List;

/**
 * The names of the classes that stand for types without a proxy, such as {@code
 * SWIGTYPE_p_f_int__void}. Callers write these names, so they follow SWIG's to the letter.
 *
 * <p>A name lists the steps from the outside of a type inwards, and ends with the type that is
 * left. That last type is written like C++ source. A type within a step, such as a parameter, is
 * written as steps again, and keeps what the outer type loses: qualifiers, references, arrays and
 * keywords.
 */
public final class OpaqueNames {
  private static final String SOURCE_MARKS = "*&()[]";
  private static final String SOURCE_LETTERS = "pRfFaA";

  private final StringBuilder name = new StringBuilder("_");
  private final boolean cplusplus;

  private OpaqueNames(boolean cplusplus) {
    this.cplusplus = cplusplus;
  }

  /** The part after {@code SWIGTYPE}, for a type whose typedefs have been reduced. */
  public static String of(Type type, boolean cplusplus) {
    OpaqueNames writer = new OpaqueNames(cplusplus);
    Type outer = Types.unqualified(type);
    if (outer instanceof Type.Reference reference) {
      boolean toFunction = reference.target() instanceof Type.Callable;
      writer.name.append(toFunction ? "p_p_" : "p_");
      outer = reference.target();
    } else if (outer instanceof Type.Array array) {
      writer.name.append("p_");
      outer = array.element();
    } else if (outer instanceof Type.Callable) {
      writer.name.append("p_");
    }
    writer.appendSteps(outer, false);
    return writer.name.toString();
  }

  private void appendSteps(Type type, boolean withinStep) {
    if (type instanceof Type.Qualified qualified) {
      if (withinStep) {
        appendQualifiers(qualified.isConst(), qualified.isVolatile());
      }
    } else if (type instanceof Type.Pointer) {
      name.append("p_");
    } else if (type instanceof Type.Reference reference) {
      name.append(reference.rvalue() ? "z_" : "r_");
    } else if (type instanceof Type.Array array) {
      name.append("a_").append(words(compact(array.size()))).append("__");
    } else if (type instanceof Type.MemberPointer member) {
      name.append("m_");
      appendSteps(member.owner(), true);
      name.append("__");
    } else if (type instanceof Type.Callable function) {
      appendFunction(function, withinStep);
    } else if (withinStep) {
      appendInnerBase(type);
    } else {
      appendAsSource(type);
    }
    Type next = type instanceof Type.Callable function ? function.result() : Types.inner(type);
    if (next != null) {
      appendSteps(next, withinStep);
    }
  }

  private void appendQualifiers(boolean isConst, boolean isVolatile) {
    if (isConst && isVolatile) {
      name.append("q_const_volatile__");
    } else if (isConst) {
      name.append("q_const__");
    } else if (isVolatile) {
      name.append("q_volatile__");
    }
  }

  private void appendFunction(Type.Callable function, boolean withinStep) {
    FunctionSuffix suffix = function.suffix();
    if (!suffix.reference().isEmpty()) {
      name.append(suffix.reference().equals("&") ? "r_" : "z_");
    }
    if (withinStep) {
      appendQualifiers(suffix.isConst(), suffix.isVolatile());
    }
    name.append(suffix.saysVoid() ? "f_void" : "f_");
    appendList(function.parameters().stream().map(Parameter::type).toList());
    name.append("__");
  }

  private void appendList(List<Type> types) {
    String separator = "";
    for (Type type : types) {
      name.append(separator);
      appendSteps(type, true);
      separator = "_";
    }
  }

  private void appendInnerBase(Type type) {
    if (Type.ELLIPSIS.equals(type)) {
      name.append("v_____");
    } else if (type instanceof Type.NonType argument) {
      name.append(words(compact(argument.expression())));
    } else if (type instanceof Type.Named named) {
      if (Typedefs.isEnum(named)) {
        name.append("enum_");
      } else if (!cplusplus && named.tag() != Tag.NONE) {
        name.append(named.tag().keyword()).append('_');
      }
      appendInnerName(named.name());
    } else {
      name.append(words(type.key()));
    }
  }

  private void appendInnerName(Name qualified) {
    String separator = "";
    for (Name.Segment segment : qualified.segments()) {
      name.append(separator).append(words(segment.identifier()));
      List<Type> arguments = segment.arguments();
      if (arguments != null) {
        name.append("__");
        appendList(arguments);
        name.append("__");
      }
      separator = "__";
    }
  }

  private void appendAsSource(Type type) {
    String source = asWritten(type).key().replace("< ", "T ").replace(" >", " t");
    for (int at = 0; at < SOURCE_MARKS.length(); at++) {
      source = source.replace(SOURCE_MARKS.charAt(at), SOURCE_LETTERS.charAt(at));
    }
    name.append(words(source.replace("T >", "T t")));
  }

  /** Prepares a type for printing: a {@code (void)} shows, and expressions lose their spaces. */
  private static Type asWritten(Type type) {
    if (type instanceof Type.NonType argument) {
      return new Type.NonType(Expression.verbatim(compact(argument.expression())));
    }
    Type mapped = Types.mapChildren(type, OpaqueNames::asWritten);
    if (mapped instanceof Type.Callable function && function.suffix().saysVoid()) {
      return function.withParameters(List.of(new Parameter(Type.VOID, "")));
    }
    return mapped;
  }

  /** An expression with spaces only around its shifts. */
  private static String compact(Expression expression) {
    StringBuilder text = new StringBuilder();
    for (Lexeme lexeme : expression.lexemes()) {
      boolean isShift = lexeme.is("<<") || lexeme.is(">>");
      text.append(isShift ? " " + lexeme.text() + " " : lexeme.text());
    }
    return text.toString();
  }

  /** The text with an underscore for each character that an identifier cannot have. */
  private static String words(String text) {
    StringBuilder words = new StringBuilder(text);
    for (int at = 0; at < words.length(); at++) {
      if (!Character.isLetterOrDigit(words.charAt(at))) {
        words.setCharAt(at, '_');
      }
    }
    return words.toString();
  }
}
