"""Reads the modules, classes, methods and constants that a Ruby extension defines from its wrapper."""

from __future__ import annotations

import re
from collections import defaultdict

from . import Api, Output, text_of
from .registration import STRING, kind_of, with_inherited

HOLDER = r"([\w.]+)"
MODULE = re.compile(rf"{HOLDER} = rb_define_module(?:_under\({HOLDER}, |\(){STRING}\)")
CLASS = re.compile(rf"{HOLDER} = rb_define_class(?:_under\({HOLDER}, |\(){STRING}, (.*)\);")
METHOD = re.compile(rf"rb_define_(method|protected_method|singleton_method|module_function|alias)\({HOLDER}, {STRING}")
GLOBAL = re.compile(rf"rb_define_(global_function|virtual_variable)\({STRING}")
CONSTANT = re.compile(rf"rb_define_const\({HOLDER}, {STRING}, *(.*)")
INCLUDE = re.compile(rf"rb_include_module\({HOLDER}, (.*)\);|Quaff_IncludeBase\(&(\w+), (\w+)\)")
DESCRIPTOR = re.compile(r"SWIG_TypeClientData\((\w+), \(void \*\) &(\w+)\)|Quaff_DefineClass\(&(\w+), (\w+),")
DESTRUCTOR = re.compile(r"(SwigClass\w+)\.destroy = ")
MIXIN_LINE = re.compile(r'^ +"( {2,4}\S.*)\\n"$', re.MULTILINE)

# The methods of Ruby's own modules that a container may define for itself as well.
INCLUDED = {"Comparable": ("<", "<=", ">", ">="), "Enumerable": ("entries",)}


class Extension:
    """A holder is the C expression for a module or a class, or the name of a mixin."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.paths = {"rb_cObject": ""}
        self.members: dict[str, dict[str, str]] = defaultdict(dict)
        self.bases: dict[str, list[str]] = defaultdict(list)
        self.variables = {swigs or quaffs: first or second
                          for swigs, first, second, quaffs in DESCRIPTOR.findall(source)}
        self.api: Api = {}

    def holder_in(self, code: str) -> str:
        """The holder that a superclass or an included module stands for."""
        descriptor = re.search(r"SWIGTYPE\w+", code)
        if descriptor:
            variable: str = self.variables.get(descriptor[0], "imported")
            return variable + (".mImpl" if "mImpl" in code else ".klass")
        name = re.search(STRING, code)
        return name[1] if name else code

    def define(self, holder: str, outer: str, name: str) -> None:
        self.paths[holder] = f"{self.paths.get(outer, '')}::{name}".lstrip(":")

    def add_holders(self) -> None:
        for holder, outer, name in MODULE.findall(self.source):
            if not holder.startswith("_") and not holder.endswith(".mImpl"):
                self.define(holder, outer, name)
                self.api[f"module {self.paths[holder]}"] = ""
        for holder, outer, name, superclass in CLASS.findall(self.source):
            if holder.startswith("SwigClass"):
                base = self.holder_in(superclass)
                self.define(holder, outer, name)
                self.bases[holder].append(base)
                self.api[f"class {self.paths[holder]}"] = self.paths.get(base) or base
        for holder, code, variable, descriptor in INCLUDE.findall(self.source):
            included = self.holder_in(code or f"{descriptor} mImpl")
            self.bases[holder or f"{variable}.mImpl"].append(included)
            self.members[holder][f"includes {{}} {included}"] = ""
        for members in self.members.values():
            for fact in [fact for fact in members if fact.endswith(".mImpl")]:
                del members[fact]

    def add_mixins(self) -> None:
        """Quaff's containers have most of their methods from Ruby code, which the wrapper has as strings."""
        for module, names in INCLUDED.items():
            self.members[module] = {f"method {{}}#{name}": "" for name in names}
        mixin = ""
        for line in MIXIN_LINE.findall(self.source):
            word, _, rest = line.strip().partition(" ")
            if word == "module":
                mixin = rest
            elif word == "include":
                self.bases[mixin] += rest.split(", ")
                self.members[mixin].update({f"includes {{}} {name}": "" for name in rest.split(", ")})
            elif word in ("def", "alias"):
                self.members[mixin]["method {}#" + re.split(r"[ (;]", rest)[0]] = ""

    def add_members(self) -> None:
        for definer, holder, name in METHOD.findall(self.source):
            separator = "." if definer in ("singleton_method", "module_function") else "#"
            # Whatever is in Kernel is in Object, and Ruby itself hides a constructor.
            is_protected = definer == "protected_method" and name != "initialize"
            members = self.members["rb_cObject" if holder == "rb_mKernel" else holder]
            members[f"method {{}}{separator}{name}"] = "protected" if is_protected else ""
        for holder, name, code in CONSTANT.findall(self.source):
            self.members[holder][f"constant {{}}::{name}"] = kind_of(code)
        self.api.update({f"{definer} {name}": "" for definer, name in GLOBAL.findall(self.source)})
        for variable in DESTRUCTOR.findall(self.source):
            self.api[f"destructor {self.paths.get(f'{variable}.klass')}"] = ""


def read(output: Output) -> Api:
    extension = Extension(text_of(output.wrapper))
    extension.add_holders()
    extension.add_mixins()
    extension.add_members()
    for holder, path in extension.paths.items():
        for fact, value in with_inherited(extension.members, extension.bases, holder).items():
            extension.api[fact.replace("{}", path, 1)] = value
    return extension.api
