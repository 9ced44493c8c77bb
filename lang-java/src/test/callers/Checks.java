import java.util.Objects;
import java.util.function.BooleanSupplier;

/** What the callers check with. */
final class Checks {
  interface Action {
    void run() throws Exception;
  }

  private Checks() {}

  static void same(Object expected, Object actual) {
    if (!Objects.deepEquals(expected, actual)) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
  }

  static void fails(Class<?> type, String message, Action action) {
    try {
      action.run();
    } catch (Exception error) {
      same(type, error.getClass());
      if (!String.valueOf(error.getMessage()).contains(message)) {
        throw new AssertionError("expected the message " + message, error);
      }
      return;
    }
    throw new AssertionError("expected " + type);
  }

  @SuppressWarnings({"deprecation", "removal"})
  static void collect() {
    for (int round = 0; round < 3; round++) {
      System.gc();
      System.runFinalization();
    }
  }

  static void collectUntil(BooleanSupplier done) {
    for (int round = 0; !done.getAsBoolean(); round++) {
      if (round == 100) {
        throw new AssertionError("something was never collected");
      }
      collect();
    }
  }
}
