"""The API of Java's and C#'s bindings: proxy classes, and the intermediary class that users' typemaps call."""

from __future__ import annotations

import re
from collections.abc import Iterator

from apis import Api, Output, braces, text_of
from apis.braces import Declaration

# Private, but users' typemaps put code into the class that names them.
HANDLE_FIELDS = {"swigCPtr", "swigCMemOwn", "swigCMemOwnBase", "swigCMemOwnDerived", "swigCMemberPtr"}
# How the two halves of a director reach each other, and how C calls the runtime. Each generator has its own way.
PLUMBING = re.compile(
    r"(SWIG|swig)\w*Helper|SwigNext|swig_module_init|Swig(Director_|Delegate|Explicit)|_director_connect"
    r"|SWIGPendingException(\.SWIGPendingException)?$"
)
# These change nothing for a caller.
IDLE_MODIFIERS = {"transient", "unsafe", "new"}
IDLE_ATTRIBUTES = re.compile(r"SuppressWarnings|Override|EditorBrowsable")
QUALIFIERS = re.compile(r"\b(\w+\.)+(?=\w)")
ENTRY_POINT = re.compile(r'EntryPoint="(\w+)"')


def read(output: Output, ending: str, named_parameters: bool) -> Api:
    """With `named_parameters`, callers can give arguments by name, so the names are part of the API."""
    found = [each for path in output.files(ending) for each in braces.declarations(text_of(path))]
    public = {each.path for each in found if "private" not in each.modifiers}
    hidden = {f"{each.scope[-1]}_{each.name}" for each in found if each.scope and each.path not in public}
    api: Api = {}
    for each in found:
        # The explicit implementation of an interface's member has that interface's name before its own.
        if PLUMBING.search(each.path) or each.type.endswith("."):
            continue
        if each.modifiers & {"native", "extern"}:
            # The number of an overload depends on how a generator counts those that it leaves out.
            if "_SWIG_" not in each.name and each.name not in hidden:
                api[f"native {each.name}"] = native(each)
        elif "private" not in each.modifiers or each.name in HANDLE_FIELDS:
            api.update(facts(each, named_parameters))
    return api


def simple(type_name: str) -> str:
    """Code may spell one type with more or fewer of the scopes around it."""
    return QUALIFIERS.sub("", type_name)


def native(method: Declaration) -> str:
    # Java passes a proxy after its pointer, only so that it is not collected during the call.
    types = ["proxy" if re.fullmatch(r"jarg\d+_|obj|self", name) else simple(kind) for kind, name in method.parameters]
    entry = ENTRY_POINT.findall("".join(method.attributes))
    return " ".join([f"{simple(method.type)}({', '.join(types)})", *entry])


def facts(declared: Declaration, named_parameters: bool) -> Iterator[tuple[str, str]]:
    # The opaque classes are all alike, and the list of files has their names.
    name = re.sub(r"\bSWIGTYPE_([pma]_)\w+", r"SWIGTYPE_\1*", declared.path)
    modifiers = declared.modifiers - IDLE_MODIFIERS
    if declared.kind in ("enum", "interface"):
        modifiers -= {"static"}
    details = [*sorted(modifiers), simple(declared.type)]
    if declared.parameters or declared.kind == "method":
        types = ", ".join(simple(kind) for kind, _ in declared.parameters)
        if not named_parameters:
            types = re.sub(r"<[^<>]*(<[^<>]*>[^<>]*)*>", "", types)  # Java erases type arguments.
        name += f"({re.sub(r'SWIGTYPE_[A-Za-z0-9_]+', 'itself', types) if '*' in name else types})"
        if named_parameters and declared.parameters and "public" in modifiers:
            details.append(f"({', '.join(parameter for _, parameter in declared.parameters)})")
    if declared.kind == "method" and declared.related:
        details += ["throws", *sorted(map(simple, declared.related))]
    yield f"{declared.kind} {name}", " ".join(filter(None, details))
    if declared.kind == "property":
        yield from ((f"{accessor}ter {name}", "") for accessor in declared.related)
    elif declared.kind in braces.TYPE_KINDS:
        yield from ((f"base {name}: {simple(base)}", "") for base in declared.related)
    for attribute in declared.attributes:
        if not IDLE_ATTRIBUTES.search(attribute):
            yield f"attribute {name}: {attribute}", ""
