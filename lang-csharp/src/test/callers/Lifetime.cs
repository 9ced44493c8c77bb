using System;
using static Checks;

static class Lifetime {
  static Part kept;

  static void Main() {
    IsAliveUntilDropped(() => new Machine().part);
    IsAliveUntilDropped(() => new Machine().main_part());
    IsAliveUntilDropped(() => {
      using (var model = new Part()) return Parts.Repeat(model, 1)[0];
    });
    Apart(() => kept = new Machine().loose());
    CollectUntil(() => m.live_parts() == 0);

    Part part = m.make_part(3);
    Same(3, m.consume(part));
    Same(0, m.live_parts());
    Fails<NullReferenceException>("deleted", () => part.id++);
    Fails<ApplicationException>("not owned", () => m.consume(new Machine().part));

    Token token = m.make_token(5);
    Same(5, m.spend(token));
    Same(-1, token.value());
  }

  static void IsAliveUntilDropped(Func<Part> make) {
    Apart(() => kept = make());
    Collect();
    Same(1, m.live_parts());
    Apart(() => Same(7, kept.id));
    kept = null;
    CollectUntil(() => m.live_parts() == 0);
  }
}
