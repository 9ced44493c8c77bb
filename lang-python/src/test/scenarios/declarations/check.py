import m
from helpers import raises

one, two = m.Money(1), m.Money(2)
assert one < two and two >= one and one != two and one == m.Money(1)
assert ((one + two).cents, (3 * two).cents, (-one).cents) == (3, 6, -1)
assert m.Money.Range is m.Money_Range and m.Money.Range().width == 1000

assert m.describe(width=3) == "3" and m.describe(count=2, name="a") == "a2" and m.describe("b", count=1) == "b1"
raises(TypeError, m.describe, height=1)
assert m.greet(times=2) == "all2"
assert m.answer() == 42
