package dev.quaff.frontend.parse;

import dev.quaff.frontend.lex.PpToken;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words of compilers' extensions and of attributes, which the grammar is spared. */
final class Extensions {
  /** Words that say nothing about a binding. */
  private static final Set<String> NOISE =
      Set.of(
          "__extension__",
          "__restrict",
          "__restrict__",
          "register",
          "__cdecl",
          "__stdcall",
          "__fastcall",
          "__thiscall",
          "__vectorcall",
          "__clrcall",
          "__regcall",
          "_cdecl",
          "_stdcall",
          "_Noreturn",
          "_Nullable",
          "_Nonnull",
          "_Null_unspecified",
          "__unaligned",
          "__ptr32",
          "__ptr64",
          "__sptr",
          "__uptr",
          "__w64",
          "_Imaginary",
          "constinit",
          "__constinit");

  /** Words that say nothing about a binding, and neither does the list that follows them. */
  private static final Set<String> NOISE_WITH_ARGUMENTS =
      Set.of(
          "__attribute__",
          "__attribute",
          "__declspec",
          "_declspec",
          "alignas",
          "_Alignas",
          "_Pragma",
          "__pragma",
          "asm",
          "__asm",
          "__asm__");

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("__const", "const"),
          Map.entry("__const__", "const"),
          Map.entry("__volatile", "volatile"),
          Map.entry("__volatile__", "volatile"),
          Map.entry("__signed", "signed"),
          Map.entry("__signed__", "signed"),
          Map.entry("__inline", "inline"),
          Map.entry("__inline__", "inline"),
          Map.entry("__forceinline", "inline"),
          Map.entry("__interface", "struct"),
          Map.entry("__auto_type", "auto"),
          Map.entry("_Thread_local", "thread_local"),
          Map.entry("__thread", "thread_local"),
          Map.entry("_Static_assert", "static_assert"),
          Map.entry("__complex__", "_Complex"));

  private static final Set<String> TYPEOF =
      Set.of(
          "typeof", "typeof_unqual", "__typeof", "__typeof__", "__typeof_unqual__", "__decltype");

  /** With their operands, these name types. */
  private static final Set<String> TYPE_OPERATORS =
      Set.of(
          "_BitInt",
          "__underlying_type",
          "__bases",
          "__direct_bases",
          "__decay",
          "__remove_cv",
          "__remove_cvref",
          "__remove_const",
          "__remove_pointer",
          "__remove_reference",
          "__remove_reference_t",
          "__remove_extent",
          "__add_pointer",
          "__add_lvalue_reference",
          "__add_rvalue_reference",
          "__make_signed",
          "__make_unsigned");

  private Extensions() {}

  /** Whether a token may be one that this class is about. Nearly none is. */
  static boolean mayConcern(PpToken token) {
    return switch (token.text().isEmpty() ? ' ' : token.text().charAt(0)) {
      case '_', '[' -> true;
      case 'a', 'c', 'r', 't' ->
          NOISE.contains(token.text())
              || NOISE_WITH_ARGUMENTS.contains(token.text())
              || TYPEOF.contains(token.text())
              || token.is("restrict");
      default -> false;
    };
  }

  private static boolean isAt(List<PpToken> source, int at, String text) {
    return at < source.size() && source.get(at).is(text);
  }

  /** The index after the group that opens at {@code open}, or else {@code otherwise}. */
  private static int groupEnd(List<PpToken> source, int open, int otherwise) {
    String opener = source.get(open).text();
    String closer = opener.equals("[") ? "]" : ")";
    int depth = 0;
    for (int at = open; at < source.size() && !(depth < 2 && isAt(source, at, ";")); at++) {
      depth += isAt(source, at, opener) ? 1 : isAt(source, at, closer) ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return otherwise;
  }

  /** The index after an attribute or the like that starts at {@code at}, or else {@code at}. */
  static int noiseEnd(List<PpToken> source, int at, boolean cplusplus) {
    PpToken token = source.get(at);
    if (!token.isIdentifier()) {
      return token.is("[") && isAt(source, at + 1, "[") ? groupEnd(source, at, at) : at;
    } else if (NOISE.contains(token.text())
        || (!cplusplus && token.is("restrict"))
        || (token.is("_Atomic") && !isAt(source, at + 1, "("))) {
      return at + 1;
    } else if (!NOISE_WITH_ARGUMENTS.contains(token.text())) {
      return at;
    }
    int open =
        isAt(source, at + 1, "volatile") || isAt(source, at + 1, "__volatile__") ? at + 2 : at + 1;
    return isAt(source, open, "(") ? groupEnd(source, open, at) : at;
  }

  /**
   * The index after a type such as {@code _BitInt(8)}, which is taken as one word; or else {@code
   * at}.
   */
  static int typeEnd(List<PpToken> source, int at) {
    return isAt(source, at + 1, "(") && TYPE_OPERATORS.contains(source.get(at).text())
        ? groupEnd(source, at + 1, at)
        : at;
  }

  /** The standard word for a token. */
  static String standard(List<PpToken> source, int at) {
    String text = source.get(at).text();
    if (!source.get(at).isIdentifier()) {
      return text;
    }
    // A plain "typeof" is a keyword only in some dialects, so it may also be a function's name.
    boolean isOperator =
        isAt(source, at + 1, "(")
            && (text.equals("_Atomic") || TYPEOF.contains(text))
            && !(text.equals("typeof") && isDeclared(source, groupEnd(source, at + 1, at)));
    return isOperator ? "decltype" : SYNONYMS.getOrDefault(text, text);
  }

  private static boolean isDeclared(List<PpToken> source, int end) {
    return isAt(source, end, ";")
        || isAt(source, end, "{")
        || (isAt(source, end, "const") && isDeclared(source, end + 1));
  }
}
