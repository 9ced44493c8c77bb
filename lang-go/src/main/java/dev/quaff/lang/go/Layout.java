package dev.quaff.lang.go;

import dev.quaff.spi.CodeLayout;

/** Indents Go code as gofmt does. */
final class Layout {
  private Layout() {}

  /** Drops empty lines, and puts one between declarations. */
  static String of(String code) {
    if (code.contains("`")) {
      // The lines of a raw string must stay as they are.
      return code;
    }
    StringBuilder text = new StringBuilder();
    boolean afterComment = false;
    for (String line : CodeLayout.indent(code, false).lines().toList()) {
      String bare = line.stripLeading();
      int depth = (line.length() - bare.length()) / 2;
      if (depth == 0 && !afterComment && !text.isEmpty() && !bare.startsWith("}")) {
        text.append('\n');
      }
      boolean isLabel = bare.startsWith("case ") || bare.startsWith("default:");
      text.append("\t".repeat(isLabel ? Math.max(0, depth - 1) : depth)).append(bare).append('\n');
      afterComment = bare.startsWith("//");
    }
    return text.toString();
  }
}
