import pickle

import m
from helpers import raises

point = m.Point()
point.x, point.note = 3, "kept"
copy = pickle.loads(pickle.dumps(point))
assert (m.x_of(copy), copy.note, copy.thisown) == (3, "kept", True) and copy.this != point.this

point.tag = b"\xffb"
assert point.tag == b"\xffb" and m.rest(b"a\xfe") == b"\xfe"
raises(TypeError, setattr, point, "tag", b"too long")
assert m.outputs() == [None, 1, 2]
