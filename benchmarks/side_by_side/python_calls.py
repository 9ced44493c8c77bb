"""Python calls through Quaff's default binding and through its peers, in one process."""

from __future__ import annotations

import importlib
import sys
import timeit
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Optional

from .bench import CALLS, COMPILE, PEERS, PYTHON_HEADERS, QUAFF, Table, Word, generators, run

SETUP = ("nothing, add, mix, kind, echo, total, Point = m.nothing, m.add, m.mix, m.kind, m.echo, m.total, m.Point; "
         "p = Point(3.0, 4.0); v = [0.5] * 100")
ROUNDS, REPEATS, NUMBER = 40, 10, 500

# Each kind of call, and what it must give.
KINDS: dict[str, tuple[str, str]] = {
    "no arguments": ("nothing()", "result is None"),
    "two ints": ("add(1, 2)", "result == 3"),
    "six numbers": ("mix(1, 2.0, 3, 4.0, 5, 6)", "result == 21"),
    "string": ("echo('hello, world')", "result == 'hello, world'"),
    "list to vector": ("total(v)", "result == 50"),
    "method": ("p.dot(p)", "result == 25"),
    "field": ("p.x", "result == 3"),
    "construction": ("Point(1.0, 2.0)", "result.y == 2"),
    "return by value": ("p.twice()", "result.y == 8"),
    "overload": ("kind('text')", "result == 4"),
}


def build(name: str, folder: Path) -> Optional[str]:
    """The name of the module, or None if the peer is missing."""
    module, home = f"api_{name.lower()}", PEERS / name
    sources: list[Word]
    if name in generators():
        command = generators()[name]
        if not command:
            return None
        run([*command, "-python", "-c++", "-module", module, "-o", f"{module}.cxx", CALLS / "api.i"], folder)
        sources = [f"{module}.cxx", "-o", f"_{module}.so"]
    elif home.exists():
        # These are the flags that their own builds give.
        sources = ["-std=c++17", "-fvisibility=hidden", f"-I{home}/include", CALLS / "python" / f"{name}.cxx"]
        sources += ["-o", f"{module}.so"]
        if name == "nanobind":
            sources += ["-fno-strict-aliasing", "-fno-stack-protector", "-DNB_COMPACT_ASSERTIONS",
                        f"-I{home}/ext/robin_map/include", home / "src" / "nb_combined.cpp"]
    else:
        return None
    run([*COMPILE, PYTHON_HEADERS, *sources], folder)
    return module


def compare(work: Path) -> Table:
    rows = Table("Python call, ns", ["nanobind", "pybind11", "SWIG"])
    names = [QUAFF, *rows.peers]
    with ThreadPoolExecutor(2) as pool:
        built = list(pool.map(lambda name: build(name, work), names))
    sys.path.insert(0, str(work))
    modules = {name: importlib.import_module(module) for name, module in zip(names, built) if module}
    for kind, (call, expected) in KINDS.items():
        timers = {}
        for name, module in modules.items():
            exec(f"{SETUP}; result = {call}; assert {expected}, result", {"m": module})
            timers[name] = timeit.Timer("; ".join([call] * REPEATS), SETUP, globals={"m": module})
        # They take turns, so that they share any noise.
        times = [{name: timer.timeit(NUMBER) for name, timer in timers.items()} for _ in range(ROUNDS)]
        rows.add(kind, {name: min(each[name] for each in times) / (REPEATS * NUMBER) * 1e9 for name in timers})
    rows.add_mean()
    return rows
