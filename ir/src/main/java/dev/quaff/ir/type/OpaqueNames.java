package dev.quaff.ir.type;

import dev.quaff.ir.expr.Expression;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The names of the classes that stand for types without a proxy, such as {@code
 * SWIGTYPE_p_f_int__void}. Callers write these names, so they follow SWIG's to the letter.
 *
 * <p>A name lists the steps from the outside of a type inwards, without qualifiers, and ends with
 * the type that is left, written like C++ source. A type within a step, such as a parameter, is
 * written in full as {@link TypeSteps}.
 */
public final class OpaqueNames {
  private static final String SOURCE_MARKS = "*&()[]";
  private static final String SOURCE_LETTERS = "pRfFaA";

  private OpaqueNames() {}

  /** The part after {@code SWIGTYPE}, for a type whose typedefs have been reduced. */
  public static String of(Type type, boolean cplusplus) {
    StringBuilder name = new StringBuilder("_");
    Type rest = asPointer(Types.unqualified(type));
    for (Type next = inside(rest); next != null; next = inside(rest)) {
      name.append(step(rest, cplusplus));
      rest = next;
    }
    name.append(asSource(rest));
    for (int at = 0; at < name.length(); at++) {
      if (!Character.isLetterOrDigit(name.charAt(at))) {
        name.setCharAt(at, '_');
      }
    }
    return name.toString();
  }

  /** References, arrays and functions are passed as pointers. */
  private static Type asPointer(Type type) {
    if (type instanceof Type.Reference reference) {
      boolean toFunction = reference.target() instanceof Type.Callable;
      return new Type.Pointer(toFunction ? asPointer(reference.target()) : reference.target());
    }
    return Typedefs.decay(type);
  }

  private static @Nullable Type inside(Type type) {
    return type instanceof Type.Callable function ? function.result() : Types.inner(type);
  }

  private static String step(Type type, boolean cplusplus) {
    if (type instanceof Type.Pointer) {
      return "p.";
    } else if (type instanceof Type.Reference reference) {
      return reference.rvalue() ? "z." : "r.";
    } else if (type instanceof Type.Array array) {
      return "a(" + TypeSteps.compact(array.size()) + ").";
    } else if (type instanceof Type.MemberPointer member) {
      return "m(" + TypeSteps.of(member.owner(), cplusplus) + ").";
    } else if (type instanceof Type.Callable function) {
      StringJoiner parameters = new StringJoiner(",", "f(", ").");
      for (Parameter parameter : writtenParameters(function)) {
        parameters.add(TypeSteps.of(parameter.type(), cplusplus));
      }
      return TypeSteps.referenceStep(function) + parameters;
    }
    return "";
  }

  private static List<Parameter> writtenParameters(Type.Callable function) {
    return function.suffix().saysVoid()
        ? List.of(new Parameter(Type.VOID, ""))
        : function.parameters();
  }

  private static String asSource(Type type) {
    String source =
        asWritten(type).key().replace("< >", "T t").replace("< ", "T ").replace(" >", " t");
    for (int at = 0; at < SOURCE_MARKS.length(); at++) {
      source = source.replace(SOURCE_MARKS.charAt(at), SOURCE_LETTERS.charAt(at));
    }
    return source;
  }

  /** Prepares a type for printing: a {@code (void)} shows, and expressions lose their spaces. */
  private static Type asWritten(Type type) {
    if (type instanceof Type.NonType argument) {
      return new Type.NonType(Expression.verbatim(TypeSteps.compact(argument.expression())));
    }
    Type mapped = Types.mapChildren(type, OpaqueNames::asWritten);
    return mapped instanceof Type.Callable function
        ? function.withParameters(writtenParameters(function))
        : mapped;
  }
}
