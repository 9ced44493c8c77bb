package dev.quaff.ir.type;

/** Turns types into parts of C identifiers, with the spellings that interface files rely on. */
public final class Mangler {
  /** Comes between the name of an overloaded function and what tells it from the others. */
  public static final String OVERLOAD = "__SWIG_";

  private Mangler() {}

  /** The part after {@code SWIGTYPE}: {@code Ns::Class *} gives {@code _p_Ns__Class}. */
  public static String descriptor(Type type) {
    StringBuilder name = new StringBuilder("_");
    append(type, name, false);
    return name.toString();
  }

  /**
   * The same, but it shows a {@code (void)} and no function's const. {@link OpaqueNames} has the
   * names that SWIG gives to opaque classes.
   */
  public static String className(Type type) {
    StringBuilder name = new StringBuilder("_");
    append(type, name, true);
    return name.toString();
  }

  private static void append(Type type, StringBuilder name, boolean forClass) {
    Type inner = Types.inner(type);
    if (inner != null) {
      if (type instanceof Type.MemberPointer member) {
        append(member.owner(), name.append("m_"), forClass);
        name.append("__");
      } else if (type instanceof Type.Array array) {
        appendText(array.size().toString(), name.append("a_"));
        name.append("__");
      } else if (type instanceof Type.Qualified qualified) {
        name.append(qualified.isConst() ? "q_const__" : "q_volatile__");
      } else {
        name.append(type instanceof Type.Reference ref ? ref.rvalue() ? "z_" : "r_" : "p_");
      }
      append(inner, name, forClass);
    } else if (type instanceof Type.Callable callable) {
      name.append(callable.suffix().isConst() && !forClass ? "q_const__f_" : "f_");
      name.append(callable.suffix().reference().replace("&", "r_"));
      name.append(forClass && callable.suffix().saysVoid() ? "void" : "");
      String separator = "";
      for (Parameter parameter : callable.parameters()) {
        append(parameter.type(), name.append(separator), forClass);
        separator = "_";
      }
      append(callable.result(), name.append("__"), forClass);
    } else {
      appendText(type.key().replace("< ", "T ").replace(" >", " t"), name);
    }
  }

  private static void appendText(String text, StringBuilder name) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int special = "*&()[]-+".indexOf(c);
      name.append(isWordPart(c) ? c : special >= 0 ? "pRfFaAnP".charAt(special) : '_');
    }
  }

  /** For function and fragment names: {@code unsigned int} gives {@code unsigned_SS_int}. */
  public static String identifier(String text) {
    String plain = text.strip().replace("::", "_");
    StringBuilder name = new StringBuilder();
    for (int at = 0; at < plain.length(); at++) {
      char c = plain.charAt(at);
      int special = "<>,*&()[]".indexOf(c);
      if (isWordPart(c)) {
        name.append(c);
      } else if (special >= 0) {
        name.append("_S").append("lgcmApPbB".charAt(special)).append('_');
      } else if (!Character.isWhitespace(c)) {
        name.append("_S").append(Integer.toHexString(c)).append('_');
      } else if (isWordPart(plain.charAt(at - 1)) && isWordPart(plain.charAt(at + 1))) {
        name.append("_SS_");
      }
    }
    return name.toString();
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** The end of a name from its last {@link #OVERLOAD} on, or the empty string if it has none. */
  public static String overloadSuffix(String name) {
    int at = name.lastIndexOf(OVERLOAD);
    return at < 0 ? "" : name.substring(at);
  }
}
