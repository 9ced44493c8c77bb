"""Reads the exported names of a Go package: types, the methods of interfaces, functions, constants and variables."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from . import Api, Output, text_of

TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*|/\*.*?\*/)|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
    r"""|\.\.\.|\.?\d(?:[eEpP][-+]|[\w.])*|[\w.]+|\n|\S""",
    re.DOTALL,
)
OPENERS, CLOSERS = ("(", "[", "{"), (")", "]", "}")
TYPE_KEYWORDS = ("interface", "func", "map", "struct", "chan")
TERM = re.compile(r"[-+]?(?:0x[0-9a-fA-F]+|[1-9]\d*)\b")
SYNONYMS = {"uint8": "byte", "any": "interface{}"}


def read(output: Output) -> Api:
    api: Api = {}
    for path in output.files(".go"):
        tokens, exported_to_c = tokenize(text_of(path))
        for declaration in split(tokens, "\n", ";"):
            # cgo makes a callback's name visible, but only C calls it.
            if declaration[1:] and declaration[1] not in exported_to_c:
                api.update(facts(declaration[0], declaration[1:]))
    return api


def tokenize(source: str) -> tuple[list[str], set[str]]:
    """Gives the tokens, and the names in the //export comments."""
    tokens, exported = [], set()
    for match in TOKEN.finditer(source):
        if not match["comment"]:
            tokens.append(match[0])
        elif match[0].startswith("//export "):
            exported.add(match[0].split()[-1])
    return tokens, exported


def split(tokens: list[str], *separators: str) -> list[list[str]]:
    """Cuts at the separators that are outside all brackets, and drops the empty pieces."""
    pieces: list[list[str]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token in OPENERS) - (token in CLOSERS)
        if depth == 0 and token in separators:
            pieces.append([])
        else:
            pieces[-1].append(token)
    return [piece for piece in pieces if piece]


def take_group(tokens: list[str]) -> tuple[list[str], list[str]]:
    """Gives what is inside the bracket that the tokens start with, and what follows it."""
    depth = 0
    for at, token in enumerate(tokens):
        depth += (token in OPENERS) - (token in CLOSERS)
        if depth == 0:
            return tokens[1:at], tokens[at + 1:]
    return tokens[1:], []


def facts(keyword: str, tokens: list[str]) -> Iterator[tuple[str, str]]:
    if keyword == "package":
        yield "package", tokens[0]
    elif keyword == "func":
        yield from function_facts(tokens)
    elif keyword in ("type", "const", "var") and tokens[0] == "(":
        for member in split(take_group(tokens)[0], "\n", ";"):
            yield from facts(keyword, member)
    elif keyword == "type" and tokens[0][0].isupper():
        yield from type_facts(tokens[0], tokens[1:])
    elif keyword in ("const", "var") and tokens[0][0].isupper():
        equals = tokens.index("=") if "=" in tokens else len(tokens)
        written = spell(tokens[1:equals])
        if keyword == "const":
            value = constant(tokens[equals + 1:])
            # An untyped whole number is an int wherever nothing asks for another type.
            written = f"{written or ('int' if value.lstrip('-').isdigit() else 'untyped')} = {value}"
        yield f"value {tokens[0]}", f"{keyword} {written}"


def function_facts(tokens: list[str]) -> Iterator[tuple[str, str]]:
    if tokens[0] == "(":
        receiver, tokens = take_group(tokens)
        if receiver[-1][0].isupper() and tokens[0][0].isupper():
            yield f"method {receiver[-1]}.{tokens[0]}", signature(tokens[1:])
    elif tokens[0][0].isupper():
        yield f"func {tokens[0]}", signature(tokens[1:])


def type_facts(name: str, tokens: list[str]) -> Iterator[tuple[str, str]]:
    if tokens[0] != "interface":
        yield f"type {name}", "struct" if tokens[0] == "struct" else spell(tokens)
        return
    yield f"type {name}", "interface"
    for member in split(take_group(tokens[1:])[0], "\n", ";"):
        if member[0][0].isupper():
            yield f"interface {name}.{member[0]}", signature(member[1:]) if member[1:] else "embedded"


def signature(tokens: list[str]) -> str:
    """The types of the parameters and of the results. A body may follow them."""
    parameters, rest = take_group(tokens)
    if rest[:1] == ["("]:
        return f"({types_of(parameters)}) {types_of(take_group(rest)[0])}".strip()
    body = next((at for at, token in enumerate(rest)
                 if token == "{" and rest[at - 1:at] not in (["interface"], ["struct"])), len(rest))
    return f"({types_of(parameters)}) {spell(rest[:body])}".strip()


def types_of(tokens: list[str]) -> str:
    """Either all the parameters have names or none has. A name alone has the type of the next parameter."""
    parameters = split([token for token in tokens if token != "\n"], ",")
    if not any(len(each) > 1 and each[0].isidentifier() and each[0] not in TYPE_KEYWORDS for each in parameters):
        return ", ".join(spell(each) for each in parameters)
    types: list[str] = []
    for each in reversed(parameters):
        types.insert(0, spell(each[1:]) if each[1:] else types[0])
    return ", ".join(types)


def spell(tokens: list[str]) -> str:
    return re.sub(r"(?<!\w) | (?!\w)", "", " ".join(SYNONYMS.get(token, token) for token in tokens))


def constant(tokens: list[str]) -> str:
    """The same text for all the spellings of one value."""
    text = "".join(tokens)
    try:
        value = ast.literal_eval(re.sub(r"^(-?)0(?=\d+$)", r"\g<1>0o", text))
    except (SyntaxError, ValueError):
        terms = TERM.findall(text)
        return str(sum(int(term, 0) for term in terms)) if terms and "".join(terms) == text else text
    if text.startswith("'"):
        return str(ord(value))
    return repr(int(value) if isinstance(value, float) and value.is_integer() else value)
