package dev.quaff.frontend.parse;

import dev.quaff.frontend.lex.PpToken;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.Warning;
import dev.quaff.ir.expr.BuiltinSpelling;
import dev.quaff.ir.expr.Evaluator;
import dev.quaff.ir.expr.Expression;
import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.expr.Value;
import dev.quaff.ir.syntax.Attribute;
import dev.quaff.ir.syntax.Declaration;
import dev.quaff.ir.syntax.Directive;
import dev.quaff.ir.syntax.Node;
import dev.quaff.ir.text.CodeText;
import dev.quaff.ir.type.Name;
import dev.quaff.ir.type.Parameter;
import dev.quaff.ir.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds IR directives from what the grammar has read, and checks what a grammar cannot. */
final class DirectiveLowering {
  private DirectiveLowering() {}

  /** A name in quotes, such as {@code "Class::operator+"}. Such a name is only ever compared. */
  static Name quotedName(String text) {
    if (text.isEmpty()) {
      return Name.EMPTY;
    }
    List<Name.Segment> segments = new ArrayList<>();
    int depth = 0;
    int start = text.startsWith("::") ? 2 : 0;
    for (int at = start; at < text.length() && !text.startsWith("operator", start); at++) {
      depth += text.charAt(at) == '<' ? 1 : text.charAt(at) == '>' ? -1 : 0;
      if (depth == 0 && at >= start && text.startsWith("::", at)) {
        segments.add(new Name.Segment(text.substring(start, at)));
        start = at + 2;
      }
    }
    segments.add(new Name.Segment(text.substring(start)));
    return new Name(text.startsWith("::"), segments);
  }

  static Name joined(Name first, Name rest) {
    Name name = first;
    for (Name.Segment segment : rest.segments()) {
      name = name.plus(segment);
    }
    return name;
  }

  /** A target such as {@code *f}, as a name that no declaration has. */
  static Name decoratedName(Declarator declarator) {
    Type nothing = new Type.Named(Name.of(""));
    return Name.of(declarator.apply(nothing).declare(declarator.name.toString()).strip());
  }

  /** The first argument of a directive, which has no name. */
  static Attribute first(List<Attribute> arguments, Token directive) throws SyntaxError {
    if (arguments.isEmpty() || !arguments.get(0).name().isEmpty()) {
      throw new SyntaxError(
          directive,
          "the first argument of " + directive.image + " must be a plain name or string");
    }
    return arguments.get(0);
  }

  /** The {@code index}th argument if it has no name, and otherwise {@code usual}. */
  static String positional(List<Attribute> arguments, int index, String usual) {
    return index < arguments.size() && arguments.get(index).name().isEmpty()
        ? arguments.get(index).value()
        : usual;
  }

  static List<Attribute> named(List<Attribute> arguments) {
    List<Attribute> named = new ArrayList<>(arguments);
    named.removeIf(argument -> argument.name().isEmpty());
    return named;
  }

  static String joined(List<Attribute> arguments) {
    return String.join(",", arguments.stream().map(Attribute::value).toList());
  }

  static String withoutBraces(String code) {
    return code.substring(1, code.length() - 1);
  }

  static String typemapMethod(List<Attribute> arguments, Token directive) throws SyntaxError {
    String second = positional(arguments, 1, "");
    if (!second.isEmpty()) {
      throw new SyntaxError(
          directive,
          "the typemap attribute '" + second + "' has no value; to choose a language, use #ifdef");
    }
    return first(arguments, directive).value();
  }

  static Directive.TypemapDefinition typemap(
      Token directive,
      List<Attribute> arguments,
      List<Directive.TypemapPattern> targets,
      String code)
      throws SyntaxError {
    if (CodeText.mentions(code, "$source") || CodeText.mentions(code, "$target")) {
      throw new SyntaxError(
          directive,
          "$source and $target are gone; use $input and $1 for arguments, and $1 and $result for results");
    }
    return new Directive.TypemapDefinition(
        directive.source.location(),
        typemapMethod(arguments, directive),
        named(arguments),
        targets,
        code);
  }

  static Directive copy(
      Token directive,
      String method,
      Directive.TypemapPattern source,
      List<Directive.TypemapPattern> targets)
      throws SyntaxError {
    for (Directive.TypemapPattern target : targets) {
      if (target.parameters().size() != source.parameters().size()) {
        throw new SyntaxError(
            directive,
            "the typemaps of '"
                + source
                + "' cannot be used for '"
                + target
                + "', which has another number of arguments");
      }
    }
    return new Directive.TypemapCopy(directive.source.location(), method, source, targets);
  }

  /** {@code %varargs(3, int x = 0)} stands for three such parameters. */
  static List<Parameter> repeat(Token count, boolean negative, List<Parameter> parameters)
      throws SyntaxError {
    Value value = Evaluator.valueOf(PpToken.toExpression(List.of(count.source)));
    int times =
        value instanceof Value.Integral integral && !negative ? integral.value().intValue() : 0;
    if (times <= 0 || times > 1000 || parameters.size() != 1) {
      throw new SyntaxError(
          count,
          "%varargs takes a count from 1 to 1000 and one parameter, or a list of parameters");
    }
    return Collections.nCopies(times, parameters.get(0));
  }

  /** A constant; or, if its value is missing or runs on into a declaration, a warning. */
  static Node constant(
      Location location, String name, @Nullable Type type, Expression value, Token end) {
    List<Lexeme> lexemes = value.lexemes();
    boolean malformed = lexemes.isEmpty();
    for (int at = 1; at < lexemes.size(); at++) {
      Lexeme next = lexemes.get(at);
      malformed |=
          lexemes.get(at - 1).kind() == Lexeme.Kind.NUMBER
              && BuiltinSpelling.isKeyword(next.text());
    }
    return malformed
        ? new Declaration.Skipped(
            end.source.location(),
            name,
            Warning.PARSE_BAD_VALUE,
            "the constant '"
                + name
                + "' is not wrapped, because it needs one value, and a ';' after it")
        : new Directive.ConstantDecl(location, name, type, value, false);
  }
}
