"""Calls from Lua, Java, C# and Go. One caller runs against each binding, and prints its times."""

from __future__ import annotations

import shutil
from pathlib import Path
from time import monotonic
from typing import Callable, Optional

from .bench import CALLS, COMPILE, QUAFF, Table, Word, generators, run

BY_HAND = "By hand"
AGAIN = "SWIG again"
# A shared machine has slow spells of several seconds, so the turns must outlast one.
LEAST_TURNS, LEAST_SECONDS = 8, 60

# Builds in a folder with a generator, or by hand if there is none, and gives the command that runs the caller.
Builder = Callable[[Optional[list[Word]], Path], list[Word]]


def lua(generator: Optional[list[Word]], folder: Path) -> list[Word]:
    if generator:
        run([*generator, "-lua", "-c++", "-o", "wrap.cxx", CALLS / "api.i"], folder)
    else:
        shutil.copy(CALLS / "lua" / "by_hand.cxx", folder / "wrap.cxx")
    run([*COMPILE, "-I/usr/include/lua5.4", "wrap.cxx", "-o", "api.so"], folder)
    return ["lua5.4", CALLS / "lua" / "calls.lua"]


def java(generator: Optional[list[Word]], folder: Path) -> list[Word]:
    include = Path(shutil.which("javac") or "").resolve().parent.parent / "include"
    if generator:
        run([*generator, "-java", "-c++", "-o", "wrap.cxx", CALLS / "api.i"], folder)
    else:
        shutil.copy(CALLS / "java" / "ByHand.java", folder)
        shutil.copy(CALLS / "java" / "by_hand.cxx", folder / "wrap.cxx")
    run([*COMPILE, "-fno-strict-aliasing", f"-I{include}", f"-I{include}/linux", "wrap.cxx", "-o", "libapi.so"], folder)
    run(["javac", "-d", ".", CALLS / "java" / "Calls.java", *folder.glob("*.java")], folder)
    return ["java", "-Djava.library.path=.", "Calls"]


def csharp(generator: Optional[list[Word]], folder: Path) -> list[Word]:
    if generator:
        run([*generator, "-csharp", "-c++", "-o", "wrap.cxx", CALLS / "api.i"], folder)
    else:
        shutil.copy(CALLS / "csharp" / "ByHand.cs", folder)
        shutil.copy(CALLS / "plain.cxx", folder / "wrap.cxx")
    run([*COMPILE, "wrap.cxx", "-o", "libapi.so"], folder)
    run(["mcs", "-optimize", "-out:calls.exe", CALLS / "csharp" / "Calls.cs", *folder.glob("*.cs")], folder)
    return ["env", "LD_LIBRARY_PATH=.", "LC_ALL=C", "mono", "calls.exe"]


def go(generator: Optional[list[Word]], folder: Path) -> list[Word]:
    package = folder / "api"
    package.mkdir()
    (folder / "go.mod").write_text("module calls\n\ngo 1.19\n")
    shutil.copy(CALLS / "go" / "calls.go", folder)
    for name in ["api.h"] if generator else ["api.h", "plain.h", "plain.cxx", "go/by_hand.go"]:
        shutil.copy(CALLS / name, package)
    if generator:
        run([*generator, "-go", "-intgosize", "64", "-c++", "-o", "wrap.cxx", CALLS / "api.i"], package)
    run(["go", "build", "-buildvcs=false", "-o", "calls", "."], folder)
    return ["./calls"]


def compare(title: str, tool: str, builder: Builder, work: Path) -> Table:
    rows = Table(f"{title} call, ns", ["SWIG", BY_HAND])
    if not shutil.which(tool):
        print(f"{title}: {tool} is missing")
        return rows
    callers = {}
    for name in QUAFF, *rows.peers:
        if name == BY_HAND or generators()[name]:
            folder = work / builder.__name__ / name.replace(" ", "")
            folder.mkdir(parents=True)
            callers[name] = builder(generators().get(name), folder), folder
    if "SWIG" in callers:
        callers[AGAIN] = callers["SWIG"]
    best: dict[str, dict[str, float]] = {}
    turns, end = 0, monotonic() + LEAST_SECONDS
    while turns < LEAST_TURNS or monotonic() < end:
        turns += 1
        for name, (command, folder) in callers.items():
            for kind, time in (line.split("=") for line in run(command, folder).output.splitlines()):
                times = best.setdefault(kind, {})
                times[name] = min(float(time), times.get(name, float(time)))
    for kind, times in best.items():
        rows.add(kind, times)
    rows.add_mean()
    if AGAIN in callers:
        noise = max(max(times[AGAIN] / times["SWIG"], times["SWIG"] / times[AGAIN]) for times in best.values())
        print(f"\nSWIG's binding, timed against itself, gives ratios of up to {noise:.2f}.")
    return rows
