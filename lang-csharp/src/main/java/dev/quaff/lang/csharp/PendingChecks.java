package dev.quaff.lang.csharp;

import dev.quaff.ir.text.CodeText;
import dev.quaff.spi.proxy.ProxyContext;
import dev.quaff.spi.proxy.ProxyText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the code of a typemap throw the exception that its call may have left. Any call can leave
 * one.
 */
final class PendingChecks {
  private final ProxyContext context;
  private final String check;

  PendingChecks(ProxyContext context) {
    this.context = context;
    this.check = "\n" + context.bridgeName() + ".SWIGPendingException.Check();";
  }

  /**
   * The code is a block, which may have something before and after it. The {@code excode} attribute
   * may be null.
   */
  String add(String code, @Nullable String excode) {
    int open = nextBrace(code, 0);
    if (open < 0) {
      // No statement can stand outside a block.
      return code.replace("$excode", excode == null ? "" : excode);
    }
    String own = excode == null ? check : excode;
    if (code.contains("$excode") || own.isBlank()) {
      return code.replace("$excode", own);
    }
    int end = blockEnd(code, open);
    ProxyText.Body body =
        new ProxyText.Body(List.of(), code.substring(open, end), List.of(own.strip()), List.of());
    return code.substring(0, open)
        + context.render("proxy_body", body).strip()
        + code.substring(end);
  }

  private static int blockEnd(String code, int open) {
    int depth = 0;
    for (int at = open; at >= 0; at = nextBrace(code, at + 1)) {
      depth += code.charAt(at) == '{' ? 1 : -1;
      if (depth == 0) {
        return at + 1;
      }
    }
    return code.length();
  }

  /** The index of the next brace that is in no comment or literal, or -1. */
  private static int nextBrace(String code, int start) {
    int at = start;
    while (at < code.length()) {
      if (code.charAt(at) == '{' || code.charAt(at) == '}') {
        return at;
      }
      at = Math.max(at + 1, Math.max(CodeText.commentEnd(code, at), CodeText.literalEnd(code, at)));
    }
    return -1;
  }
}
