/** Prints the best time of each kind of call, in nanoseconds. */
public final class Calls {
  private static final int ROUNDS = 100;
  private static final int CALLS = 20_000;

  private interface Round {
    double run();
  }

  private static int drop(Point made) {
    made.delete();
    return 1;
  }

  private static void time(String kind, double expected, Round round) {
    long best = Long.MAX_VALUE;
    for (int left = ROUNDS; left > 0; left--) {
      long start = System.nanoTime();
      double sum = round.run();
      best = Math.min(best, System.nanoTime() - start);
      if (sum != expected * CALLS) throw new AssertionError(kind);
    }
    System.out.println(kind + "=" + (double) best / CALLS);
  }

  public static void main(String[] arguments) {
    System.loadLibrary("api");
    Point p = new Point(3.0, 4.0);
    Doubles v = new Doubles(100, 0.5);
    time("no arguments", 0, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) api.nothing(); return sum; });
    time("two ints", 3, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += api.add(1, 2); return sum; });
    time("six numbers", 21, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += api.mix(1, 2.0, 3, 4.0f, (short) 5, 6); return sum; });
    time("string", 12, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += api.echo("hello, world").length(); return sum; });
    time("vector", 50, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += api.total(v); return sum; });
    time("method", 25, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += p.dot(p); return sum; });
    time("field", 3, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += p.getX(); return sum; });
    time("construction", 1, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += drop(new Point(1.0, 2.0)); return sum; });
    time("return by value", 1, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += drop(p.twice()); return sum; });
    time("overload", 4, () -> { double sum = 0; for (int i = 0; i < CALLS; i++) sum += api.kind("text"); return sum; });
  }
}
