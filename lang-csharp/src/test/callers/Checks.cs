using System;
using System.Threading;

// What the callers check with.
static class Checks {
  public static void Same<T>(T expected, T actual) {
    if (!Equals(expected, actual)) throw new Exception("expected " + expected + ", but got " + actual);
  }

  public static T Fails<T>(string message, Action action) where T : Exception {
    try {
      action();
    } catch (T error) {
      Same(typeof(T), error.GetType());
      if (!error.Message.Contains(message)) throw new Exception("expected the message " + message, error);
      return error;
    }
    throw new Exception("expected " + typeof(T));
  }

  // Mono scans stacks conservatively, so what must become garbage is made on a thread that then ends.
  public static void Apart(ThreadStart action) {
    var thread = new Thread(action);
    thread.Start();
    thread.Join();
  }

  public static void Collect() {
    for (int round = 0; round < 3; round++) {
      GC.Collect();
      GC.WaitForPendingFinalizers();
    }
  }

  public static void CollectUntil(Func<bool> done) {
    for (int round = 0; !done(); round++) {
      if (round == 100) throw new Exception("something was never collected");
      Collect();
      Thread.Sleep(round);
    }
  }
}
