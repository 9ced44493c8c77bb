import m
from helpers import raises

box, real = m.IntBox(), m.DoubleBox()
box.set(4)
real.set(1.5)
assert (box.fetch(), box.scaled(), real.scaled(), box.size(), real.size()) == (4, 8, 4.5, 4, 8)
assert repr(box.as_double()) == "4.0" and m.unbox(box) == 4
raises(ValueError, box.set, -1)
raises(TypeError, m.unbox, real)

assert (m.Plain.which(), m.Pointer.pointer(), m.ConstPointer.const_pointer(), m.Character.character()) == (0, 1, 2, 3)
assert m.Three.count(1, 2.5, "c") == 3
raises(TypeError, m.Three.count, 1, 2.5)

derived = m.IntDerived()
derived.set(5)
assert derived.twice() == 10 and m.unbox(derived) == 5
assert repr((m.larger(1, 2), m.larger(1.5, 1))) == "(2, 1.5)"
