import gc

import _m
import m
from helpers import raises

for number, kind in enumerate([IndexError, ValueError, MemoryError, RuntimeError, RuntimeError]):
    raises(kind, m.fail, number)
assert m.cvar.cleanups == 5
assert str(raises(IndexError, m.fail, 0)) == "index" and str(raises(RuntimeError, m.Fragile)) == "in a constructor"
assert raises(m.Problem, m.declared, True).code == 3 and raises(RuntimeError, m.declared, False).args == (4,)
assert issubclass(m.Special, Exception)

member, reference = m.Owner().part, m.Owner().get()
gc.collect()
assert (member.value, reference.value, m.cvar.alive) == (7, 7, 2)
del member, reference
assert m.cvar.alive == 0

raises(ValueError, m.by_reference, None)
raises(TypeError, m.by_reference, m.Owner())
raises(ValueError, _m.Part_value_get, None)
raises(TypeError, getattr, m.Part.__new__(m.Part), "value")
raises(ValueError, setattr, m.Owner(), "part", None)

part = m.make()
assert part.thisown
m.destroy(part)
assert not part.thisown
part = m.Part()
_m.delete_Part(part)
raises(ValueError, getattr, part, "value")
for sink in m.take, m.consume:
    part = m.give()
    assert sink(part) == 7 and m.cvar.alive == 0
    raises(ValueError, getattr, part, "value")
    raises(RuntimeError, sink, m.Owner().part)

token = m.mint(5)
assert m.spend(token) == 5 and token.value() == -1
token = m.mint(6)
assert m.hand_over(token) == 6
raises(ValueError, token.value)

counted = m.Counted()
assert counted.count == 1
del counted
assert m.cvar.alive == 0

assert m.length(2.5) == 2.5
raises(TypeError, m.length, "explicit")

shared = m.Owner().shared()
assert m.cvar.alive == 1

# The object goes while the error is on its way up.
raises(IndexError, lambda: [m.Watcher(), m.fail(0)])
assert m.cvar.calm_endings == 1

edges = [sign * 2**power + step for sign in (-1, 1) for power in range(66) for step in (-1, 0, 1)]
for bits in 8, 16, 32, 64:
    for name, least in ("i", -2**(bits - 1)), ("u", 0):
        same = getattr(m, f"same_{name}{bits}")
        for value in edges:
            if least <= value < least + 2**bits:
                assert same(value) == value
            else:
                raises(OverflowError, same, value)
