"""Reads a Perl module's low-level package from its wrapper, and its proxy classes from its .pm file."""

from __future__ import annotations

import re

from . import Api, Output, text_of
from .registration import ABSENT, STRING, arrays, kind_of, rows

PREFIX = re.compile(rf"^#define SWIG_prefix {STRING}", re.MULTILINE)
CONSTANT = re.compile(rf"(?:Quaff_SetConstant\({STRING}|get_sv\(.*SWIG_prefix {STRING}.*\s*sv_setsv\(sv), *(.*)")
LISTED_CONSTANT = re.compile(rf"\{{ *(SWIG_[A-Z]+), *(?:\(char ?\*\) ?)?SWIG_prefix {STRING}")
PACKAGE = re.compile(r"^package ([\w:]+);", re.MULTILINE)
ALIAS = re.compile(r"^\*(?:[\w:]+::)?(\w+) = (?:\*|\\[&$])([\w:]+);", re.MULTILINE)
SUB = re.compile(r"^\s*sub (\w+)", re.MULTILINE)
BASES = re.compile(r"^@(?:[\w:]+::)?ISA = qw\((.*)\)", re.MULTILINE)
OPERATOR = re.compile(r"""^ +["'](.+?)["'] => sub""", re.MULTILINE)

# Quaff's runtime defines these, for each class and for the package that all classes inherit from.
OF_EACH_CLASS = ("DESTROY", "DISOWN", "ACQUIRE")
OF_ALL_CLASSES = ("TIEHASH", "FETCH", "STORE", "CLEAR", "FIRSTKEY", "NEXTKEY", "this")


def read_wrapper(source: str) -> Api:
    tables = arrays(source)
    api: Api = {}
    for table in ("swig_commands", "quaff_functions", "quaff_constructors"):
        api.update({f"sub {name}": "" for name, *_ in rows(tables.get(table, ""))})
    variables = [(name, setter) for name, setter, *_ in rows(tables.get("swig_variables", ""))]
    variables += [(name, setter) for name, _, setter in rows(tables.get("quaff_variables", ""))]
    for name, setter in variables:
        api[f"scalar {name}"] = "variable"
        if setter not in (*ABSENT, "swig_magic_readonly"):
            api[f"setter {name}"] = ""
    prefix = "".join(PREFIX.findall(source)[:1])
    for quaffs, swigs, code in CONSTANT.findall(source):
        api[f"scalar {prefix}{quaffs or swigs}"] = kind_of(code)
    for code, name in LISTED_CONSTANT.findall(tables.get("swig_constants", "")):
        api[f"scalar {prefix}{name}"] = kind_of(code)
    for package, *_ in rows(tables.get("quaff_classes", "")):
        api.update({f"sub {package}::{name}": "" for name in OF_EACH_CLASS})
    return api


def add_package(api: Api, package: str, code: str) -> None:
    for name, target in ALIAS.findall(code):
        for kind in ("sub", "scalar"):
            if f"{kind} {target}" in api:
                api[f"{kind} {package}::{name}"] = ""
    api.update({f"sub {package}::{name}": "" for name in SUB.findall(code) if name not in OF_ALL_CLASSES})
    api.update({f"operator {package} {symbol}": "" for symbol in OPERATOR.findall(code)})
    for bases in BASES.findall(code):
        api[f"class {package}"] = " ".join(bases.split())


def read(output: Output) -> Api:
    api = read_wrapper(text_of(output.wrapper))
    for path in output.files(".pm"):
        _, *parts = PACKAGE.split(text_of(path))
        for package, code in zip(parts[::2], parts[1::2]):
            add_package(api, package, code)
    return api
