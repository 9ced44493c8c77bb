import _m
import m
from helpers import raises

row = m.Row()
assert (len(row), str(row), hash(row), row < row, _m.Row) == (3, "row", 42, True, m.Row)
m.Row.made = 5
assert m.made() == 5
assert m.whole(2.0) == 2 and (m.pick(2), m.pick(2.0)) == ("int", "double")
raises(TypeError, m.whole, 2.5)
assert isinstance(m.pair_of(1), m.Ints)

noted = m.Noted()
noted.note = 1
assert m.attributes_of(noted) == vars(noted) == {"note": 1}
