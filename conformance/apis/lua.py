"""Reads the tables of a Lua module, of its namespaces and of its classes from its wrapper."""

from __future__ import annotations

import re

from . import Api, Output, text_of
from .registration import ABSENT, STRING, arrays, kind_of, rows

SWIG_SCOPE = re.compile(rf"^static swig_lua_namespace (\w+) = \{{\s*{STRING},([^}}]*)\}}", re.MULTILINE)
SWIG_CLASS = re.compile(rf"^static swig_lua_class (\w+) = \{{ {STRING}, {STRING},(.*)\}}", re.MULTILINE)
SWIG_CONSTANT = re.compile(rf"(SWIG_LUA_CONSTTAB_\w+)\({STRING}")
QUAFF_CONSTANT = re.compile(rf"Quaff_PushScope\(L, {STRING}\)|, Quaff_RawSetField\(L, {STRING}\)"
                            rf"|Quaff_AddNested\(L, {STRING}, (\w+)\)")
READ_ONLY = (*ABSENT, "SWIG_Lua_set_immutable")


def add_variable(api: Api, kind: str, path: str, setter: str) -> None:
    api[f"{kind} {path}"] = ""
    if setter not in READ_ONLY:
        api[f"setter {path}"] = ""


def add_class(api: Api, path: str, constructor: str, destructor: str) -> None:
    api[f"class {path}"] = ""
    if constructor not in ABSENT:
        api[f"constructor {path}"] = ""
    if destructor not in ABSENT:
        api[f"destructor {path}"] = ""


class SwigModule:
    """Each scope lists its members, its classes and its inner scopes."""

    def __init__(self, source: str) -> None:
        self.tables = arrays(source)
        self.scopes = {name: (title, re.findall(r"\w+", parts)) for name, title, parts in SWIG_SCOPE.findall(source)}
        self.classes = {name: (title, re.findall(r"\w+", parts))
                        for name, title, _, parts in SWIG_CLASS.findall(source)}
        self.api: Api = {}

    def listed(self, table: str) -> list[str]:
        return re.findall(r"&(\w+)", self.tables.get(table, ""))

    def add_scope(self, scope: str, prefix: str) -> None:
        functions, variables, constants, classes, scopes = self.scopes[scope][1]
        for name, *_ in rows(self.tables[functions]):
            self.api[f"function {prefix}{name}"] = ""
        for name, _, setter in rows(self.tables[variables]):
            add_variable(self.api, "variable", prefix + name, setter)
        for code, name in SWIG_CONSTANT.findall(self.tables[constants]):
            self.api[f"constant {prefix}{name}"] = kind_of(code)
        for inner in self.listed(classes):
            self.add_class(inner, prefix)
        for inner in self.listed(scopes):
            self.add_scope(inner, f"{prefix}{self.scopes[inner][0]}.")

    def add_class(self, variable: str, prefix: str) -> None:
        title, (_, constructor, destructor, methods, fields, statics, *_) = self.classes[variable]
        path = prefix + title
        add_class(self.api, path, constructor, destructor)
        for name, *_ in rows(self.tables[methods]):
            self.api[f"method {path}.{name}"] = ""
        for name, _, setter in rows(self.tables[fields]):
            add_variable(self.api, "field", f"{path}.{name}", setter)
        self.add_scope(statics, f"{path}.")


def within(scope: str, name: str) -> str:
    return f"{scope}.{name}" if scope else name


def add_members(api: Api, scope: str, table: str) -> None:
    for name, kind, _, setter in rows(table):
        if kind in ("QUAFF_VARIABLE", "QUAFF_FIELD"):
            add_variable(api, "field" if kind == "QUAFF_FIELD" else "variable", within(scope, name), setter)
        elif kind != "QUAFF_BASE":
            api[f"{'method' if kind == 'QUAFF_METHOD' else 'function'} {within(scope, name)}"] = ""


def add_flat_names(api: Api, name: str) -> None:
    """The runtime also offers the static members of a class as Class_member."""
    for fact, value in list(api.items()):
        kind, path = fact.split(" ", 1)
        is_static = kind in ("function", "variable", "constant") or (kind == "setter" and f"variable {path}" in api)
        if is_static and path.startswith(f"{name}."):
            api.setdefault(f"{kind} {path.replace('.', '_', 1)}", value)


def add_second_name(api: Api, first: str, second: str) -> None:
    """A nested class is also in the table of its outer class."""
    for fact, value in list(api.items()):
        kind, path = fact.split(" ", 1)
        if f"{path}.".startswith(f"{first}."):
            api.setdefault(f"{kind} {second}{path[len(first):]}", value)


def read_quaff(source: str) -> Api:
    tables = arrays(source)
    api: Api = {}
    for path, table in rows(tables["quaff_scopes"]):
        add_members(api, path, tables[table])
    scope = ""
    nested = []
    start = source.rindex("static void quaff_initialise")
    for match in QUAFF_CONSTANT.finditer(source, start):
        if match[1] is not None:
            scope = match[1]
        elif match[2] is not None:
            # A pointer to a member is put in a local before it is pushed.
            push = re.sub(r"quaff::Identity<.*;\n", "", source[start:match.start()])
            api[f"constant {within(scope, match[2])}"] = kind_of(push)
        else:
            nested.append((scope, match[3], match[4]))
        start = match.end()
    classes = rows(tables["quaff_classes"])
    for scope, name, _, table, constructor, destructor, *_, has_flat_names in classes:
        add_class(api, within(scope, name), constructor, destructor)
        add_members(api, within(scope, name), tables[table])
        if has_flat_names == "1":
            add_flat_names(api, name)
    paths = {descriptor: within(scope, name) for scope, name, descriptor, *_ in classes}
    for outer, name, descriptor in reversed(nested):
        add_second_name(api, paths.get(descriptor, ""), within(outer, name))
    return api


def read(output: Output) -> Api:
    source = text_of(output.wrapper)
    if source.startswith("/* Generated by Quaff"):
        return read_quaff(source)
    module = SwigModule(source)
    module.add_scope("swig_SwigModule", "")
    return module.api
