using System;
using System.IO;
using static Checks;

// What SWIG 4.2 to 4.5 added.
static class Newer {
  class Exact : Sink {
    public override int take(string text) { return text == "a\0b" ? 1 : 0; }
  }

  static void Main() {
    Same(true, File.ReadAllText("Token.cs").Contains("#pragma warning disable 1591"));
    Same(true, typeof(IDisposable).IsAssignableFrom(typeof(Named)));
    Same(9, new moved.Far().miles);
    Same(true, new Numbers().IsEmpty);
    Same(1L << 41, newer.twice(1L << 40));
    Same("given4", newer.describe());
    Same("x10", newer.describe(token: new Token(), tone: Tone.LOW, label: "x"));

    Same(4, newer.count_text("a\0\u00e9"));
    Same(-1, newer.count_text(null));
    Same(2, newer.count_reversed("ab"));
    Same(5, newer.last_byte(new byte[] {0, 5}));
    newer.memmove(newer.memory(), new byte[] {1, 0, 2});
    Same("01-00-02", BitConverter.ToString(newer.cdata(newer.memory(), 3)));
    Same("b", newer.last_argument(new[] {"a", "b"}));
    Same(1, newer.feed(new Exact()));

    var token = new Token();
    Same(7, newer.peek(token));
    Same(7, newer.consume(token));
    Fails<NullReferenceException>("deleted", () => token.id = 1);
    newer.kept().Dispose();
    Same(7, newer.kept().id);

    Step step = newer.adder(3);
    Same(4, step.call(1));
    Same(5, newer.apply_to_two(step));
    Same(20, newer.apply_to_two(new Step.Call(value => 10 * value)));
  }
}
