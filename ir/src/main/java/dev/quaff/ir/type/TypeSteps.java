package dev.quaff.ir.type;

import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import java.util.List;

/**
 * SWIG's own notation for a type, which lists the steps from the outside in: {@code const char *}
 * is {@code p.q(const).char}. Interface files meet it in {@code match$decl}, in the names that a
 * {@code %rename} format receives, and within the names of opaque classes.
 */
public final class TypeSteps {
  private final StringBuilder text = new StringBuilder();
  private final boolean keepsClassKeywords;

  private TypeSteps(boolean keepsClassKeywords) {
    this.keepsClassKeywords = keepsClassKeywords;
  }

  /** A whole type. Only in C does a struct or a union keep its keyword. */
  public static String of(Type type, boolean cplusplus) {
    TypeSteps steps = new TypeSteps(!cplusplus);
    steps.append(type, true);
    return steps.text.toString();
  }

  /** A name with its template arguments: {@code Box<(int)>}. */
  public static String of(Name.Segment name) {
    TypeSteps steps = new TypeSteps(false);
    steps.appendSegment(name);
    return steps.text.toString();
  }

  /** A function's declarator, which leaves out the type that it ends with: {@code f(int).p.}. */
  public static String withoutBase(Type.Callable function) {
    TypeSteps steps = new TypeSteps(false);
    steps.appendFunction(function);
    steps.appendQualifiers(function.suffix().isConst(), function.suffix().isVolatile());
    steps.append(function.result(), false);
    return steps.text.toString();
  }

  private void append(Type type, boolean withBase) {
    if (type instanceof Type.Qualified qualified) {
      appendQualifiers(qualified.isConst(), qualified.isVolatile());
    } else if (type instanceof Type.Pointer) {
      text.append("p.");
    } else if (type instanceof Type.Reference reference) {
      text.append(reference.rvalue() ? "z." : "r.");
    } else if (type instanceof Type.Array array) {
      text.append("a(").append(compact(array.size())).append(").");
    } else if (type instanceof Type.MemberPointer member) {
      text.append("m(");
      append(member.owner(), true);
      text.append(").");
    } else if (type instanceof Type.Callable function) {
      text.append(referenceStep(function));
      appendQualifiers(function.suffix().isConst(), function.suffix().isVolatile());
      appendFunction(function);
    } else if (withBase) {
      appendBase(type);
    }
    Type next = type instanceof Type.Callable function ? function.result() : Types.inner(type);
    if (next != null) {
      append(next, withBase);
    }
  }

  /** The step for the {@code &} or {@code &&} that may follow a method's parameters. */
  static String referenceStep(Type.Callable function) {
    return switch (function.suffix().reference()) {
      case "&" -> "r.";
      case "&&" -> "z.";
      default -> "";
    };
  }

  private void appendQualifiers(boolean isConst, boolean isVolatile) {
    if (isConst && isVolatile) {
      text.append("q(const volatile).");
    } else if (isConst) {
      text.append("q(const).");
    } else if (isVolatile) {
      text.append("q(volatile).");
    }
  }

  private void appendFunction(Type.Callable function) {
    text.append(function.suffix().saysVoid() ? "f(void" : "f(");
    appendList(function.parameters().stream().map(Parameter::type).toList());
    text.append(").");
  }

  private void appendList(List<Type> types) {
    String separator = "";
    for (Type type : types) {
      text.append(separator);
      append(type, true);
      separator = ",";
    }
  }

  private void appendBase(Type type) {
    if (Type.ELLIPSIS.equals(type)) {
      text.append("v(...)");
    } else if (type instanceof Type.NonType argument) {
      text.append(compact(argument.expression()));
    } else if (type instanceof Type.Named named) {
      if (Typedefs.isEnum(named) && !(named.referent() instanceof Referent.Alias)) {
        text.append("enum ");
      } else if (keepsClassKeywords && named.tag() != Tag.NONE) {
        text.append(named.tag().keyword()).append(' ');
      }
      String separator = "";
      for (Name.Segment segment : named.name().segments()) {
        text.append(separator);
        appendSegment(segment);
        separator = "::";
      }
    } else {
      text.append(type.key());
    }
  }

  private void appendSegment(Name.Segment segment) {
    text.append(segment.identifier());
    List<Type> arguments = segment.arguments();
    if (arguments != null) {
      text.append("<(");
      appendList(arguments);
      text.append(")>");
    }
  }

  /** An expression with spaces only around its shifts. */
  static String compact(Expression expression) {
    StringBuilder text = new StringBuilder();
    for (Lexeme lexeme : expression.lexemes()) {
      boolean isShift = lexeme.is("<<") || lexeme.is(">>");
      text.append(isShift ? " " + lexeme.text() + " " : lexeme.text());
    }
    return text.toString();
  }
}
