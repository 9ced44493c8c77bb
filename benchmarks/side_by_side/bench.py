"""What all the comparisons share: the generators, running a process, and tables."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterable, Optional, Sequence, Union

HOME = Path(__file__).resolve().parent.parent
CALLS = HOME / "calls"
PEERS = HOME / "target" / "peers"
QUAFF = "Quaff"
COMPILE = ["g++", "-O2", "-DNDEBUG", "-w", "-shared", "-fPIC", "-idirafter", str(CALLS)]
PYTHON_HEADERS = f"-I{sysconfig.get_path('include')}"

Word = Union[str, Path]


def install_peers() -> None:
    run([sys.executable, "-m", "pip", "install", "--upgrade", "--target", PEERS, "swig", "pybind11", "nanobind"], HOME)


def generators() -> dict[str, Optional[list[Word]]]:
    """Each one's command, or None if it is missing."""
    debian, newer = shutil.which("swig"), PEERS / "swig" / "data"
    libraries = list(newer.glob("share/swig/*"))
    return {
        QUAFF: [HOME.parent / "quaff"],
        "SWIG": [debian] if debian else None,
        "PyPI's SWIG": ["env", f"SWIG_LIB={libraries[0]}", newer / "bin" / "swig"] if libraries else None,
    }


@dataclass
class Cost:
    seconds: float
    megabytes: float
    output: str


def run(command: Sequence[Word], folder: Path) -> Cost:
    """Runs a process, which must succeed. The memory is the peak of its resident set."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=subprocess.STDOUT)
        _, process.returncode, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        output.seek(0)
        if process.returncode:
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{output.read()[-3000:]}")
        return Cost(seconds, usage.ru_maxrss / 1024, output.read())


def workload(classes: int, variant: str, work: Path) -> Path:
    """The folder of a generated api.i and api.h."""
    folder = work / f"{variant}{classes}"
    if not folder.exists():
        source = HOME / "src/main/java/dev/quaff/benchmarks/Workload.java"
        run(["java", source, str(classes), variant, folder], work)
    return folder


def rounded(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


@dataclass
class Table:
    """Quaff's figure for each row, and each peer's with the ratio to it."""

    title: str
    peers: Sequence[str]
    rows: dict[str, dict[str, float]] = field(default_factory=dict)

    def add(self, row: str, figures: dict[str, float]) -> None:
        if not self.rows:
            self.show([self.title, QUAFF, *(cell for peer in self.peers for cell in (peer, "Ratio"))])
            print("|---" + "|--:" * (1 + 2 * len(self.peers)) + "|")
        self.rows[row] = figures
        cells = [row, rounded(figures[QUAFF])]
        for peer in self.peers:
            theirs = figures.get(peer)
            cells += [rounded(theirs), f"{figures[QUAFF] / theirs:.2f}"] if theirs else ["missing", ""]
        self.show(cells)

    def add_mean(self) -> None:
        rows = list(self.rows.values())
        means = {name: 1.0 for name in rows[0]}
        for row in rows:
            means = {name: mean * row[name] ** (1 / len(rows)) for name, mean in means.items()}
        self.add("Geometric mean", means)

    @staticmethod
    def show(cells: Iterable[str]) -> None:
        print("| " + " | ".join(cells) + " |", flush=True)
