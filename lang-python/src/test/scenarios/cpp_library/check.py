import collections.abc

import m
from helpers import raises

person = m.Person()
person.age, person.height = 30, 170
assert (person.age, person.height, person.name) == (30, 170, "Ada") and not hasattr(person, "get_age")
raises(AttributeError, setattr, person, "name", "other")

assert [type(m.make_shape(sides)) for sides in (0, 4, 5)] == [m.Circle, m.Square, m.Shape]
assert m.old_circle().thisown and m.same_shared(m.Shared()).value == 3
assert isinstance(m.Ints(), collections.abc.MutableSequence) and m.Ints([4, 5]).index(5) == 1
assert m.same_wide("a\0\U0001F600") == m.same_text("a\0\U0001F600") == "a\0\U0001F600" and m.fill() == "full"
raises(TypeError, m.same_text, None)
assert m.conjugate(1 + 2j) == 1 - 2j
assert str(raises(IndexError, m.too_long)) == "long"

out = m.ostringstream()
m.print_to(out << 1 << " " << 2.5 << m.endl)
assert out.str() == "1 2.5\nC++" and m.read_from(m.istringstream("42")) == 42
