public class Lifetime {
  private static Part kept;

  public static void main(String[] arguments) {
    System.loadLibrary("m");
    kept = new Machine().getPart();
    isAliveUntilDropped();
    kept = new Machine().main_part();
    isAliveUntilDropped();
    kept = element();
    isAliveUntilDropped();
    kept = new Machine().loose();
    Checks.collectUntil(() -> m.live_parts() == 0);

    Part part = m.make_part(3);
    Checks.same(3, m.consume(part));
    Checks.same(0, m.live_parts());
    Checks.fails(NullPointerException.class, "deleted", part::getId);
    Checks.fails(RuntimeException.class, "not owned", () -> m.consume(new Machine().getPart()));

    Token token = m.make_token(5);
    Checks.same(5, m.spend(token));
    Checks.same(-1, token.value());
  }

  private static Part element() {
    try (Part model = new Part()) {
      return new Parts(1, model).get(0);
    }
  }

  private static void isAliveUntilDropped() {
    Checks.collect();
    Checks.same(1, m.live_parts());
    Checks.same(7, kept.getId());
    kept = null;
    Checks.collectUntil(() -> m.live_parts() == 0);
  }
}
