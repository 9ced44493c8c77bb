package dev.quaff.cli;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Where a run's time goes. A stage that runs twice, as under {@code -auto}, counts both times. */
final class Timings {
  private final Map<String, Long> nanoseconds = new LinkedHashMap<>();
  private long last = System.nanoTime();

  /** Gives a stage the time since the last one ended. */
  void ended(String stage) {
    long now = System.nanoTime();
    nanoseconds.put(stage, nanoseconds.getOrDefault(stage, 0L) + now - last);
    last = now;
  }

  void print(PrintStream out) {
    long total = nanoseconds.values().stream().mapToLong(Long::longValue).sum();
    nanoseconds.put("total", total);
    nanoseconds.forEach(
        (stage, time) ->
            out.println(
                String.format(
                    Locale.ROOT,
                    "%-11s %8.1f ms %4.0f%%",
                    stage,
                    time / 1e6,
                    100.0 * time / total)));
  }
}
