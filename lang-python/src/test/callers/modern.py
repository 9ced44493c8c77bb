import array
import gc
from datetime import datetime, timedelta, timezone
from pathlib import Path

import m
from helpers import raises

assert (m.halved(8), m.halved(7)) == (4, None)
assert (m.or_nobody(None), m.or_nobody("Ada")) == ("nobody", "Ada")
point = m.Point()
point.x = 3
assert m.same_point(point).x == 3 and m.same_point(None) is None
raises(TypeError, m.or_nobody, 1)
settings = m.Settings()
assert settings.limit is None
settings.limit = 5
assert settings.limit == 5

assert [m.same_cell(each) for each in (None, 1, 1.5, "a")] == [None, 1, 1.5, "a"]
assert [m.index_of(each) for each in (None, 1, 1.0, "a", 2**40)] == [0, 1, 2, 3, 2]
raises(TypeError, m.same_cell, point)
assert m.measured() == (3, "ok") and m.head((9, "x")) == 9
raises(TypeError, m.head, (9,))

assert m.total([1, 2.5]) == 3.5 and m.total(array.array("d", [4, 0.25])) == 4.25 and m.total(()) == 0
for numbers in [1, 2], array.array("i", [1, 2]):
    m.double_all(numbers)
    assert list(numbers) == [2, 4]
raises(TypeError, m.double_all, (1, 2))
raises(TypeError, m.double_all, array.array("d", [1]))
assert m.halves() == (0.5, 1.5)

assert m.tail("aé😀") == "é😀"
assert m.as_log(Path("a/é.txt")) == Path("a/é.log") and m.as_log("b") == Path("b.log")

assert m.doubled(timedelta(milliseconds=-750)) == timedelta(seconds=-1.5)
assert m.as_real(timedelta(minutes=1)) == timedelta(seconds=60)
raises(ValueError, m.as_real, timedelta(seconds=0.5))
assert m.next_day(datetime(2020, 2, 28, tzinfo=timezone.utc)) == datetime(2020, 2, 29, tzinfo=timezone.utc)

assert m.twice(lambda number: number * 3, 2) == 18
assert m.adder(4)(1) == 5 and m.twice(m.adder(4), 1) == 9
raises(IndexError, m.adder(4), -1)
raises(ZeroDivisionError, m.twice, lambda number: number // 0, 1)
raises(TypeError, m.twice, lambda number: "text", 1)
assert m.visited(lambda point, word: setattr(point, "x", len(word))) == 4
presses = []
button = m.Button()
assert not button.press() and button.action is None
button.action = lambda: presses.append(1)
gc.collect()
assert button.press() and presses == [1]

tank = m.Tank()
assert (tank.litres(), tank.half(), tank.gauge().level, tank.scaled(2)) == (41, 20.5, 12, 3.0)
assert isinstance(tank.gauge(), m.Tank.Gauge)
assert (m.IntHolder().low_bit(), m.IntHolder().rest()) == (1, 3)
assert not hasattr(m.RealHolder, "low_bit")
raises(TypeError, m.RealHolder().rest)
assert m.PORT_ECHO == 7 and m.passed(m.PASS)
