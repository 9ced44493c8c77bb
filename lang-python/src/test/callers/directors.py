import gc

import m
from helpers import raises


class Doubler(m.Listener):
    def greet(self, name):
        return super().greet(name) + "😀"

    def count(self, start):
        if start < 0:
            raise KeyError("refused")
        return 2 * start

    def moved(self, point):
        result = m.Point()
        result.x = point.x + 1
        return result

    def fail(self):
        super().fail()


doubler = Doubler()
assert m.call_greet(doubler, "é") == "hello é😀"
assert m.call_moved(doubler, 2) == 3
raises(ValueError, m.call_fail, doubler)
raises(KeyError, m.call_count, doubler, -1)
assert m.unwindings() == 1
del doubler

hub = m.Hub()
hub.keep(Doubler())
gc.collect()
assert hub.ask(4) == 8 and hub.ask_on_thread(5) == 10
hub.drop()
gc.collect()
assert m.live_listeners() == 0
