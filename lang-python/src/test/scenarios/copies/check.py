import array
import copy

import m
from helpers import raises

plain = m.Plain()
plain.name, plain.note = "first", "kept"
twin = copy.copy(plain)
plain.name = "changed"
assert (twin.name, twin.note, twin.thisown) == ("first", "kept", True)
assert copy.copy(copy.copy(m.Counted())).generation == 2

shared = m.Shared()
twin = copy.copy(shared)
shared.value = 1
assert twin.value == 0


class Mine(m.Plain):
    pass


assert type(copy.copy(Mine())) is Mine
unique = m.Unique()
for unsafe in unique, m.as_base(unique), m.Owner(), m.Hidden():
    raises(TypeError, copy.copy, unsafe)
assert list(copy.copy(m.Doubles([1, 2]))) == [1, 2]

assert m.last(array.array("d", [1, 2.5])) == 2.5 and m.last(array.array("i", [1, 2])) == 2
assert m.last(memoryview(array.array("d", [1, 2, 3, 4]))[::2]) == 3
assert m.maybe().name == "maybe" and m.maybe().thisown
assert [(each.name, each.thisown) for each in m.several()] == [("maybe", True)]
