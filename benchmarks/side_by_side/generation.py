"""Whole runs of each generator: the time from start to exit, and the peak memory."""

from __future__ import annotations

from pathlib import Path

from .bench import CALLS, QUAFF, Cost, Table, generators, run, workload

HEADERS: dict[str, list[str]] = {"tinyxml2.h": ["-c++"], "sqlite3.h": []}


def measure(arguments: list[str], folder: Path, rounds: int, alone: bool = False) -> dict[str, Cost]:
    """Each generator's quickest run. They take turns, so that they share any noise."""
    best: dict[str, Cost] = {}
    for _ in range(rounds):
        for number, (name, command) in enumerate(generators().items()):
            if command and (name == QUAFF or not alone):
                out = folder / f"{arguments[0]}{number}".lstrip("-")
                out.mkdir(exist_ok=True)
                cost = run([*command, "-o", out / "wrap.cxx", *arguments], folder)
                best[name] = min(cost, best.get(name, cost), key=lambda each: each.seconds)
    return best


def table() -> Table:
    return Table("Generation", [name for name in generators() if name != QUAFF])


def add(rows: Table, name: str, costs: dict[str, Cost], memory: bool = False) -> None:
    rows.add(f"{name}, s", {generator: cost.seconds for generator, cost in costs.items()})
    if memory:
        rows.add(f"{name}, MB", {generator: cost.megabytes for generator, cost in costs.items()})


def usual(work: Path) -> Table:
    rows = table()
    add(rows, "Python, 25 lines", measure(["-python", "-c++", f"-I{CALLS}", str(CALLS / "api.i")], work, 30))
    for header, flags in HEADERS.items():
        if Path("/usr/include", header).exists():
            (work / "real.i").write_text(f'%module real\n%include "/usr/include/{header}"\n')
            add(rows, f"Python, `{header}`", measure(["-python", *flags, "real.i"], work, 3))
    for variant, suffix in ("plain", ""), ("shared", " with `%shared_ptr`"):
        for language in "Python", "Java":
            costs = measure([f"-{language.lower()}", "-c++", "api.i"], workload(300, variant, work), 1 if suffix else 4)
            add(rows, f"{language}, 300 classes{suffix}", costs)
    return rows


def large(work: Path) -> Table:
    rows, arguments = table(), ["-python", "-c++", "api.i"]
    costs = measure(arguments, workload(3000, "plain", work), 1)
    add(rows, "Python, 3,000 classes", costs, memory=True)
    ours, tenth = costs[QUAFF], measure(arguments, workload(300, "plain", work), 2, alone=True)[QUAFF]
    print(f"\nTen times the classes take Quaff {ours.seconds / tenth.seconds:.1f} times the time,",
          f"and {ours.megabytes / tenth.megabytes:.1f} times the memory.")
    return rows
