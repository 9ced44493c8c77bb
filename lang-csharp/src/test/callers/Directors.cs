using System;
using static Checks;

class Doubler : Listener {
  public static readonly InvalidOperationException Refusal = new InvalidOperationException("refused");

  public override string greet(string name) => base.greet(name) + "😀";
  public override Point moved(Point point) => point.x < 0 ? null : new Point { x = point.x + 1 };
  public override void fail() => base.fail();

  public override int count(int start) {
    if (start < 0) throw Refusal;
    return 2 * start;
  }
}

class Hider : Listener {
  public new string greet(string name) => "hidden";
}

static class Directors {
  static void Main() {
    using (Listener doubler = new Doubler(), plain = new Hider()) {
      Same("hello é😀", m.call_greet(doubler, "é"));
      Same("hello you", m.call_greet(plain, "you"));
      Same(3, m.call_moved(doubler, 2));
      Fails<ArgumentNullException>("is null", () => m.call_moved(doubler, -1));
      Fails<ArgumentException>("from C++", () => m.call_fail(doubler));
      Fails<ApplicationException>("pure virtual", () => m.call_count(plain, 1));
      Same(Doubler.Refusal, Fails<InvalidOperationException>("refused", () => m.call_count(doubler, -1)));
      Same(2, m.unwindings());
    }
    Same(0, m.live_listeners());

    var hub = new Hub();
    Apart(() => hub.keep(new Doubler()));
    Collect();
    Apart(() => Same(8, hub.ask(4)));
    for (int round = 0; round < 20; round++) Same(2 * round, hub.ask_on_thread(round));
    Apart(hub.drop);
    CollectUntil(() => m.live_listeners() == 0);
  }
}
