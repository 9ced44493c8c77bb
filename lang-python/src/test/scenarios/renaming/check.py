import m
from helpers import raises

assert (m.RED, m.Base().get_total_size(), m.Open(), m.taken_(), m.second()) == (0, 1, 5, 6, 7)
assert (m.Base().by_text("x"), m.Base().find(1), m.Child().by_text("x")) == (2, 3, 4)
assert (m.pad(1, 2), m.short_call(1), m._lambda(_from=3)) == (3, 2, 3)
raises(TypeError, m.pad, 1)
assert not any(hasattr(m, name) for name in ("helper", "too_late", "later", "lib_open"))
