using System;
using static Checks;

static class Modern {
  static void Main() {
    Values();
    Functions();
    var tank = new Tank();
    Same(41, tank.litres());
    Same(20.5, tank.half());
    Tank.Gauge gauge = tank.gauge();
    Same(12, gauge.level);
    Same(3.0, tank.scaled(2));
    Same(1, new IntHolder().low_bit());
    Same(3, new IntHolder().rest());
    Fails<ApplicationException>("rest", () => new RealHolder().rest());
    Same(7, m.PORT_ECHO);
    Same(true, m.passed(Grade.PASS));
  }

  static void Values() {
    Same(4, m.halved(8));
    Same(null, m.halved(7));
    Same("nobody", m.or_nobody(null));
    Same("Ada", m.or_nobody("Ada"));
    Same(3, m.same_point(new Point { x = 3 }).x);
    Same(null, m.same_point(null));
    Same(5, new Settings { limit = 5 }.limit);

    foreach (var cell in new object[] { null, 1, 1.5, "a" }) Same(cell, m.same_cell(cell));
    Same(2, m.index_of(1.0));
    Fails<ArgumentException>("Point", () => m.same_cell(new Point()));
    Same(Tuple.Create(3, "ok"), m.measured());
    Same(9, m.head(Tuple.Create(9, "x")));

    Same(3.5, m.total(new[] { 1, 2.5 }));
    int[] numbers = { 1, 2 };
    m.double_all(numbers);
    Same("2 4", string.Join(" ", numbers));
    Same(1.5, m.halves()[1]);
    Same("é😀", m.tail("aé😀"));
    Same("a/é.log", m.as_log("a/é.txt"));

    Same(TimeSpan.FromSeconds(-1.5), m.doubled(TimeSpan.FromMilliseconds(-750)));
    Same(TimeSpan.FromMinutes(1), m.as_real(TimeSpan.FromMinutes(1)));
    Fails<ArgumentException>("whole", () => m.as_real(TimeSpan.FromSeconds(0.5)));
    var day = new DateTime(2020, 2, 28, 0, 0, 0, DateTimeKind.Utc);
    Same(day.AddDays(1), m.next_day(day));
  }

  static void Functions() {
    Same(18, m.twice(number => number * 3, 2));
    Same(9, m.twice(m.adder(4), 1));
    Fails<ArgumentOutOfRangeException>("negative", () => m.adder(4)(-1));
    Fails<DivideByZeroException>("", () => m.twice(number => 1 / number, 0));
    Same(4, m.visited((point, word) => point.x = word.Length));
    int presses = 0;
    var button = new Button();
    Same(null, button.action);
    Apart(() => button.action = () => presses++);
    Collect();
    Same(true, button.press());
    Same(1, presses);
  }
}
