package dev.quaff.ir.expr;

import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.List;

/**
 * An expression as a tree. Only those are parsed so far whose type or truth Quaff must work out:
 * the operand of {@code decltype}, what {@code auto} is deduced from, and constraints.
 */
public sealed interface Term {
  /** What Quaff does not look into, such as a lambda. */
  record Opaque() implements Term {}

  /** A number, a character or a string. */
  record Literal(Lexeme lexeme) implements Term {}

  /** A variable, a function, a concept, or a type that is about to be constructed. */
  record Named(Name name) implements Term {}

  /** {@code (inner)}. */
  record Group(Term inner) implements Term {}

  /** A prefix operator. A postfix {@code ++} is {@code "post"}. */
  record Unary(String operator, Term operand) implements Term {}

  /** An infix operator, or {@code []}. */
  record Binary(String operator, Term left, Term right) implements Term {}

  /** {@code test ? first : second}. */
  record Choice(Term first, Term second) implements Term {}

  /** A call, or a construction with either kind of brackets. */
  record Call(Term callee, List<Term> arguments) implements Term {}

  /** {@code object.name}. */
  record Member(Term object, Name name) implements Term {}

  /** An expression that says its own type, as a cast, {@code new} and {@code sizeof} do. */
  record Typed(Type type) implements Term {}

  /** The operand of a {@code return}, with the local variables that precede it. */
  record Returned(List<Parameter> locals, Term value) implements Term {}

  /** A function's body, as those of its statements that return a value. */
  record Body(List<Returned> returns) implements Term {}
}
