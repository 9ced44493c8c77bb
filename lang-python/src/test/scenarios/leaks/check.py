"""A million calls of each kind must leave the C heap, Python's heap and reference counts as they were."""
import sys

import m

CALLS = 1_000_000
TEXT = "a text that is too long to be stored inline"


class Echo(m.Hook):
    def run(self, text):
        return text


class Broken(m.Hook):
    def run(self, text):
        raise KeyError(text)


point, line, shared, words, echo, broken = m.Point(), m.Line(), m.Shared(), m.Words([TEXT]), Echo(), Broken()
big = 10**6
WORKING = {
    "function": lambda: m.add(big, b=big),
    "method": lambda: point.dot(point),
    "field": lambda: (line.start.x, setattr(line, "label", TEXT)),
    "construction": lambda: (m.Point(), Echo()),
    "return by value": lambda: (point.twice(), m.opaque()),
    "output": lambda: m.split(big),
    "overload": lambda: m.kind(TEXT),
    "string": lambda: (m.echo(TEXT), m.first(TEXT, 0)),
    "vector": lambda: (m.same([TEXT]), list(words)),
    "shared": lambda: m.share(shared),
    "director": lambda: m.call(echo),
}
FAILING = {
    "count": lambda: m.add(),
    "later argument": lambda: m.echo(TEXT, TEXT),
    "after a copy": lambda: m.first(TEXT, None),
    "no overload": lambda: m.kind(point),
    "element": lambda: m.same([TEXT, big]),
    "constructor": lambda: m.Point(TEXT),
    "C++ exception": lambda: m.fail(TEXT),
    "Python exception": lambda: m.call(broken),
}


def repeat(call, count):
    failures = 0
    for _ in range(count):
        try:
            call()
        except (TypeError, RuntimeError, KeyError):
            failures += 1
    return failures


def usage():
    references = map(sys.getrefcount, (TEXT, big, point, line, echo, m.Point))
    return [m.heap_in_use() // 8, sys.getallocatedblocks(), *references]


for name, call in {**WORKING, **FAILING}.items():
    repeat(call, 100)
    before = usage()
    assert repeat(call, CALLS) == (CALLS if name in FAILING else 0), name
    growth = [now - then for now, then in zip(usage(), before)]
    assert max(map(abs, growth)) < CALLS / 1000, (name, growth)
