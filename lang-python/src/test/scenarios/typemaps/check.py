import m
from helpers import raises

assert (m.named(1, 2), m.applied(1), m.cleared(1)) == (104, 102, -1)
assert m.measure("Ab") == 67 and m.frees() == 1
raises(TypeError, m.measure, 5)
assert m.frees() == 2
assert m.dot((1.0, 2.0), (3.0, 4.0)) == 11
assert m.describe(0) == "described of describe is char const *, argument 2"
assert (m.optional(), m.optional(1), m.room(), m.unwrap()) == (77, 1, "21 degrees", 8)
shelf = m.Shelf()
assert shelf.find()[0].id == 3 and shelf.find()[1] == "found"

raises(ValueError, m.square, 0)
assert str(raises(OSError, m.risky, 1)) == "risky(int) failed"
assert m.root(9) == 3 and m.Child().half(8) == 4 and m.Base().half(20) == 10
for call, argument in (m.root, -1), (m.root, 1e6), (m.Child().half, 0), (m.Child().half, 20):
    assert "Contract violation" in str(raises(RuntimeError, call, argument))
