package dev.quaff.ir.expr;

import java.util.Set;

/** Gathers the keywords of a fundamental type, in any order, into the type's one spelling. */
public final class BuiltinSpelling {
  private static final Set<String> KEYWORDS =
      Set.of(
          "void",
          "bool",
          "_Bool",
          "char",
          "short",
          "int",
          "long",
          "signed",
          "unsigned",
          "float",
          "double",
          "_Complex",
          "__int128",
          "__int8",
          "__int16",
          "__int32",
          "__int64");

  private String sign = "";
  private String size = "";
  private String base = "";
  private boolean complex;

  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word) || word.startsWith("_BitInt(");
  }

  /** Adds a keyword, and tells whether it agrees with those before it. */
  public boolean add(String keyword) {
    boolean agrees;
    switch (keyword) {
      case "signed", "unsigned" -> {
        agrees = sign.isEmpty();
        sign = keyword;
      }
      case "short" -> {
        agrees = size.isEmpty();
        size = keyword;
      }
      case "long" -> {
        agrees = size.isEmpty() || size.equals("long");
        size = size.isEmpty() ? "long" : "long long";
      }
      case "_Complex" -> {
        agrees = !complex;
        complex = true;
      }
      default -> {
        agrees = base.isEmpty();
        base = keyword;
      }
    }
    return agrees;
  }

  public boolean isEmpty() {
    return sign.isEmpty() && size.isEmpty() && base.isEmpty() && !complex;
  }

  @Override
  public String toString() {
    if (complex) {
      return (size.isEmpty() ? "" : size + " ") + (base.isEmpty() ? "double" : base) + " _Complex";
    }
    boolean integer = base.isEmpty() || base.equals("int");
    String core = size.isEmpty() ? base : integer ? size : size + " " + base;
    boolean showSign = sign.equals("unsigned") || (!sign.isEmpty() && base.equals("char"));
    return (showSign ? sign + " " : "") + (core.isEmpty() ? "int" : core);
  }
}
