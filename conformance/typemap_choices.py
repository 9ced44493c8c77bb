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

# What %apply copies from the library differs between the generators, but always has one of these.
COPIED_METHODS = {"in", "out"}

# SWIG looks these up for every parameter, and Quaff only where it needs them.
NOT_COMPARED = {"typecheck", "doc", "doctype"}


def plain(text: str) -> str:
    """A pattern or a parameter, without what the generators only spell differently."""
    return re.sub(r"\b(?:struct|class|union|enum) |[\s()]", "", text)


def defined_by_input(directives: str) -> dict[str, set[str]]:
    """The methods of each pattern of the input's own, given what Quaff prints for -debug-typemap."""
    methods: dict[str, set[str]] = defaultdict(set)
    for directive in DIRECTIVE.finditer(directives):
        given = {directive["method"]} if directive["method"] else COPIED_METHODS | methods[plain(directive["source"])]
        for target in PATTERN.findall(directive["targets"]):
            methods[plain(target)] |= given - NOT_COMPARED
    return methods


def read(messages: str, defined: dict[str, set[str]]) -> Api:
    facts = {}
    for choice in CHOICE.finditer(messages):
        pattern = plain(choice["applied"] or choice["pattern"])
        if choice["method"] in defined.get(pattern, ()):
            facts[f"typemap ({choice['method']}) {pattern} for {plain(choice['subject'])}"] = ""
    return facts
