"""Reads, from the output of -debug-tmused, where a generator chose the typemaps that an input defines.

The two libraries have typemaps of their own design, so a choice among those is no difference.
"""

from __future__ import annotations

import re
from collections import defaultdict

from apis import Api

CHOICE = re.compile(r": Typemap for (?P<subject>.*) \((?P<method>\w+)\) : "
                    r"(?:%apply .* \{ (?P<applied>.*) \}|%typemap\(\w+\) (?P<pattern>.*?)(?: = .*)?)$", re.MULTILINE)
DIRECTIVE = re.compile(r"^(?!<library>).*?: (?:define (?P<method>\w+)|copy (?P<source>.*) to) \[(?P<targets>.*)\]$",
                       re.MULTILINE)
PATTERN = re.compile(r"(?:[^,(<]|\((?:[^()]|\([^()]*\))*\)|<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>)+")
QUALIFIER = re.compile(r"(?<=[ *&])(?:\w*(?:<.*>)?::)+(?=\w+(?:\[.*)?$)")
LIBRARY = "none of the input's"

# A parameter needs no typemap of these methods, so a generator that names none has chosen none.
OPTIONAL = {"arginit", "argout", "check", "default", "freearg", "memberin", "newfree", "ret"}

# What %apply copies from the library differs between the generators, but always has one of these.
COPIED_METHODS = {"in", "out"}

# SWIG looks these up for every parameter, and Quaff only where it needs them.
NOT_COMPARED = {"typecheck", "doc", "doctype"}


def plain(text: str) -> str:
    """A pattern or a parameter, without what the generators only spell differently."""
    return re.sub(r"\b(?:struct|class|union|enum) |(?<![\w>])::|[\s()]", "", text)


def pattern_of(text: str) -> str:
    """SWIG fills in a pattern's default template arguments and reduces their typedefs, so none are compared."""
    return plain(re.sub(r"<.*>", "<>", text))


def defined_by_input(directives: str) -> dict[str, set[str]]:
    """The methods of each pattern of the input's own, given what Quaff prints for -debug-typemap."""
    methods: dict[str, set[str]] = defaultdict(set)
    for directive in DIRECTIVE.finditer(directives):
        if directive["method"]:
            given = {directive["method"]}
        else:
            given = COPIED_METHODS | methods[pattern_of(directive["source"])]
        for target in PATTERN.findall(directive["targets"]):
            methods[pattern_of(target)] |= given - NOT_COMPARED
    return methods


def subject_of(text: str) -> str:
    """A parameter or a result. SWIG qualifies a function's name, and Quaff does not."""
    return plain(QUALIFIER.sub("", text))


def choices_in(messages: str, defined: dict[str, set[str]]) -> dict[tuple[str, str], set[str]]:
    """The patterns that were chosen for each subject and method. All of a library's count as one."""
    choices = defaultdict(set)
    for choice in CHOICE.finditer(messages):
        pattern = pattern_of(choice["applied"] or choice["pattern"])
        is_own = choice["method"] in defined.get(pattern, ())
        choices[subject_of(choice["subject"]), choice["method"]].add(pattern if is_own else LIBRARY)
    return choices


def read(their_messages: str, our_messages: str) -> tuple[Api, Api]:
    """The choices of SWIG and of Quaff, for the subjects that both have looked up."""
    defined = defined_by_input(our_messages)
    theirs, ours = choices_in(their_messages, defined), choices_in(our_messages, defined)
    shared = {subject for subject, _ in theirs} & {subject for subject, _ in ours}
    compared = (theirs.keys() & ours.keys()) | {
        (subject, method) for subject, method in theirs.keys() | ours.keys() if subject in shared and method in OPTIONAL
    }

    def facts(choices: dict[tuple[str, str], set[str]]) -> Api:
        return {f"typemap ({method}) for {subject}": " ".join(sorted(choices[subject, method] - {LIBRARY})) or LIBRARY
                for subject, method in compared}

    return facts(theirs), facts(ours)
