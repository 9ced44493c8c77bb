using System;
using System.Collections.Generic;
using System.Linq;
using System.Numerics;
using static Checks;

static class Proxies {
  static void Main() {
    var square = new flat.Square();
    Shape shape = square;
    Same(4, shape.corners());
    Same(2, square.kind());
    Same(1, shape.kind());
    Same(Shape.Style.Line.DASHED, shape.style.line);
    INamed named = square;
    Same("named", shapes.name_of(named));
    Same(new Complex(-2, 1), shapes.turned(new Complex(1, 2)));

    var counted = new Counted();
    using (shapes.again(counted)) Same(2, counted.uses);
    Same(1, counted.uses);

    IList<int> vector = new Vector(new[] { 1, 2, 3 });
    vector.Insert(1, 9);
    vector.Remove(2);
    Same("1 9 3", string.Join(" ", vector));
    Fails<ArgumentOutOfRangeException>("index", () => vector.RemoveAt(3));
    Fails<InvalidOperationException>("modified", () => {
      foreach (int number in vector) vector.Add(number);
    });

    var linked = new Linked(new[] { 1, 3 });
    var middle = linked.AddAfter(linked.First, 2);
    Same(middle, linked.Last.Previous);
    Same(middle.GetHashCode(), linked.Find(2).GetHashCode());
    linked.Remove(middle);
    linked.AddFirst(middle);
    linked.RemoveLast();
    Same("2 1", string.Join(" ", linked));
    Same(null, linked.First.Previous);

    ISet<string> words = new Words { "b", "a", "c" };
    words.IntersectWith(new[] { "a", "b", "z" });
    Same(true, words.SetEquals(new[] { "b", "a", "a" }));
    IDictionary<string, int> counts = new Counts { { "a", 1 }, { "b", 2 } };
    counts["a"] += 10;
    Same(13, counts.Sum(entry => entry.Value));
  }
}
