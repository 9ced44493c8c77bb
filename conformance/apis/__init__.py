"""Reads the API of a binding from its generated files, without building it.

Each language has a module here, named as its flag is, with one function:

    def read(output: Output) -> Api

It must understand the files of both generators, and give the same facts for the same API.
"""

from __future__ import annotations

import importlib
from dataclasses import dataclass
from pathlib import Path
from typing import Dict

# A fact's name, such as "method Shape.area(int)" or "setter Shape.width", and what else must be equal about it, such as
# its result type or its value. That is the empty string if the name says all.
Api = Dict[str, str]


@dataclass(frozen=True)
class Output:
    """The files of one run of a generator. They are all in `folder`, or below it."""

    folder: Path
    wrapper: Path

    def files(self, ending: str) -> list[Path]:
        return sorted(path for path in self.folder.rglob(f"*{ending}") if path.is_file())


def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def read(language: str, output: Output) -> Api:
    api: Api = importlib.import_module(f"{__name__}.{language}").read(output)
    return api
