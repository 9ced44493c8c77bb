package dev.quaff.typemaps.expand;

import dev.quaff.ir.expr.Lexeme;
import dev.quaff.ir.type.Type;
import dev.quaff.ir.type.Typedefs;
import dev.quaff.ir.type.Types;
import dev.quaff.typemaps.output.Descriptors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The special variables that describe an operand: {@code $1}, {@code $*2_ltype}, {@code
 * $descriptor}.
 */
final class TypeVariables {
  /** A variable's value, and the index after its name. The type is given if the value is one. */
  record Match(String value, int end, @Nullable Type type) {}

  /** Longer words come before their prefixes. */
  private static final List<String> WORDS =
      List.of(
          "basedescriptor",
          "basemangle",
          "basetype",
          "descriptor",
          "lextype",
          "mangle",
          "ltype",
          "type",
          "name",
          "size",
          "dim");

  private final Descriptors descriptors;
  private final Map<String, Typemaps.TypeWord> languageWords = new LinkedHashMap<>();

  TypeVariables(Descriptors descriptors) {
    this.descriptors = descriptors;
  }

  void define(String word, Typemaps.TypeWord meaning) {
    languageWords.put(word, meaning);
  }

  /** Reads a variable whose {@code $} is at {@code dollar}, or gives null if there is none. */
  @Nullable Match read(String code, int dollar, List<Operand> operands) {
    int at = dollar + 1;
    char modifier = at < code.length() ? code.charAt(at) : ' ';
    boolean modified = modifier == '*' || modifier == '&';
    at += modified ? 1 : 0;
    int digitsEnd = digitsEnd(code, at);
    boolean numbered = digitsEnd > at;
    int index = numbered ? Integer.parseInt(code.substring(at, digitsEnd)) - 1 : 0;
    if (index < 0 || index >= operands.size()) {
      return null;
    }
    Operand operand = operands.get(index);
    Type type =
        modifier == '*'
            ? pointee(operand.type())
            : modifier == '&' ? pointerTo(operand.type()) : operand.type();
    if (!numbered || code.startsWith("_", digitsEnd)) {
      int wordStart = numbered ? digitsEnd + 1 : at;
      for (Map.Entry<String, Typemaps.TypeWord> word : languageWords.entrySet()) {
        if (code.startsWith(word.getKey(), wordStart)) {
          return new Match(word.getValue().of(type), wordStart + word.getKey().length(), null);
        }
      }
      for (String word : WORDS) {
        if (code.startsWith(word, wordStart)
            && (numbered || !(word.equals("name") || word.equals("size")))) {
          // What only an array has is otherwise part of a name, as in a local called $1_size.
          Match match = describe(word, code, wordStart + word.length(), operand, type);
          if (match != null) {
            return match;
          }
        }
      }
    }
    return numbered && !modified ? new Match(operand.variable(), digitsEnd, null) : null;
  }

  private static int digitsEnd(String code, int start) {
    int end = start;
    while (end < code.length() && end < start + 4 && Character.isDigit(code.charAt(end))) {
      end++;
    }
    return end;
  }

  private @Nullable Match describe(String word, String code, int end, Operand operand, Type type) {
    return switch (word) {
      case "type" -> spelled(type, end);
      case "ltype" -> spelled(Typedefs.local(type), end);
      case "basetype" -> spelled(baseOf(type), end);
      case "lextype" -> spelled(Types.base(type), end);
      case "mangle" -> new Match(Descriptors.mangle(type), end, null);
      case "basemangle" -> new Match(Descriptors.mangle(baseOf(type)), end, null);
      case "descriptor" -> new Match(descriptors.use(type), end, null);
      case "basedescriptor" -> new Match(descriptors.use(baseOf(type)), end, null);
      case "name" ->
          new Match(operand.name().isEmpty() ? operand.variable() : operand.name(), end, null);
      case "size" -> {
        List<String> sizes = dimensions(type).stream().map(size -> "(" + size + ")").toList();
        yield sizes.isEmpty() ? null : new Match(String.join("*", sizes), end, null);
      }
      default -> {
        int digitsEnd = digitsEnd(code, end);
        List<String> sizes = dimensions(type);
        int index =
            digitsEnd > end ? Integer.parseInt(code.substring(end, digitsEnd)) : sizes.size();
        yield index < sizes.size() ? new Match(sizes.get(index), digitsEnd, null) : null;
      }
    };
  }

  private static Match spelled(Type type, int end) {
    return new Match(type.spelling(), end, type);
  }

  private static Type pointee(Type type) {
    Type shape = Typedefs.shape(type);
    Type inner = Types.inner(shape);
    return inner == null || shape instanceof Type.MemberPointer ? type : inner;
  }

  private static Type pointerTo(Type type) {
    return new Type.Pointer(
        Typedefs.shape(type) instanceof Type.Reference ? Typedefs.local(type) : type);
  }

  private static Type baseOf(Type type) {
    Type shape = Typedefs.shape(type);
    Type inner = Types.inner(shape);
    boolean isHandle =
        shape instanceof Type.Pointer && Types.unqualified(type) instanceof Type.Named;
    if (inner == null || isHandle) {
      // A typedef of a pointer is its own base type.
      return Types.unqualified(type);
    }
    if (!(shape instanceof Type.Array)) {
      return Types.base(inner);
    }
    // An array's base type is that of its elements, pointers or not.
    return Typedefs.shape(inner) instanceof Type.Array ? baseOf(inner) : Types.unqualified(inner);
  }

  private static List<String> dimensions(Type type) {
    List<String> sizes = new ArrayList<>();
    Type shape = Typedefs.shape(type);
    shape = shape instanceof Type.Reference reference ? Typedefs.shape(reference.target()) : shape;
    while (shape instanceof Type.Array array) {
      List<Lexeme> size = array.size().lexemes();
      sizes.add(size.size() > 1 ? "(" + array.size() + ")" : array.size().toString());
      shape = Typedefs.shape(array.element());
    }
    return sizes;
  }
}
