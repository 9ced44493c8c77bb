package dev.quaff.typemaps.plan;

import dev.quaff.ir.text.CodeText;
import dev.quaff.typemaps.expand.Locals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets cleanup code see the variables that earlier typemap code declares outside any block.
 *
 * <p>In SWIG all of a wrapper is one scope. Quaff runs the steps in a {@code try} block and the
 * cleanup after it, so that an exception skips none. A variable that the cleanup needs therefore
 * becomes one of the wrapper's locals, and its initialiser becomes an assignment.
 */
final class SharedDeclarations {
  /** A type, and the first declarator after it. */
  private static final Pattern TYPED =
      Pattern.compile(
          "(?s)([A-Za-z_:][\\w\\s:<>,*]*?[\\w>]|[A-Za-z_])(?=[\\s*])([\\s*]+\\w+\\s*(?:\\[.*)?)");

  /** Stars, a name and any array bounds. */
  private static final Pattern DECLARATOR = Pattern.compile("(?s)([\\s*]*)(\\w+)\\s*(\\[.*)?");

  /** Words that start no declaration, or one that cannot be parted from its initialiser. */
  private static final Set<String> UNMOVABLE =
      Set.of(
          "auto",
          "case",
          "constexpr",
          "default",
          "delete",
          "do",
          "else",
          "extern",
          "goto",
          "new",
          "return",
          "static",
          "throw",
          "typedef",
          "using");

  private record Declarator(String name, String text, boolean isPointer, @Nullable String value) {}

  private final Locals locals;
  private final Set<String> namedByCleanup = new HashSet<>();

  SharedDeclarations(Locals locals, List<WrapperPlan.Cleanup> cleanup) {
    this.locals = locals;
    for (WrapperPlan.Cleanup step : cleanup) {
      CodeText.collectIdentifiers(step.code(), namedByCleanup);
    }
  }

  /** Gives the code without the declarations that have become locals. */
  String moveOutOf(String code) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < code.length()) {
      int start = afterTrivia(code, at);
      int end = statementEnd(code, start);
      String statement = code.substring(start, end);
      String replacement = statement.endsWith(";") ? move(statement, code) : null;
      result.append(code, at, start).append(replacement == null ? statement : replacement);
      at = end;
    }
    return result.toString();
  }

  /** Gives the assignments that replace a declaration, or null if the statement is to stay. */
  private @Nullable String move(String statement, String code) {
    List<String> pieces = splitAtCommas(statement.substring(0, statement.length() - 1));
    Matcher first = TYPED.matcher(pieces.get(0).split("=", 2)[0]);
    if (!first.matches()) {
      return null;
    }
    String type = first.group(1);
    Set<String> typeWords = new HashSet<>();
    CodeText.collectIdentifiers(type, typeWords);
    if (typeWords.stream().anyMatch(UNMOVABLE::contains)) {
      return null;
    }
    pieces.set(0, pieces.get(0).substring(type.length()));
    List<Declarator> declarators = new ArrayList<>();
    for (String piece : pieces) {
      Declarator declarator = readDeclarator(piece);
      if (declarator == null || locals.has(declarator.name)) {
        return null;
      }
      declarators.add(declarator);
    }
    if (declarators.stream().noneMatch(each -> isNeeded(each, code))) {
      return null;
    }
    StringBuilder assignments = new StringBuilder();
    for (Declarator each : declarators) {
      boolean isArray = each.text.contains("[");
      if (isArray && each.value != null) {
        // An array cannot be assigned, so it keeps its initialiser.
        locals.declare(each.name, type + " " + each.text + " = " + each.value);
        continue;
      }
      String assignable = each.isPointer ? type : type.replaceFirst("^const\\s+|\\s+const$", "");
      locals.declare(each.name, assignable + " " + each.text + "{}");
      if (each.value != null) {
        assignments.append(each.name).append(" = ").append(each.value).append("; ");
      }
    }
    return assignments.toString().strip();
  }

  /** The cleanup may name a variable, or reach it through an argument that has its address. */
  private boolean isNeeded(Declarator declarator, String code) {
    return namedByCleanup.contains(declarator.name)
        || Pattern.compile("[=)]\\s*&\\s*" + declarator.name + "\\b").matcher(code).find();
  }

  private static @Nullable Declarator readDeclarator(String piece) {
    String[] sides = piece.split("=", 2);
    Matcher parts = DECLARATOR.matcher(sides[0]);
    if (!parts.matches()) {
      return null;
    }
    String value = sides.length == 2 ? sides[1].strip() : null;
    return new Declarator(parts.group(2), sides[0].strip(), parts.group(1).contains("*"), value);
  }

  /** Angle brackets count only before the first initialiser, where they hold template arguments. */
  private static List<String> splitAtCommas(String statement) {
    List<String> pieces = new ArrayList<>();
    boolean inType = true;
    int depth = 0;
    int start = 0;
    for (int at = 0; at < statement.length(); at = next(statement, at)) {
      char c = statement.charAt(at);
      inType &= c != '=';
      if ("([{".indexOf(c) >= 0 || (inType && c == '<')) {
        depth++;
      } else if (")]}".indexOf(c) >= 0 || (inType && c == '>')) {
        depth--;
      } else if (c == ',' && depth == 0) {
        pieces.add(statement.substring(start, at));
        start = at + 1;
      }
    }
    pieces.add(statement.substring(start));
    return pieces;
  }

  /** The index after white space, comments and preprocessor lines. */
  private static int afterTrivia(String code, int from) {
    int at = from;
    while (at < code.length()) {
      if (code.charAt(at) == '#') {
        int lineEnd = code.indexOf('\n', at);
        at = lineEnd < 0 ? code.length() : lineEnd;
      } else if (Character.isWhitespace(code.charAt(at)) || CodeText.commentEnd(code, at) > at) {
        at = next(code, at);
      } else {
        break;
      }
    }
    return at;
  }

  /** The index after the semicolon or the block that ends a statement. */
  private static int statementEnd(String code, int start) {
    boolean assigns = false;
    int depth = 0;
    for (int at = start; at < code.length(); at = next(code, at)) {
      char c = code.charAt(at);
      if (c == '(' || c == '{') {
        depth++;
      } else if (c == ')' || c == '}') {
        depth--;
      }
      assigns |= depth == 0 && c == '=';
      if (depth == 0 && (c == ';' || (c == '}' && !assigns))) {
        return at + 1;
      }
    }
    return code.length();
  }

  /** The index after one character, or after the comment or literal that starts with it. */
  private static int next(String code, int at) {
    return Math.max(at + 1, Math.max(CodeText.commentEnd(code, at), CodeText.literalEnd(code, at)));
  }
}
