import inspect
import types

import _m
import m
from helpers import raises

a = m.Vec(2)
assert ((a + a).x, (-a).x, a(5), m.peek(a), m.length(a), m.Origin().x) == (4, -2, 10, 2, 2, 0)
assert a == m.Vec(2) and a != m.Vec(3) and a != "other" and a and not m.Vec(0)
raises(TypeError, lambda: a + "text")
same = a
a += 3
assert a is same and a.x == 5 and m.Number().to_int() == 7

both = m.Both()
assert (both.root, both.left, both.right, m.right_of(both), m.root_of(both)) == (1, 2, 3, 3, 31)
assert isinstance(both, m.Root) and m.Left(both).left == 2
raises(TypeError, m.right_of, m.Left())

for unconstructible in m.Abstract, m.StillAbstract, m.NoDefault:
    raises(AttributeError, unconstructible)
assert m.Concrete().f() == 5 and m.Inherits(1).thisown and (m.Shown().secret(1), m.Shown().secret()) == (2, 0)
assert not hasattr(m.Hidden, "secret")

m.Statics().count = 4
assert m.Statics.count == m.cvar.Statics_count == _m.Statics_count_get() == 4
assert (m.Statics.LIMIT, m.Statics.ONE) == (9, 1) and m.Statics.same(m.Statics.Wide_TOP) == 2**63
assert m.Outer().inner.depth == m.Inner().depth == 2 and not hasattr(m, "Skipped")

picked = [m.pick(value) for value in (1, 2**40, 1.5, True, "x", m.Right(), both)]
assert picked == ["int", "long long", "double", "bool", "text", "Root", "Left"], picked
assert "pick(Root *)" in str(raises(TypeError, m.pick, []))
assert (m.literal(1), m.literal(1, 2), m.literal(1, c=False)) == (22, 4, 21)
assert (m.computed(), m.computed(a), m.computed(a, 2)) == (36, 45, 10)
assert str(inspect.signature(m.literal)) == "(a, b=20, c=True)"

handle = m.Handle()
handle.value = 8
assert handle.doubled() == 16 and m.through(handle.target, m.member_pointer()) == 8

# The classes are ordinary, and their members are native.
assert isinstance(vars(m.Target)["doubled"], types.MethodDescriptorType)
assert isinstance(vars(m.Target)["value"], types.GetSetDescriptorType)
assert _m.Target_doubled(m.Target()) == _m.Target_doubled(_m.new_Target()) == 12
m.Target.tripled = lambda self: 3 * self.value
original = m.Target.__init__
m.Target.__init__ = lambda self, value: (original(self), setattr(self, "value", value))[0]
patched = m.Target(5)
patched.note = "any attribute"
assert patched.tripled() == 15


class Mixed(m.Vec, m.Right):
    def __init__(self):
        m.Vec.__init__(self, 9)
        m.Right.__init__(self)


assert (m.peek(Mixed()), m.right_of(Mixed())) == (9, 3)
alias = m.Vec(1)
alias.this = a.this
assert alias.x == 5 and "proxy of <Swig Object of type 'geo::Vec *'" in repr(alias)
