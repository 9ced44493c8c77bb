using System.Reflection;
using static Checks;

static class Spelling {
  static void Main() {
    Same<object>(0.5, spelling.RATIO);
    Same<object>(1, spelling.START);
    Same(true, typeof(Base).GetMethod("hidden", BindingFlags.NonPublic | BindingFlags.Instance).IsPrivate);
    Same(true, typeof(Derived).GetMethod("value").IsFinal);
    Same(3, new Handle().value());
    Same(5, new Handle().count());
    Same<object>(int.MinValue, spelling.TOP_BIT);
    Same(2, new Numbers(c: new[] {1, 2})[1]);
    Same(typeof(Derived), typeof(Derived).GetMethod("twin", BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).ReturnType);

    Same(1L << 41, spelling.doubled(1L << 40));

    Same(6, spelling.echo(Count: 6));

    var dial = new Dial();
    Same(false, typeof(Dial).GetProperty("level").CanWrite);
    Same(2, dial.both);
    Same(3, dial.Dial_);
    Same(4, dial.lock_());
    Same(4, dial._lock());
    dial.DropDial();
    Same(12, Gauge.Marks);
  }
}
