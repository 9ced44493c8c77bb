"""Reads a Tcl module's commands, variables, constants and classes from its wrapper."""

from __future__ import annotations

import re

from . import Api, Output, text_of
from .registration import ABSENT, STRING, arrays, kind_of, rows

SWIG_CLASS = re.compile(rf"^static swig_class \w+ = \{{ {STRING}, [^,]*, *(\w+), *(\w+), *(\w+), *(\w+),", re.MULTILINE)
CONSTANT = re.compile(rf"SWIG_Tcl_SetConstantObj\(interp, {STRING}, *(.*)")
LISTED_CONSTANT = re.compile(rf"\{{ *(SWIG_TCL_\w+), *(?:\(char ?\*\) ?)?{STRING}")


def add_class(api: Api, tables: dict[str, str], name: str, parts: list[str]) -> None:
    constructor, destructor, methods, fields = parts
    api[f"command {name}"] = ""
    if constructor not in ABSENT:
        api[f"constructor {name}"] = ""
    if destructor not in ABSENT:
        api[f"destructor {name}"] = ""
    for method, *_ in rows(tables.get(methods, "")):
        api[f"method {name} {method}"] = ""
    for field, _, setter in rows(tables.get(fields, "")):
        api[f"field {name} {field}"] = ""
        if setter not in ABSENT:
            api[f"setter {name} {field}"] = ""


def read(output: Output) -> Api:
    source = text_of(output.wrapper)
    tables = arrays(source)
    api: Api = {}
    for name, *_ in rows(tables.get("swig_commands", "") + tables.get("quaff_commands", "")):
        api[f"command {name}"] = ""
    for name, *_, setter in rows(tables.get("swig_variables", "") + tables.get("quaff_variables", "")):
        api[f"variable {name}"] = ""
        if setter not in (*ABSENT, "swig_readonly"):
            api[f"setter {name}"] = ""
    for name, *parts in SWIG_CLASS.findall(source):
        add_class(api, tables, name, parts)
    for name, _, *parts in rows(tables.get("quaff_classes", "")):
        add_class(api, tables, name, parts[:4])
    for name, code in CONSTANT.findall(source):
        api[f"constant {name}"] = kind_of(code)
    for code, name in LISTED_CONSTANT.findall(tables.get("swig_constants", "")):
        api[f"constant {name}"] = kind_of(code)
    return api
