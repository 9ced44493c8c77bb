import m
from helpers import raises

assert (m.ANSWER, m.BIG, m.NARROWED, m.NAME, m.LETTER, m.HALF) == (42, 2**64 - 1, 2, "quaff", "q", 0.5)
assert (m.RED, m.GREEN, m.BLUE, m.after(m.GREEN)) == (0, 5, 6, 6)
assert m.renamed() == 1 and not any(hasattr(m, name) for name in ("original", "hidden", "NOT_CONSTANT"))

assert m.same_byte(255) == 255 and m.same_wide(-2**63) == -2**63 and m.same_float(float("inf")) == float("inf")
raises(OverflowError, m.same_byte, 256)
raises(OverflowError, m.same_byte, -1)
raises(OverflowError, m.same_wide, 2**63)
raises(OverflowError, m.same_float, 1e300)
assert str(raises(TypeError, m.twice, 1.5)) == "in method 'twice', argument 1 of type 'int'"
raises(TypeError, m.twice)
raises(TypeError, m.twice, 1, 2)
raises(TypeError, m.twice, 1, x=2)
assert m.twice(x=4) == 8

m.cvar.counter += 1
m.cvar.motto = "second"
m.cvar.motto = "third"
assert (m.cvar.counter, m.cvar.motto, m.fixed) == (2, "third", 2)
raises(AttributeError, setattr, m.cvar, "fixed", 3)
raises(AttributeError, getattr, m.cvar, "missing")

p = m.flip(m.Point(2, 3))
assert (p.x, p.y, p.sum(), p.area, p.thisown) == (3, 2, 5, 6, True)
raises(AttributeError, setattr, p, "area", 1)
raises(ValueError, m.flip, None)

node, other = m.Node(), m.Node()
node.label, node.text, node.flag, node.next, node.cells = "abcd", "é", 1, other, other.cells
assert (node.label, node.text, node.flag, other.thisown) == ("abcd", "é", 1, False) and node.next.this == other.this
raises(TypeError, setattr, node, "label", "abcde")

outer = m.Outer()
outer.inner.depth, outer.whole, outer.level = 9, 65, m.HIGH
assert (outer.inner.depth, outer.part, outer.level, type(outer.inner)) == (9, "A", 1, m.Outer_inner)

assert m.divide(7, 2) == [3, 1] and m.halve(3) == 1.5
assert m.apply(m.twice_pointer, 4) == m.apply(m.twice, 4) == 8
assert m.duplicate("añ") == "añ" and m.duplicate(None) is None
word = "".join(["ab", "c"])
m.shout(word)
assert word == "abc"
assert m.sum_to_zero(1) == 1 and m.sum_to_zero(1, 2, 3) == 6
