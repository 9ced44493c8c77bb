import conveniences as m
from helpers import raises

assert m.divide(7, 2) == [3, 1]
assert m.last("naïveté") == "é"
assert m.pick(0) == 7
raises(IndexError, m.pick, 1)
assert m.first({"b": 2, "a": 1}) == ("a", 1)
assert dict(m.Index({"a": 1})) == {"a": 1}
assert m.cvar.whole == "a\0b\0"
assert m.scaled(3) == 30
raises(TypeError, m.scaled, "3")

bag = m.Bag([1, 1, 2])
assert bag.count(1) == 2 and 2 in bag
table = m.Table()
table[1] = 2
table[1] = 3
assert table.count(1) == 2

out = m.ostringstream()
m.greet(out)
assert out.str() == "hello"

holder = m.Holder()
holder.numbers = [1, 2]
assert list(holder.numbers) == [1, 2]

counted = m.Counted()
assert (counted.count, m.cvar.freed) == (1, 0)
del counted
assert m.cvar.freed == 1

assert m.Early().hidden_() == 5 and not hasattr(m.Early, "gone_")
assert m.token() == 8
assert m.Quiet.__name__ == "Quiet"
assert m.IntCell().get() == -3
