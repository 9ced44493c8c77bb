using System;
using System.Diagnostics;

// Prints the best time of each kind of call, in nanoseconds.
static class Calls {
  const int Rounds = 40, Count = 20000;

  static int Drop(Point made) {
    made.Dispose();
    return 1;
  }

  static void Time(string kind, double expected, Func<double> round) {
    double best = double.MaxValue;
    for (int left = Rounds; left > 0; left--) {
      var watch = Stopwatch.StartNew();
      double sum = round();
      best = Math.Min(best, watch.ElapsedTicks * 1e9 / Stopwatch.Frequency);
      if (sum != expected * Count) throw new Exception(kind);
    }
    Console.WriteLine(kind + "=" + best / Count);
  }

  static void Main() {
    var p = new Point(3.0, 4.0);
    var v = Doubles.Repeat(0.5, 100);
    Time("no arguments", 0, () => { double sum = 0; for (int i = 0; i < Count; i++) api.nothing(); return sum; });
    Time("two ints", 3, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += api.add(1, 2); return sum; });
    Time("six numbers", 21, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += api.mix(1, 2.0, 3, 4.0f, 5, 6); return sum; });
    Time("string", 12, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += api.echo("hello, world").Length; return sum; });
    Time("vector", 50, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += api.total(v); return sum; });
    Time("method", 25, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += p.dot(p); return sum; });
    Time("field", 3, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += p.x; return sum; });
    Time("construction", 1, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += Drop(new Point(1.0, 2.0)); return sum; });
    Time("return by value", 1, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += Drop(p.twice()); return sum; });
    Time("overload", 4, () => { double sum = 0; for (int i = 0; i < Count; i++) sum += api.kind("text"); return sum; });
  }
}
