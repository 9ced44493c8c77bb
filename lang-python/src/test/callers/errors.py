import m
from helpers import raises

assert "bad argument" in str(raises(ValueError, m.throw_invalid))
assert "too far" in str(raises(IndexError, m.throw_range))
assert "café 😀" in str(raises(RuntimeError, m.throw_runtime))
raises(RuntimeError, m.throw_unknown)
raises(ValueError, m.Box, -1)

assert m.guarded(1, "") == 1
raises(RuntimeError, m.guarded, -1, "thrown")
raises(TypeError, m.guarded, 1, 2)
assert m.cleanups() == 3

raises(ValueError, m.by_reference, None)
raises(ValueError, m.by_value, None)
raises(TypeError, m.by_reference, "box")
assert m.is_null(m.no_box())
box = m.Box(4)
m.Box.__swig_destroy__(box)
raises(ValueError, box.doubled)

assert m.next_byte(255) == 0
raises(OverflowError, m.next_byte, 256)
raises(OverflowError, m.same_int, 1 << 31)
