package dev.quaff.frontend.lex;

import dev.quaff.ir.diag.FatalError;
import dev.quaff.ir.diag.Location;
import dev.quaff.ir.diag.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the preprocessing tokens of one text. */
public final class Lexer {
  /** Longest first. A digraph is followed by what it stands for. */
  private static final String[] PUNCTUATORS = {
    "<=>", "<<=", ">>=", "...", "->*", "::", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=",
    "&&", "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##", "#@", ".*", "%#", "%}"
  };

  private static final String SINGLES = "{}[]();,?~`<>:.+-*/%^&|!=#";

  /** So many of those start no longer punctuator. */
  private static final int ALONE = 11;

  private static final String[] SINGLE_TEXTS = SINGLES.split("", -1);
  private static final Set<String> LITERAL_PREFIXES =
      Set.of("L", "u", "U", "u8", "R", "LR", "uR", "UR", "u8R");

  private static final Pattern UNIVERSAL_NAME =
      Pattern.compile("\\\\(u|U000\\p{XDigit})\\p{XDigit}{4}");

  private final String text;
  private final Location origin;
  private int at;
  private int line;
  private int lineOffset;
  private int nextBreak;
  private boolean lineStart = true;
  private boolean inDirective;
  private boolean skipping;

  /** Whether no compiler reads this text, so that SWIG's rules hold where they are not C's. */
  private boolean isInterface;

  private @Nullable String pendingSpace;

  public Lexer(SourceFile file) {
    this(file.text(), new Location(file, 1, 1, null));
    isInterface = file.isInterface();
  }

  /** Reads a text that starts at {@code origin}. */
  public Lexer(String text, Location origin) {
    this.text = text;
    this.origin = origin;
    this.line = origin.line();
    this.nextBreak = text.indexOf('\n');
    this.lineOffset = 1 - origin.column();
  }

  public static List<PpToken> tokenize(String text, Location origin) {
    Lexer lexer = new Lexer(text, origin);
    List<PpToken> tokens = new ArrayList<>();
    for (PpToken token = lexer.next(); token.kind() != PpToken.Kind.END; token = lexer.next()) {
      tokens.add(token);
    }
    return tokens;
  }

  /** In a group that {@code #if} leaves out, prose is allowed: a quote need not be closed. */
  public void setSkipping(boolean value) {
    skipping = value;
  }

  /** Whether the next token is the first of its line, or the text has ended. */
  public boolean isAtLineStart() {
    pendingSpace = pendingSpace == null ? skipSpace() : pendingSpace;
    return lineStart || at == text.length();
  }

