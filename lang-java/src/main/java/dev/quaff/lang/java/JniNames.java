package dev.quaff.lang.java;

import java.util.Locale;

/**
 * The names by which the JVM finds native methods: "Resolving Native Method Names" in JNI's
 * specification.
 */
final class JniNames {
  private JniNames() {}

  static String of(String packageName, String className, String method) {
    return "Java_"
        + escape(packageName.isEmpty() ? className : packageName + "." + className)
        + "_"
        + escape(method);
  }

  private static String escape(String name) {
    StringBuilder escaped = new StringBuilder(name.length() + 8);
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c == '_' || c == '.') {
        escaped.append(c == '_' ? "_1" : "_");
      } else if (c < 0x80 && Character.isLetterOrDigit(c)) {
        escaped.append(c);
      } else {
        escaped.append(String.format(Locale.ROOT, "_0%04x", (int) c));
      }
    }
    return escaped.toString();
  }
}
