"""What the readers of Lua, Perl, Ruby and Tcl share. Their API is what the C wrapper registers as it loads."""

from __future__ import annotations

import re

STRING = r'"((?:[^"\\\n]|\\.)*)"'
ARRAY = re.compile(r"^static [\w *]*?(\w+)\[\] *= *\{(.*?)\};$", re.MULTILINE | re.DOTALL)
ABSENT = ("0", "NULL")

# The first of these that the conversion of a constant matches gives its kind.
KINDS = (
    ("pointer", r"Pointer|POINTER|PtrObj|InstanceObj|MemberObj|PackedObj|BINARY|from_value|push_value|BytewiseCopy"),
    ("text", r"CharPtr|From_w?char|string|STRING|CHAR"),
    ("truth", r"bool"),
    ("fraction", r"double|float|FLOAT"),
    ("integer", r"From_|ENUM|INT"),
)


def arrays(source: str) -> dict[str, str]:
    """The initialisers of the file's static arrays, by name."""
    return dict(ARRAY.findall(source))


def rows(initialiser: str) -> list[list[str]]:
    """The rows that start with a string, such as {"name", getter, setter}, without quotes and casts."""
    found = []
    for first, rest in re.findall(rf"\{{ *(?:SWIG_prefix )?{STRING} *,(.*)\}}", initialiser):
        cells = re.sub(r"\(\w+\)|MAGIC_CLASS|<.*>", "", rest).split(",")
        found.append([first, *(cell.strip(' "') for cell in cells)])
    return found


def kind_of(code: str) -> str:
    """The kind of the value that some C code makes, by the name of the first function that it calls."""
    converter = re.split(r"[(,]", code, maxsplit=1)[0]
    return next((kind for kind, pattern in KINDS if re.search(pattern, converter)), "other")


def with_inherited(members: dict[str, dict[str, str]], bases: dict[str, list[str]], owner: str) -> dict[str, str]:
    """A class's own members, and those of its bases that it does not hide."""
    visible: dict[str, str] = {}
    for base in reversed(bases.get(owner, [])):
        if base != owner:
            visible.update(with_inherited(members, bases, base))
    return visible | members.get(owner, {})
