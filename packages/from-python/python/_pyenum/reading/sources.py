"""Finds and parses the application's modules, and tells them from libraries."""

from __future__ import annotations

import ast
import importlib.util
import os
import sys
import warnings
from functools import cache, cached_property
from importlib.machinery import ModuleSpec, PathFinder, all_suffixes

from .needs import Needs

STANDARD_FOLDER = os.path.dirname(os.__file__)
# Libraries that `stand_ins` provides, even to an application that has a copy of them.
PROVIDED = {"django", "aenum", "typing_extensions"}


def spec_of(top: str) -> ModuleSpec | None:
    try:
        return importlib.util.find_spec(top)
    except (ImportError, ValueError):
        return None


@cache
def is_standard(top: str) -> bool:
    if sys.version_info >= (3, 10):
        return top in sys.stdlib_module_names
    origin = getattr(spec_of(top), "origin", None) or ""
    return top in sys.builtin_module_names or (
        origin.startswith(STANDARD_FOLDER) and "-packages" not in origin
    )


class Source:
    """A module of the application. A folder with no `__init__.py` has no file."""

    def __init__(self, name: str, file: str | None, folders: list[str]) -> None:
        self.name = name
        self.file = file
        self.folders = folders
        self.package = name if folders else name.rpartition(".")[0]
        # Python prefers a library to a mere folder of the same name, such as `alembic/`.
        self.may_be_library = not file and "." not in name
        self.has_walrus = self.has_global = False
        self.failure: Needs | None = None

    @cached_property
    def tree(self) -> ast.Module:
        """Its syntax. If it has none that this Python reads, `failure` says why."""
        if self.file and not self.file.endswith(".py"):
            self.failure = Needs("compiled", self.name)
        elif self.file:
            try:
                with open(self.file, "rb") as file, warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    text = file.read()
                    self.has_walrus = b":=" in text
                    self.has_global = b"global" in text
                    return ast.parse(text, self.file)
            except SyntaxError as error:
                version = ".".join(map(str, sys.version_info[:3]))
                self.failure = Needs("syntax", error.msg, [self.file, error.lineno], python=version)
            except (OSError, ValueError, RecursionError, MemoryError) as error:
                self.failure = Needs("unreadable", str(error), [self.file, None])
        return ast.Module([], [])

    def absolute(self, module: str | None, level: int) -> str:
        """The module that a `from … import` here names. One above the top is named as written."""
        if not level:
            return module or ""
        parts = self.package.split(".") if self.package else []
        if level > len(parts):
            return "." * level + (module or "")
        return ".".join(parts[: len(parts) - level + 1] + ([module] if module else []))


class Sources:
    """The application is what lies in `paths`, and the packages that the targets are in."""

    def __init__(self, paths: list[str], tops: set[str]) -> None:
        self.paths = paths
        self.tops = tops
        self.known: dict[str, Source | None] = {}
        self.loaded = {name for name in sys.modules if is_standard(name)}

    def find(self, name: str) -> Source | None:
        if name not in self.known:
            parent, dot, last = name.rpartition(".")
            if not dot:
                self.known[name] = self.find_top(name) if name else None
            else:
                package = self.find(parent)
                self.known[name] = package and search(name, last, package.folders)
        return self.known[name]

    def find_top(self, name: str) -> Source | None:
        if name in self.loaded or name in sys.builtin_module_names:
            return None
        if name in PROVIDED and name not in self.tops:
            return None
        near = search(name, name, self.paths)
        if (near and near.file) or is_standard(name):
            return near if near and near.file else None
        spec = spec_of(name) if name in self.tops or near else None
        if not spec:
            return near
        folders = list(spec.submodule_search_locations or ())
        if not spec.has_location:
            return Source(name, None, [*(near.folders if near else ()), *folders])
        return Source(name, spec.origin, folders) if name in self.tops else None

    def files(self) -> list[str]:
        read = (each for each in self.known.values() if each and "tree" in vars(each))
        return [each.file for each in read if each.file]


def search(name: str, last: str, folders: list[str]) -> Source | None:
    # By its last name alone, or the finder would look for its parent among the imported modules.
    spec = PathFinder.find_spec(last, folders) if folders else None
    if not spec:
        return None
    if spec.has_location:
        return Source(name, spec.origin, list(spec.submodule_search_locations or ()))
    parts = (os.path.join(folder, last) for folder in folders)
    found = [part for part in parts if os.path.isdir(part) and ("." in name or holds_python(part))]
    return Source(name, None, found) if found else None


def holds_python(folder: str) -> bool:
    suffixes = tuple(all_suffixes())
    return any(name.endswith(suffixes) for _, _, names in os.walk(folder) for name in names)
