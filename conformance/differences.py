"""Finds what differs between two bindings, and which of those differences have a listed reason."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from apis import Api

# A name that only Quaff has breaks no caller, but builds list their files, and -Werror fails on a new warning.
UNWELCOME_ADDITIONS = ("file ", "warning ")


def between(theirs: Api, ours: Api) -> list[str]:
    """One line for each fact that Quaff loses or changes, or should not add."""
    found = []
    for name in sorted(theirs.keys() | ours.keys()):
        if name not in ours:
            found.append(f"lost {name}")
        elif name not in theirs:
            if name.startswith(UNWELCOME_ADDITIONS):
                found.append(f"added {name}")
        elif theirs[name] != ours[name]:
            found.append(f"changed {name}: {theirs[name]} => {ours[name]}")
    return found


def wildcard(pattern: str) -> re.Pattern[str]:
    """Only * is special, since brackets and question marks occur in types."""
    return re.compile(".*".join(re.escape(part) for part in pattern.split("*")), re.DOTALL)


@dataclass(frozen=True)
class Reason:
    place: str
    cases: tuple[re.Pattern[str], ...]
    difference: re.Pattern[str]

    def explains(self, case: str, difference: str) -> bool:
        return any(name.fullmatch(case) for name in self.cases) and bool(self.difference.fullmatch(difference))


def read_reasons(path: Path) -> list[Reason]:
    """Reads a list in which a paragraph is a reason, on lines that start with #, and then the differences that have it.

    Each of those is a line "CASE CASE ... | DIFFERENCE", where * stands for any text.
    """
    reasons = []
    has_reason = False
    lines = path.read_text().splitlines() if path.exists() else []
    for number, line in enumerate(lines, start=1):
        if not line.strip() or line.startswith("#"):
            has_reason = line.startswith("#")
            continue
        cases, bar, difference = line.partition(" | ")
        if not bar or not has_reason:
            raise SystemExit(f"{path}:{number}: expected 'CASES | DIFFERENCE', below a reason that starts with #")
        names = tuple(wildcard(case) for case in cases.split())
        reasons.append(Reason(f"{path.name}:{number}", names, wildcard(difference.strip())))
    return reasons
