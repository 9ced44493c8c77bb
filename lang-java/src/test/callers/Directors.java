public class Directors {
  private static final IllegalStateException REFUSAL = new IllegalStateException("refused");

  static class Doubler extends Listener {
    @Override
    public String greet(String name) {
      return super.greet(name) + "😀";
    }

    @Override
    public int count(int start) {
      if (start < 0) {
        throw REFUSAL;
      }
      return 2 * start;
    }

    @Override
    public Point moved(Point point) {
      Point result = new Point();
      result.setX(point.getX() + 1);
      return point.getX() < 0 ? null : result;
    }

    @Override
    public void fail() {
      super.fail();
    }
  }

  public static void main(String[] arguments) {
    System.loadLibrary("m");
    try (Listener doubler = new Doubler();
        Listener plain = new Listener()) {
      Checks.same("hello é😀", m.call_greet(doubler, "é"));
      Checks.same("hello you", m.call_greet(plain, "you"));
      Checks.same(3, m.call_moved(doubler, 2));
      Checks.fails(NullPointerException.class, "is null", () -> m.call_moved(doubler, -1));
      Checks.fails(IllegalArgumentException.class, "from C++", () -> m.call_fail(doubler));
      Checks.fails(RuntimeException.class, "pure virtual", () -> m.call_count(plain, 1));
      try {
        m.call_count(doubler, -1);
        throw new AssertionError("the overrider's exception was lost");
      } catch (IllegalStateException error) {
        Checks.same(true, error == REFUSAL);
      }
      Checks.same(2, m.unwindings());
    }
    Checks.same(0, m.live_listeners());

    Hub hub = new Hub();
    hub.keep(new Doubler());
    Checks.collect();
    Checks.same(8, hub.ask(4));
    for (int round = 0; round < 20; round++) {
      Checks.same(2 * round, hub.ask_on_thread(round));
    }
    hub.drop();
    Checks.collectUntil(() -> m.live_listeners() == 0);
  }
}
