import m
from helpers import raises

assert m.shout("a") == "a!" and m.labels(["a", "b"]) == ("a", "b")
raises(TypeError, m.shout, 1)
assert m.warmer(1.5, 10) == [2.5, 12]
assert m.words(["a"]) == ("a!",) and m.numbered() == {1: "a!"}
raises(TypeError, m.words, [1])

assert m.twice(4) == 8 and "argument number 1" in str(raises(TypeError, m.twice, "a"))
assert "widget" in str(raises(TypeError, m.refuse, 1))
assert m.count(0, 0) == 2 and m.count_one(0) == -1
assert m.length("abc") == 3 and m.three() == 6
raises(ValueError, m.length, None)
assert m.is_boxed(m.boxed())

assert (m.counted("a\0c"), m.counted(7)) == (3, 7)
assert (m.bytes(b"\0\xff"), m.bytes(bytearray(3)), m.bytes("é")) == (2, 3, 2)
assert m.increment(1) == 2 and m.increment(None) is None
assert m.read_cell(m.increment(m.cell())) == 1
assert m.adder(2).call(3) == m.adder(2)(3) == 5

part = m.Part()
part.number = 4
assert m.next_part(part).number == 5 and m.part_name() == "Part"
assert m.borrow(part) == 4 and part.thisown
assert m.take(part) == 4 and not part.thisown
part = m.Part()
part.number = 6
assert m.steal(part) == 6 and not part.thisown

assert m.sum_of([1, 2]) == 3 and list(m.Chain()) == [1, 2, 3]
assert m.total(n for n in (1, 2)) == 3 and m.total(word for word in "ab") == -2
assert m.checked_total(iter([1, 2]), 2) == 6 and list(m.Ints({1: 0}.keys())) == [1]

numbers = m.Ints(range(5))
assert list(numbers.__getslice__(1, 3)) == [1, 2]
numbers.__setslice__(0, 2, [9])
numbers.__delslice__(3, 99)
assert list(numbers) == [9, 2, 3] and numbers.get_allocator()
assert list(m.Triple([1, 2, 3])) == [1, 2, 3] and m.Triple.size() == 3

row = m.IntRow(2, 7)
row.append(1)
del row[0]
assert list(row) == [7, 1] and list(row[1:]) == [1] and row.back() == 1
raises(IndexError, row.__getitem__, 2)

assert m.distance(3) == m.distance(m.Meters(3)) == 3 and m.padded(1) == 2 and m.conjugate(1j) == -1j
raises(TypeError, m.distance, "far")

mixed = m.Mixed()
assert (mixed.kind(), m.Mixed.kind(mixed), mixed.kind(0), m.Mixed.kind(0), m.Mixed.kind(mixed, "")) == (1, 1, 2, 2, 3)
raises(TypeError, m.Mixed.kind)
raises(OSError, m.exhaust)
assert m.capped(1, max_size=2, last=3) == m.capped(1, last=3, maxSize=2) == 17 and m.sized(unit_count=2) == 2
assert mixed.doubled() == 8 and m.cook().value == 5 and m.sized(width=2) == 2 and (m.pick(3), m.pick("")) == (3, -1)


class Subclass(m.Buffer):
    pass


for kind in m.Buffer, Subclass:
    buffer = kind()
    buffer.sink = m.Sink()
    del buffer
    assert (m.cvar.sinks_at_flush, m.cvar.sinks) == (1, 0)

assert "\nclass Part(object):\n" in open(m.__file__).read() and not hasattr(m, "object")
raises(AttributeError, setattr, m.Fixed(), "unknown", 1)
raises(AttributeError, setattr, m.Fixed, "unknown", 1)
