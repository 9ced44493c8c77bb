package dev.quaff.lang.csharp;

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
   * The code is a block, which may have something before it. The {@code excode} attribute may be
   * null.
   */
  String add(String code, @Nullable String excode) {
    String own = excode == null || excode.isBlank() ? check : excode;
    int open = code.indexOf('{');
    if (code.contains("$excode") || open < 0) {
      return code.replace("$excode", own);
    }
    return code.substring(0, open)
        + context
            .render(
                "proxy_body",
                new ProxyText.Body(
                    List.of(), code.substring(open).strip(), List.of(own.strip()), List.of()))
            .strip();
  }
}
