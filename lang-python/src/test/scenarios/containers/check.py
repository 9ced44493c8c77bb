import itertools

import m
from helpers import raises

assert m.total([1, 2]) == m.total((3,)) == m.total(range(3)) == m.total(m.Ints([1, 2])) == 3
raises(TypeError, m.total, [1, "2"])
raises(TypeError, m.total, "12")
raises(OverflowError, m.total, [2**40])
for size in range(10):
    numbers = [3**power - 2 for power in range(size)]
    assert m.total(numbers) == sum(numbers)
    for at in range(size):
        assert m.total(numbers[:at] + [2**30] + numbers[at + 1:]) == sum(numbers) - numbers[at] + 2**30
        raises(TypeError, m.total, numbers[:at] + [None] + numbers[at + 1:])
raises(TypeError, m.grow, [1])
values = m.Ints(2, 7)
m.grow(values)
assert list(values) == [7, 7, 9] and values[-1] == values.pop() == 9 and 7 in values
raises(IndexError, values.__getitem__, 2)
raises(IndexError, m.Ints().pop)
raises(IndexError, m.Ints().back)

bounds = [None, -7, -2, 0, 1, 4, 7]
for part in itertools.starmap(slice, itertools.product(bounds, bounds, [None, 2, -1, -3])):
    for kind, items in (m.Ints, [0, 1, 2, 3, 4]), (m.Words, list("abcde")):
        ours, theirs = kind(items), list(items)
        assert list(ours[part]) == theirs[part]
        ours[part] = theirs[part] = theirs[part][::-1] + ([] if part.step else items[:1])
        assert list(ours) == theirs
        del ours[part], theirs[part]
        assert list(ours) == theirs
raises(ValueError, values.__setitem__, slice(None, None, 2), [1, 2, 3])

growing = m.Ints([1])
for value in growing:
    if value < 100:
        growing.append(value + 1)
assert len(growing) == 100 and next(iter(m.Ints([5]))) == 5
raises(ValueError, growing.erase, values.begin())

assert list(m.Bools([True, False])) == [True, False] and m.Bools([True])[0] is True
assert m.same_grid([[1], [], (2, 3)]) == ((1,), (), (2, 3))
items = m.Items([m.Item(1)])
items.append(m.Item(2))
assert [item.id for item in items] == [1, 2] and m.Items([m.Item(3)])[0].id == 3
raises(TypeError, items.resize, 5)

queue = m.Queue([1.5])
queue.push_front(0.5)
assert list(queue) == [0.5, 1.5] and m.same_triple([1, 2, 3]) == (1, 2, 3) and list(m.Triple()) == [0, 0, 0]
raises(TypeError, m.same_triple, [1, 2])
assert m.same_entry(m.Entry("a", 1)) == m.same_entry(["a", 1]) == tuple(m.Entry("a", 1)) == ("a", 1)

counts = m.same_counts({"b": 2, "a": 1})
counts["c"] = 3
del counts["b"]
assert counts.items() == [("a", 1), ("c", 3)] and dict(counts) == counts.asdict() and "a" in counts
assert m.same_table({1: 0.5}) == {1: 0.5} and m.Many([(1, 2), (1, 3)]).count(1) == 2
assert list(m.Sorted({3, 1})) == sorted(m.Hashed([1, 3, 3])) == [1, 3] and list(m.Bag([2, 1, 2])) == [1, 2, 2]

dog = m.puppy()
zoo = m.Animals([dog, None])
assert m.legs(dog) == zoo[0].legs == 4 and zoo[1] is None and m.nobody() is None
assert m.owners(m.Animal()) == 1 and m.owners(None) == 0
del dog
assert [animal and animal.legs for animal in zoo] == [4, None]
