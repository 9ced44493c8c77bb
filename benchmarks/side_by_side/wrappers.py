"""What a Python wrapper costs to compile, to store and to import."""

from __future__ import annotations

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .bench import COMPILE, PYTHON_HEADERS, QUAFF, Table, generators, run, workload

IMPORT = """
import time
start = time.perf_counter()
import api
print(time.perf_counter() - start)
assert api.Thing1(2).weight() == 2
"""


def build(classes: int, work: Path, optimise: str, rounds: int) -> dict[str, tuple[Path, float]]:
    """Each binding's folder, and its best time to compile. The two compile at once, so that they share any noise."""
    source = workload(classes, "plain", work)

    def one(name: str) -> tuple[Path, float]:
        folder = source / name
        folder.mkdir(exist_ok=True)
        run([*(generators()[name] or []), "-python", "-c++", "-o", folder / "wrap.cxx", "api.i"], source)
        flags = [optimise, "-s", f"-I{source}", PYTHON_HEADERS]
        return folder, run([*COMPILE, *flags, "wrap.cxx", "-o", "_api.so"], folder).seconds

    names = [name for name in (QUAFF, "SWIG") if generators()[name]]
    with ThreadPoolExecutor() as pool:
        results = [list(pool.map(one, names)) for _ in range(rounds)]
    return {name: min(each[at] for each in results) for at, name in enumerate(names)}


def weight(work: Path) -> Table:
    rows, built = Table("Python wrapper, 100 classes", ["SWIG"]), build(100, work, "-O2", 3)
    for row, file in ("Source, MB", "wrap.cxx"), ("Stripped library, MB", "_api.so"):
        rows.add(row, {name: (folder / file).stat().st_size / 1e6 for name, (folder, _) in built.items()})
    rows.add("`g++ -O2`, s", {name: seconds for name, (_, seconds) in built.items()})
    return rows


def importing(work: Path) -> Table:
    """The first import writes the bytecode, so the best is one that reads it."""
    rows, built = Table("Python module, 300 classes", ["SWIG"]), build(300, work, "-O1", 1)
    times: dict[str, list[float]] = {name: [] for name in built}
    for _ in range(100):
        for name, (folder, _) in built.items():
            times[name].append(float(run([sys.executable, "-E", "-c", IMPORT], folder).output) * 1e3)
    rows.add("Import, ms", {name: min(each) for name, each in times.items()})
    return rows
