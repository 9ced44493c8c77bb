package dev.quaff.frontend;

import dev.quaff.frontend.source.Decoder;
import dev.quaff.ir.diag.FatalError;

/** What {@code frontend/fuzz} runs. Any input must give a model or a message. */
public final class Fuzzer {
  private Fuzzer() {}

  /** The length of the input chooses between C and C++, and a header and an interface. */
  public static void fuzzerTestOneInput(byte[] input) {
    Stages stages =
        new Stages(
            input.length % 2 == 0 ? "test.h" : "test.i",
            Decoder.decode(input),
            input.length % 8 > 1);
    try {
      stages.ir();
    } catch (FatalError error) {
      stages.diagnostics.fatal(error.location(), error.reason());
    }
  }
}
