"""Reads the declarations of Java and C# source, which are alike enough for one parser. Bodies are skipped."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

TOKEN = re.compile(
    r"""(?P<skipped>//[^\n]*|/\*.*?\*/|^[ \t]*\#[^\n]*)"""
    r"""|@"(?:[^"]|"")*"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\w$]+|\.\.\.|==|!=|=>|\S""",
    re.DOTALL | re.MULTILINE,
)
QUALIFIER = re.compile(r"global::|\bjava\.lang\.(?=[A-Z])")
CLOSERS = {"(": ")", "[": "]", "{": "}"}
TYPE_KINDS = {"class", "interface", "enum", "struct"}
MODIFIERS = {
    "public", "protected", "private", "internal", "static", "final", "abstract", "native", "synchronized", "transient",
    "volatile", "default", "virtual", "override", "new", "sealed", "readonly", "const", "extern", "unsafe", "partial",
    "delegate", "event", "implicit", "explicit",
}


@dataclass
class Declaration:
    """A type, or a member of one."""

    kind: str  # One of TYPE_KINDS, or method, property, field or enumerator.
    scope: tuple[str, ...]  # The namespaces and the types around it.
    name: str
    modifiers: set[str] = field(default_factory=set)
    attributes: list[str] = field(default_factory=list)
    type: str = ""
    parameters: list[tuple[str, str]] = field(default_factory=list)  # Each is a type, and a name with any default.
    related: list[str] = field(default_factory=list)  # The bases, the exceptions, or a property's accessors.

    @property
    def path(self) -> str:
        return ".".join((*self.scope, self.name))


def declarations(source: str) -> list[Declaration]:
    tokens = [match[0] for match in TOKEN.finditer(QUALIFIER.sub("", source)) if not match["skipped"]]
    return list(members(tokens, ()))


def spell(tokens: list[str]) -> str:
    """Joins tokens, with a space only between two words."""
    return re.sub(r"(?<![\w$]) | (?![\w$])", "", " ".join(tokens))


def group_end(tokens: list[str], start: int) -> int:
    """The position after the bracket that closes the one at `start`."""
    opener, depth = tokens[start], 0
    for at in range(start, len(tokens)):
        depth += (tokens[at] == opener) - (tokens[at] == CLOSERS[opener])
        if depth == 0:
            return at + 1
    return len(tokens)


def find(tokens: list[str], wanted: set[str], start: int = 0) -> int:
    """The position of the first wanted token that is outside all brackets, or the end."""
    at = start
    while at < len(tokens) and tokens[at] not in wanted:
        at = group_end(tokens, at) if tokens[at] in CLOSERS else at + 1
    return at


def split_list(tokens: list[str]) -> list[list[str]]:
    """Splits at the commas that are outside all brackets and type arguments."""
    items: list[list[str]] = []
    start = at = 0
    while at < len(tokens):
        at = find(tokens, {","}, at)
        item = tokens[start:at]
        at += 1
        if "=" in item or item.count("<") <= item.count(">") or at > len(tokens):
            items.append(item)
            start = at
    return items


def take_attributes(tokens: list[str]) -> tuple[list[str], list[str]]:
    """Separates the leading attributes of C#, or annotations of Java, from what follows them."""
    attributes = []
    while tokens and tokens[0] in ("[", "@"):
        if tokens[0] == "[":
            end = group_end(tokens, 0)
        else:
            end = 2
            while tokens[end:end + 1] == ["."]:
                end += 2
            if tokens[end:end + 1] == ["("]:
                end = group_end(tokens, end)
        attributes.append(spell(tokens[:end]))
        tokens = tokens[end:]
    return attributes, tokens


def members(tokens: list[str], scope: tuple[str, ...]) -> Iterator[Declaration]:
    at = 0
    while at < len(tokens):
        stop = find(tokens, {";", "{", "=", "=>"}, at)
        attributes, head = take_attributes(tokens[at:stop])
        body: list[str] = []
        if tokens[stop:stop + 1] == ["{"]:
            at = group_end(tokens, stop)
            body = tokens[stop + 1:at - 1]
        else:
            at = find(tokens, {";"}, stop) + 1
        modifiers = set()
        while head and head[0] in MODIFIERS:
            modifiers.add(head.pop(0))
        if not head or head[0] in ("import", "using"):
            continue
        if head[0] == "package":
            scope = (spell(head[1:]),)
        elif head[0] == "namespace":
            yield from members(body, (*scope, spell(head[1:])))
        elif head[0] in TYPE_KINDS and len(head) > 1:
            yield Declaration(head[0], scope, head[1], modifiers, attributes, related=bases(head[2:]))
            yield from (enum_members if head[0] == "enum" else members)(body, (*scope, head[1]))
        else:
            yield member(Declaration("field", scope, head[-1], modifiers, attributes, spell(head[:-1])), head, body)


def bases(clauses: list[str]) -> list[str]:
    listed = ["," if token in ("extends", "implements", ":") else token for token in clauses]
    return [spell(item) for item in split_list(listed) if item]


def enum_members(body: list[str], scope: tuple[str, ...]) -> Iterator[Declaration]:
    end = find(body, {";"})
    for item in split_list(body[:end]):
        attributes, words = take_attributes(item)
        if words:
            yield Declaration("enumerator", scope, words[0], {"public"}, attributes)
    yield from members(body[end + 1:], scope)


def member(declared: Declaration, head: list[str], body: list[str]) -> Declaration:
    """Completes what was taken for a field, if it is a method or a property."""
    start = head.index("this") + 1 if "this" in head and "(" not in head else find(head, {"("})
    if start < len(head):
        end = group_end(head, start)
        name = start - 1
        while name > 0 and head[name - 1] in ("operator", "~"):
            name -= 1
        declared.name, declared.type = spell(head[name:start]), spell(head[:name])
        declared.parameters = [parameter(item) for item in split_list(head[start + 1:end - 1])]
        if head[start] == "(":
            declared.kind = "method"
            if head[end:end + 1] == ["throws"]:
                declared.related = [spell(item) for item in split_list(head[end + 1:])]
            return declared
    if body:
        declared.kind = "property"
        declared.related = [accessor for accessor in ("get", "set") if find(body, {accessor}) < len(body)]
    return declared


def parameter(tokens: list[str]) -> tuple[str, str]:
    words = [word for word in take_attributes(tokens)[1] if word != "final"]
    name = find(words, {"="}) - 1
    return spell(words[:name]), spell(words[name:])
