"""Reads a Python binding's API: the names in module.py, and those of the extension module."""

from __future__ import annotations

import ast
import re

from apis import Api, Output, text_of

# What only serves the generator's own code.
INTERNAL = re.compile(r"_swig_\w+|_Swig\w+|__builtin__|\w+_swigconstant|SWIG_Py\w+_New|object")
# The native base class of Quaff's proxies has these.
INHERITED = {"thisown", "__repr__"}


def read(output: Output) -> Api:
    api: Api = {}
    wrapper = text_of(output.wrapper)
    signatures = native_signatures(wrapper)
    for name in flat_names(wrapper):
        if not INTERNAL.fullmatch(name):
            api[f"extension {name}"] = ""
    for path in output.files(".py"):
        try:
            tree = ast.parse(text_of(path))
        except SyntaxError:
            api["error in the syntax of the module"] = ""
            continue
        Reader(api, signatures).read_body(tree.body, "")
    return api


def entries(wrapper: str) -> list[tuple[str, str]]:
    """Quaff's table of functions, as each one's flat name and docstring."""
    table = wrapper.partition("QuaffEntryGroup quaff_groups[] = {")[2].partition("\n  {NULL, NULL}};")[0]
    rows = re.findall(r'^   "[A-Z]([\w|$]+)(?:=\w+)?\\0(.*)', table, re.MULTILINE)
    return [(name.replace("|", ""), doc) for name, doc in rows]


def flat_names(wrapper: str) -> set[str]:
    """The functions, constants and variables of the extension module."""
    names = {name for name, _ in entries(wrapper)}
    table = wrapper.partition("PyMethodDef SwigMethods[] = {")[2].partition("};")[0]
    names.update(re.findall(r'^\s*\{ "(\w+)",', table, re.MULTILINE))
    names.update(re.findall(r'SWIG_Python_SetConstant\(d, "(\w+)"', wrapper))
    variables = re.findall(r"Swig_var_(\w+)_get\(void\)", wrapper)
    return names | {f"variable {name}" for name in variables}


def native_signatures(wrapper: str) -> dict[str, str]:
    """The parameters of Quaff's native functions, which start their docstrings."""
    found = ((name, re.match(r"\w+\((.*?)\)\\n--\\n", doc)) for name, doc in entries(wrapper))
    return {name: match[1].replace("$self", "self") for name, match in found if match}


class Reader:
    def __init__(self, api: Api, signatures: dict[str, str]) -> None:
        self.api = api
        self.signatures = signatures

    def read_body(self, body: list[ast.stmt], owner: str) -> None:
        for statement in body:
            if isinstance(statement, ast.ClassDef):
                self.read_class(statement, owner)
            elif isinstance(statement, ast.FunctionDef):
                is_static = any(ast.unparse(each) == "staticmethod" for each in statement.decorator_list)
                self.add_function(owner, statement.name, statement.args, is_static)
            elif isinstance(statement, ast.Assign):
                for target in statement.targets:
                    self.read_assignment(owner, ast.unparse(target), statement.value)
            elif isinstance(statement, ast.AnnAssign) and statement.value:
                self.read_assignment(owner, ast.unparse(statement.target), statement.value)

    def add(self, owner: str, name: str) -> bool:
        is_public = not INTERNAL.fullmatch(name) and not (owner and name in INHERITED)
        if is_public:
            self.api[f"name {owner}{name}"] = ""
        return is_public

    def read_class(self, definition: ast.ClassDef, owner: str) -> None:
        if self.add(owner, definition.name):
            for written in definition.bases:
                # A choice by Python's version has the newer base first.
                base = ast.unparse(written.body if isinstance(written, ast.IfExp) else written)
                if base != "object":
                    self.api[f"base {owner}{definition.name}: {base}"] = ""
            self.read_body(definition.body, f"{owner}{definition.name}.")

    def add_function(self, owner: str, name: str, parameters: ast.arguments | None, is_static: bool) -> None:
        """A function that takes *args promises no names."""
        if not self.add(owner, name):
            return
        if is_static:
            self.api[f"static {owner}{name}"] = ""
        if parameters and not parameters.vararg:
            self.api[f"parameters {owner}{name}"] = ", ".join(spelled(parameters))

    def read_assignment(self, owner: str, name: str, value: ast.expr) -> None:
        function = ast.unparse(value.func) if isinstance(value, ast.Call) else ""
        arguments = value.args if isinstance(value, ast.Call) else []
        if function == "_SwigStatic" or function.endswith("property"):
            if self.add(owner, name) and (len(arguments) > 1 or function == "_SwigStatic"):
                self.api[f"setter {owner}{name}"] = ""
            return
        is_static = function == "staticmethod"
        native = arguments[0] if is_static else value
        if isinstance(native, ast.Name) and f"parameters {owner}{native.id}" in self.api:
            self.api[f"parameters {owner}{name}"] = self.api[f"parameters {owner}{native.id}"]
        signature = self.signatures.get(native.attr) if isinstance(native, ast.Attribute) else None
        self.add_function(owner, name, None if signature is None else parameters_of(signature), is_static)


def parameters_of(signature: str) -> ast.arguments | None:
    function = ast.parse(f"lambda {signature}: 0", mode="eval").body
    return function.args if isinstance(function, ast.Lambda) else None


def spelled(parameters: ast.arguments) -> list[str]:
    names = [each.arg for each in parameters.args]
    first_optional = len(names) - len(parameters.defaults)
    for at, default in enumerate(parameters.defaults, first_optional):
        names[at] += "=" + plain_number(ast.unparse(default))
    return names


def plain_number(text: str) -> str:
    """One spelling for 8, 8.0 and int('010', 8)."""
    octal = re.fullmatch(r"int\('(-?[0-7]+)', 8\)", text)
    return str(int(octal[1], 8)) if octal else re.sub(r"\.0$", "", text)
