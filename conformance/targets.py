"""How one case is generated, compiled and run in each target language."""

from __future__ import annotations

import functools
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar

from suite import Case

HERE = Path(__file__).resolve().parent
GENERATED_SYMBOL = re.compile("swig|quaff|_wrap", re.IGNORECASE)
MISSING_MODULE = re.compile(r"(?:No module named '|Can't locate (?=[\w/]+\.pm)|cannot load such file -- )(\w+)")


class StepFailed(Exception):
    def __init__(self, step: str, output: str) -> None:
        super().__init__(step)
        self.step, self.output = step, output


@functools.lru_cache(maxsize=None)
def words(*command: str) -> list[str]:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()


def command_line(text: str) -> list[str]:
    """Splits a generator's command line, and makes its paths hold in any folder."""
    line = [str(Path(word).resolve()) if word.startswith((".", "/")) else word for word in shlex.split(text)]
    if not shutil.which(line[0]):
        raise SystemExit(f"no such generator: {line[0]}")
    return line


@dataclass
class Target:
    """One case in one language, worked on in a folder of its own."""

    language = ""
    suffix = ""
    library = "{}.so"
    extra_options: ClassVar[tuple[str, ...]] = ()

    generator: list[str]
    suite: Path
    case: Case
    folder: Path

    @property
    def script(self) -> Path:
        return self.suite / self.language / f"{self.case.name}_runme{self.suffix}"

    def call(self, step: str, *command: object, cwd: Path | None = None, **env: str) -> None:
        line = [str(word) for word in command]
        try:
            done = subprocess.run(
                line, cwd=cwd or self.folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT, timeout=300, check=False,
                env={**os.environ, "LD_LIBRARY_PATH": str(self.folder), **env},
            )
        except subprocess.TimeoutExpired:
            raise StepFailed(step, f"$ {shlex.join(line)}\nerror: no answer in 300 s") from None
        if done.returncode:
            output = done.stdout.decode(errors="replace") or f"exit status {done.returncode}"
            raise StepFailed(step, f"$ {shlex.join(line)}\n{output}")

    def wrapper(self, module: str) -> str:
        return f"{Path(module).name}_wrap.{'cxx' if self.case.cpp else 'c'}"

    def output_folder(self, module: str) -> Path:
        return self.folder

    def options(self, module: str) -> list[str]:
        return [*self.extra_options, *self.case.options]

    def includes(self) -> list[str]:
        return []

    def input_arguments(self, module: str) -> list[str]:
        """The generator's arguments, but for the language and the output."""
        dialect = ["-c++"] if self.case.cpp else []
        return [*dialect, f"-I{self.suite}", *self.options(module), str(self.suite / f"{module}.i")]

    def generate(self) -> None:
        for module in self.case.modules:
            out = self.output_folder(module)
            out.mkdir(parents=True, exist_ok=True)
            self.call("generate", *self.generator, f"-{self.language}", "-o", self.wrapper(module),
                      *self.input_arguments(module), cwd=out)

    def build(self) -> None:
        compiler = ["g++", "-std=c++20"] if self.case.cpp else ["gcc"]
        for module in self.case.modules:
            self.call(
                "compile", *compiler, "-w", "-shared", "-fPIC", f"-I{self.suite}", "-I.", *self.includes(),
                self.wrapper(module), "-lm", "-o", self.library.format(Path(module).name),
            )

    def run(self) -> None:
        raise NotImplementedError

    def load(self, modules: list[str]) -> None:
        """Loads the modules of a case that has no script."""
        raise NotImplementedError

    def exercise(self) -> str:
        """Goes as far as the case allows, and says how far that was."""
        if self.script.exists():
            self.run()
            return "run"
        try:
            self.load([Path(module).name for module in self.case.modules])
        except StepFailed as failure:
            if not self.is_incomplete(failure):
                raise
            return "compiled"
        return "loaded"

    def is_incomplete(self, failure: StepFailed) -> bool:
        """Whether the case declares what it never defines, or imports a module that it never builds."""
        symbols = self.missing_symbols(failure)
        if symbols:
            return not any(GENERATED_SYMBOL.search(symbol) for symbol in symbols)
        module = MISSING_MODULE.search(failure.output)
        built = [Path(name).name for name in self.case.modules]
        return module is not None and module[1].lstrip("_") not in built

    def missing_symbols(self, failure: StepFailed) -> list[str]:
        return re.findall(r"undefined symbol: (\w+)", failure.output)


class Python(Target):
    language, suffix, library = "python", ".py", "_{}.so"

    def options(self, module: str) -> list[str]:
        return super().options(module) + (["-builtin"] if module == "python_runtime_data_builtin" else [])

    def includes(self) -> list[str]:
        return [f"-I{sysconfig.get_paths()['include']}"]

    def run(self) -> None:
        self.call("run", sys.executable, "-B", self.script, PYTHONPATH=f".:{self.script.parent}")

    def load(self, modules: list[str]) -> None:
        self.call("load", sys.executable, "-B", "-c", f"import {', '.join(modules)}", PYTHONPATH=".")