  public PpToken next() {
    String space = pendingSpace == null ? skipSpace() : pendingSpace;
    pendingSpace = null;
    Location location = here();
    boolean first = lineStart;
    lineStart = false;
    if (at == text.length()) {
      return new PpToken(PpToken.Kind.END, "", space, true, false, location);
    }
    int start = at;
    char c = text.charAt(at);
    PpToken.Kind kind;
    String spelling = null;
    if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      kind = number();
    } else if (isNameCharacter(c) || startsUniversalName()) {
      kind = nameOrLiteral(location);
    } else if (c == '"' || c == '\'') {
      kind = quoted(location);
    } else if (c == '%' && peek(1) == '{') {
      at = find("%}", at + 2, location, "this %{ has no %}") + 2;
      String code = text.substring(start + 2, at - 2);
      if (inDirective) {
        code = code.replace("\\\n", "");
      }
      return new PpToken(PpToken.Kind.CODE, code, space, first, false, location);
    } else {
      spelling = punctuator(c);
      kind = spelling == null ? PpToken.Kind.OTHER : PpToken.Kind.PUNCTUATOR;
      inDirective |= first && "#".equals(spelling);
    }
    if (spelling == null) {
      spelling = text.substring(start, at);
      spelling =
          kind != PpToken.Kind.STRING && spelling.indexOf('\n') >= 0
              ? spelling.replace("\\\n", "")
              : spelling;
      spelling =
          kind == PpToken.Kind.IDENTIFIER && spelling.indexOf('\\') >= 0
              ? withCharacters(spelling)
              : spelling;
    }
    return new PpToken(kind, spelling, space, first, false, location);
  }

  private Location here() {
    while (nextBreak >= 0 && nextBreak < at) {
      line++;
      lineOffset = nextBreak + 1;
      nextBreak = text.indexOf('\n', lineOffset);
    }
    return new Location(origin.file(), line, at - lineOffset + 1, origin.cause());
  }

  private char peek(int offset) {
    return at + offset < text.length() ? text.charAt(at + offset) : '\0';
  }

  private int find(String end, int from, Location opened, String complaint) {
    int found = text.indexOf(end, from);
    if (found < 0) {
      throw new FatalError(opened, complaint);
    }
    return found;
  }

  /** Skips white space and comments, and gives the space to print in their place. */
  private String skipSpace() {
    int start = at;
    int indentStart = -1;
    int breaks = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\n') {
        lineStart = true;
        inDirective = false;
        breaks++;
        indentStart = ++at;
      } else if (c == ' ' || c == '\t' || c == '\f' || c == 0x0b || c == 0x1a || c == 0xa0) {
        at++;
      } else if (c == '\\' && spliceLength() > 0) {
        at += spliceLength();
      } else if (c == '/' && peek(1) == '*') {
        at = find("*/", at + 2, here(), "this comment has no end") + 2;
      } else if (c == '/' && peek(1) == '/') {
        boolean splices = inDirective || !isInterface;
        while (at < text.length() && text.charAt(at) != '\n') {
          at += splices && text.charAt(at) == '\\' && peek(1) == '\n' ? 2 : 1;
        }
      } else {
        break;
      }
    }
    if (breaks == 0) {
      return at == start ? "" : " ";
    }
    int indentEnd = indentStart;
    while (indentEnd < at && (text.charAt(indentEnd) == ' ' || text.charAt(indentEnd) == '\t')) {
      indentEnd++;
    }
    String lastLine = text.substring(indentStart - 1, indentEnd);
    return breaks > 1 ? "\n".repeat(breaks - 1) + lastLine : lastLine;
  }

  /** The length of a backslash that joins two lines here, with any blanks after it; or 0. */
  private int spliceLength() {
    int length = 1;
    while (peek(length) == ' ' || peek(length) == '\t') {
      length++;
    }
    return peek(0) == '\\' && peek(length) == '\n' ? length + 1 : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || c == '$'
        || isDigit(c)
        || c > 0xa0;
  }

  private boolean startsUniversalName() {
    return peek(0) == '\\' && UNIVERSAL_NAME.matcher(text).region(at, text.length()).lookingAt();
  }

  /** An identifier with the characters that its universal names stand for. */
  private static String withCharacters(String identifier) {
    return UNIVERSAL_NAME
        .matcher(identifier)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(name.group().substring(2), 16))));
  }

  private PpToken.Kind number() {
    at++;
    while (true) {
      char c = peek(0);
      boolean sign = (c == '+' || c == '-') && "eEpP".indexOf(text.charAt(at - 1)) >= 0;
      if (isNameCharacter(c) || c == '.' || sign || (c == '\'' && isNameCharacter(peek(1)))) {
        at++;
      } else if (!joinsLines()) {
        return PpToken.Kind.NUMBER;
      }
    }
  }

  /** Steps over a line splice in the middle of a word. */
  private boolean joinsLines() {
    boolean joins = peek(0) == '\\' && peek(1) == '\n' && isNameCharacter(peek(2));
    at += joins ? 2 : 0;
    return joins;
  }

  private PpToken.Kind nameOrLiteral(Location location) {
    int start = at;
    // Typemaps write $*1_type and $&1_type where a name goes.
    at += peek(0) == '$' && (peek(1) == '*' || peek(1) == '&') ? 2 : 1;
    while (isNameCharacter(peek(0)) || joinsLines() || startsUniversalName()) {
      at++;
    }
    char next = peek(0);
    if ((next != '"' && next != '\'') || !LITERAL_PREFIXES.contains(text.substring(start, at))) {
      return PpToken.Kind.IDENTIFIER;
    }
    if (text.charAt(at - 1) != 'R') {
      return quoted(location);
    }
    int open = text.indexOf('(', at);
    if (next != '"' || open < 0 || open > at + 17) {
      return PpToken.Kind.IDENTIFIER;
    }
    String end = ")" + text.substring(at + 1, open) + "\"";
    at = find(end, open, location, "this raw string has no " + end) + end.length();
    return PpToken.Kind.STRING;
  }

  /** A string may span lines, as docstrings in interface files do. */
  private PpToken.Kind quoted(Location location) {
    char quote = text.charAt(at);
    boolean oneLine = quote == '\'' || inDirective || (skipping && !isInterface);
    int end = at + 1;
    while (end < text.length()
        && text.charAt(end) != quote
        && !(oneLine && text.charAt(end) == '\n')) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (end < text.length() && text.charAt(end) == quote) {
      at = end + 1;
      return quote == '"' ? PpToken.Kind.STRING : PpToken.Kind.CHARACTER;
    }
    if (!oneLine && !skipping) {
      throw new FatalError(location, "this string has no closing quote");
    }
    at++;
    return PpToken.Kind.OTHER;
  }

  private @Nullable String punctuator(char c) {
    int single = SINGLES.indexOf(c);
    if (single >= ALONE && peek(1) != ' ' && !isNameCharacter(peek(1))) {
      for (String candidate : PUNCTUATORS) {
        if (candidate.charAt(0) == c
            && text.startsWith(candidate, at)
            && !text.startsWith("%##", at)) {
          at += candidate.length();
          return candidate;
        }
      }
      String digraph = digraph(c, peek(1), peek(2));
      if (digraph != null) {
        at += digraph.equals("##") ? 4 : 2;
        return digraph;
      }
    }
    at++;
    return single < 0 ? null : SINGLE_TEXTS[single];
  }

  /** {@code <%name} is a macro in a template's arguments, and {@code <::} is never a bracket. */
  private static @Nullable String digraph(char first, char second, char third) {
    return switch (first << 16 | second) {
      case '<' << 16 | '%' -> isNameCharacter(third) ? null : "{";
      case '%' << 16 | '>' -> "}";
      case '<' << 16 | ':' -> third == ':' ? null : "[";
      case ':' << 16 | '>' -> "]";
      case '%' << 16 | ':' -> third == '%' ? "##" : "#";
      default -> null;
    };
  }
}
