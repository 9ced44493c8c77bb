import java.nio.file.Paths;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

public class Modern {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    values();
    functions();
    Tank tank = new Tank();
    Checks.same(41, tank.litres());
    Checks.same(20.5, tank.half());
    Tank.Gauge gauge = tank.gauge();
    Checks.same(12, gauge.getLevel());
    Checks.same(3.0, tank.scaled(2));
    Checks.same(1, new IntHolder().low_bit());
    Checks.same(3, new IntHolder().rest());
    Checks.fails(RuntimeException.class, "rest", () -> new RealHolder().rest());
    Checks.same(7, m.PORT_ECHO);
    Checks.same(true, m.passed(Grade.PASS));
  }

  private static void values() {
    Checks.same(Optional.of(4), m.halved(8));
    Checks.same(Optional.empty(), m.halved(7));
    Checks.same("nobody", m.or_nobody(Optional.empty()));
    Checks.same("Ada", m.or_nobody(Optional.of("Ada")));
    Point point = new Point();
    point.setX(3);
    Checks.same(3, m.same_point(Optional.of(point)).get().getX());
    Settings settings = new Settings();
    settings.setLimit(Optional.of(5));
    Checks.same(Optional.of(5), settings.getLimit());

    for (Object cell : new Object[] {null, 1, 1.5, "a"}) {
      Checks.same(cell, m.same_cell(cell));
    }
    Checks.same(2, m.index_of(1.0));
    Checks.fails(IllegalArgumentException.class, "Point", () -> m.same_cell(point));
    Checks.same("ok", m.measured().get1());
    Checks.same(9, m.head(new Reading(9, "x")));

    Checks.same(3.5, m.total(new double[] {1, 2.5}));
    int[] numbers = {1, 2};
    m.double_all(numbers);
    Checks.same(new int[] {2, 4}, numbers);
    Checks.same(new double[] {0.5, 1.5}, m.halves());
    Checks.same("é😀", m.tail("aé😀"));
    Checks.same(Paths.get("a/b.log"), m.as_log(Paths.get("a/b.txt")));

    Checks.same(Duration.ofMillis(-1500), m.doubled(Duration.ofMillis(-750)));
    Checks.same(Duration.ofMinutes(1), m.as_real(Duration.ofMinutes(1)));
    Checks.fails(IllegalArgumentException.class, "whole", () -> m.as_real(Duration.ofMillis(500)));
    Checks.same(Instant.ofEpochSecond(86500), m.next_day(Instant.ofEpochSecond(100)));
  }

  private static void functions() {
    Checks.same(18, m.twice(number -> number * 3, 2));
    Checks.same(9, m.twice(m.adder(4), 1));
    Checks.fails(IndexOutOfBoundsException.class, "negative", () -> m.adder(4).call(-1));
    Checks.fails(ArithmeticException.class, "zero", () -> m.twice(number -> 1 / number, 0));
    Checks.same(4, m.visited((point, word) -> point.setX(word.length())));
    int[] presses = {0};
    Button button = new Button();
    Checks.same(null, button.getAction());
    button.setAction(() -> presses[0]++);
    Checks.collect();
    Checks.same(true, button.press());
    Checks.same(1, presses[0]);
  }
}