class Java(Target):
    language, suffix, library = "java", ".java", "lib{}.so"
    QUICK = ("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")

    def output_folder(self, module: str) -> Path:
        options = self.case.options
        return self.folder / (options[options.index("-package") + 1] if "-package" in options else self.case.name)

    def wrapper(self, module: str) -> str:
        return str(self.output_folder(module) / super().wrapper(module))

    def includes(self) -> list[str]:
        home = Path(shutil.which("javac") or "javac").resolve().parent.parent
        return [f"-I{home}/include", f"-I{home}/include/linux"]

    def build(self) -> None:
        super().build()
        sources = list(self.folder.rglob("*.java"))
        if self.script.exists():
            sources.append(self.script)
            if "CommentParser" in self.script.read_text(errors="replace"):
                sources.append(self.script.with_name("CommentParser.java"))
        else:
            sources.append(HERE / "Load.java")
        self.call("compile", "javac", *(f"-J{flag}" for flag in self.QUICK), "-nowarn", "-encoding", "UTF-8",
                  "-d", ".", *sources)

    def run(self) -> None:
        self.call("run", "java", *self.QUICK, "-cp", ".", f"{self.case.name}_runme")

    def load(self, modules: list[str]) -> None:
        self.call("load", "java", *self.QUICK, "-cp", ".", "Load", *modules)


class CSharp(Target):
    language, suffix, library = "csharp", ".cs", "lib{}.so"

    def build(self) -> None:
        super().build()
        program = [str(self.script)] if self.script.exists() else [str(HERE / "Load.cs"), "-main:ConformanceLoad"]
        self.call("compile", "mcs", "-nologo", *self.case.csharp_flags, "-out:runme.exe", *program,
                  *self.folder.rglob("*.cs"))

    def run(self) -> None:
        self.call("run", "mono", "runme.exe")

    def load(self, modules: list[str]) -> None:
        # The library is built under the case's name, and looked for under the module's.
        for bridge in self.folder.glob("*PINVOKE.cs"):
            library = self.folder / self.library.format(bridge.stem.removesuffix("PINVOKE"))
            if len(modules) == 1 and not library.exists():
                library.symlink_to(self.library.format(modules[0]))
        # Only its log says why Mono could not load a library.
        self.call("load", "mono", "runme.exe", MONO_LOG_LEVEL="info", MONO_LOG_MASK="dll")


class Lua(Target):
    language, suffix = "lua", ".lua"

    def includes(self) -> list[str]:
        return ["-I/usr/include/lua5.4"]

    def run(self) -> None:
        self.call("run", "lua5.4", self.script, LUA_PATH=f"{self.script.parent}/?.lua;")

    def load(self, modules: list[str]) -> None:
        self.call("load", "lua5.4", "-e", " ".join(f"require '{module}'" for module in modules))


class Go(Target):
    language, suffix = "go", ".go"
    extra_options = ("-import-prefix", "swigtests", "-intgosize", "64")

    def output_folder(self, module: str) -> Path:
        return self.folder / "src" / "swigtests" / module

    def go(self, step: str, *arguments: object) -> None:
        self.call(
            step, "go", *arguments, GO111MODULE="off", GOPATH=str(self.folder), GOFLAGS="",
            CGO_CPPFLAGS=f"-I{self.suite}", CGO_CFLAGS="-O0 -w", CGO_CXXFLAGS="-O0 -w -std=c++20", CGO_LDFLAGS="-lm",
        )

    def build(self) -> None:
        if self.script.exists():
            shutil.copy(self.script, self.folder / "runme.go")
            self.go("compile", "build", "-o", "runme", "runme.go")
        else:
            self.go("compile", "build", *(f"swigtests/{module}" for module in self.case.modules))

    def run(self) -> None:
        self.call("run", "./runme")

    def load(self, modules: list[str]) -> None:
        imports = "".join(f'import _ "swigtests/{module}"\n' for module in self.case.modules)
        (self.folder / "load.go").write_text(f"package main\n{imports}func main() {{}}\n")
        self.go("load", "build", "-ldflags=-s -w", "-o", "load", "load.go")
        self.call("load", "./load")

    def missing_symbols(self, failure: StepFailed) -> list[str]:
        return re.findall(r"undefined reference to `([^']+)'", failure.output)


class Perl(Target):
    language, suffix = "perl5", ".pl"

    def includes(self) -> list[str]:
        return words("perl", "-MExtUtils::Embed", "-e", "ccopts")

    def run(self) -> None:
        self.call("run", "perl", "-I.", self.script)

    def load(self, modules: list[str]) -> None:
        if len(modules) == 1 and not (self.folder / f"{modules[0]}.pm").exists():
            # A module in a package, such as a::b, is b.pm and looks for b.so.
            own = next(self.folder.glob("*.pm"))
            own.with_suffix(".so").symlink_to(f"{modules[0]}.so")
            modules = [own.stem]
        self.call("load", "perl", "-I.", "-e", " ".join(f"require {module};" for module in modules))


class Tcl(Target):
    language, suffix = "tcl", ".tcl"

    def includes(self) -> list[str]:
        return ["-I/usr/include/tcl"]

    def run(self) -> None:
        self.call("run", "tclsh", self.script)

    def load(self, modules: list[str]) -> None:
        (self.folder / "load.tcl").write_text("".join(f"load ./{module}.so {module}\n" for module in modules))
        self.call("load", "tclsh", "load.tcl")


class Ruby(Target):
    language, suffix = "ruby", ".rb"

    def includes(self) -> list[str]:
        folders = words("ruby", "-e", "puts RbConfig::CONFIG.values_at('rubyhdrdir', 'rubyarchhdrdir')")
        return [f"-I{folder}" for folder in folders]

    def run(self) -> None:
        self.call("run", "ruby", f"-I{self.script.parent}:.", self.script)

    def load(self, modules: list[str]) -> None:
        self.call("load", "ruby", "-I.", "-e", " ".join(f"require '{module}';" for module in modules))


TARGETS = {target.language: target for target in (Python, Java, CSharp, Lua, Go, Perl, Tcl, Ruby)}
