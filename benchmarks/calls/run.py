#!/usr/bin/env python3
"""Times Python calls through Quaff's default binding and through `swig -builtin -O`, side by side."""

from __future__ import annotations

import argparse
import importlib
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import timeit
from pathlib import Path
from types import ModuleType

HERE = Path(__file__).resolve().parent
GENERATORS = {"quaff": [str(HERE.parent.parent / "quaff")], "swig": ["swig", "-builtin", "-O"]}
SETUP = "add, kind, echo, total, Point = m.add, m.kind, m.echo, m.total, m.Point; p = Point(3.0, 4.0); v = [0.5] * 100"

# Each kind of call, and what it must give.
KINDS: dict[str, tuple[str, str]] = {
    "function": ("add(1, 2)", "result == 3"),
    "method": ("p.dot(p)", "result == 25"),
    "field": ("p.x", "result == 3"),
    "construction": ("Point(1.0, 2.0)", "result.y == 2"),
    "return by value": ("p.twice()", "result.y == 8"),
    "overload": ("kind('text')", "result == 4"),
    "string": ("echo('hello, world')", "result == 'hello, world'"),
    "list to vector": ("total(v)", "result == 50"),
}


def build(name: str, folder: Path) -> ModuleType:
    module, wrapper = f"api_{name}", folder / f"{name}.cxx"
    subprocess.run([*GENERATORS[name], "-python", "-c++", "-module", module, "-o", wrapper, HERE / "api.i"], check=True)
    flags = ["-O2", "-DNDEBUG", "-w", "-shared", "-fPIC", f"-I{HERE}", f"-I{sysconfig.get_path('include')}"]
    subprocess.run(["g++", *flags, wrapper, "-o", folder / f"_{module}.so"], check=True)
    return importlib.import_module(module)


def measure(modules: list[ModuleType], call: str, expected: str, rounds: int) -> list[float]:
    """The best time of one call in each module, in nanoseconds. They take turns, so that they share any noise."""
    repeats, number = 10, 2000
    timers = []
    for module in modules:
        exec(f"{SETUP}; result = {call}; assert {expected}, result", {"m": module})
        timers.append(timeit.Timer("; ".join([call] * repeats), SETUP, globals={"m": module}))
    times = [[timer.timeit(number) for timer in timers] for _ in range(rounds)]
    return [min(column) / (repeats * number) * 1e9 for column in zip(*times)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=60)
    rounds = parser.parse_args().rounds
    if not shutil.which("swig"):
        print("swig is missing, so there is nothing to compare with: apt-get install swig", file=sys.stderr)
        return 1
    with tempfile.TemporaryDirectory() as folder:
        sys.path.insert(0, folder)
        modules = [build(name, Path(folder)) for name in GENERATORS]
        print("| Call | Quaff, ns | `swig -builtin -O`, ns | Ratio |\n|---|--:|--:|--:|")
        ratios = []
        for kind, (call, expected) in KINDS.items():
            ours, theirs = measure(modules, call, expected, rounds)
            ratios.append(ours / theirs)
            print(f"| {kind} | {ours:.0f} | {theirs:.0f} | {ratios[-1]:.2f} |", flush=True)
        print(f"| geometric mean | | | {statistics.geometric_mean(ratios):.2f} |")
    return 0


if __name__ == "__main__":
    sys.exit(main())
