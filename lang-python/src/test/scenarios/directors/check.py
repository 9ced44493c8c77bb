import gc
import sys

import m
from helpers import raises


class Square(m.Shape):
    def area(self, scale=1):
        return 4 * scale

    def name(self):
        return "square " + super().name()

    def label(self, other):
        return "!" * 40

    def secret(self):
        return super().secret() + 1


class Broken(m.Shape):
    def area(self, scale):
        raise KeyError("from Python")

    def name(self):
        return 5

    def quiet(self):
        raise KeyError("nowhere to go")


square = Square()
assert (m.area_of(square), m.describe(square), square.reveal()) == (8, "square shape" + "!" * 40, 11)
assert m.same(square) is square and m.in_thread(square) == 4
raises(RuntimeError, m.Shape)
raises(RuntimeError, m.area_of, type("Lazy", (m.Shape,), {})())
assert raises(KeyError, m.area_of, Broken()).args == ("from Python",)
raises(TypeError, m.describe, Broken())

unraisable = []
sys.unraisablehook = lambda event: unraisable.append(event.exc_type)
assert m.call_quiet(Broken()) == 1 and unraisable == [KeyError]

gc.collect()
before = m.cvar.destroyed
keeper = m.Keeper()
keeper.adopt(Square())
gc.collect()
assert keeper.area() == 4 and m.cvar.destroyed == before
keeper.adopt(square.__disown__())
assert m.cvar.destroyed == before + 1
del keeper
raises(ValueError, m.area_of, square)


class Loud(m.Listener):
    def hear(self):
        return 11


speaker = m.Speaker()
speaker.listener = Loud()
gc.collect()
assert speaker.speak() == 11 and isinstance(speaker.listener, Loud)
del speaker
assert m.cvar.destroyed == before + 3
