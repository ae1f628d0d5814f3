"""Which modules a folder has, and what kind of module a name is."""

from __future__ import annotations

import functools
import importlib.machinery
import os
import re
import sys
from collections.abc import Iterator

STANDARD_FOLDER = os.path.dirname(os.__file__)
NO_MODULES = {"__init__", "__main__", "__pycache__", "node_modules"}
ASIDE = re.compile(r"(^|\.)((tests?|migrations|alembic)(\.|$)|(tests?_\w*|\w*_tests?|conftest)$)")


def modules_in(folder: str) -> list[str]:
    """The names in a package. Unlike pkgutil, it counts folders that have no `__init__.py`."""
    if not os.path.isdir(folder):
        import pkgutil

        return [found.name for found in pkgutil.iter_modules([folder]) if found.name != "__main__"]
    names = set()
    for entry in os.scandir(folder):
        stem, dot, rest = entry.name.partition(".")
        if entry.is_dir():
            if entry.name.isidentifier():
                names.add(entry.name)
        elif dot + rest in importlib.machinery.all_suffixes() and re.fullmatch(r"\w+", stem):
            names.add(stem)
    return sorted(names - NO_MODULES)


def python_files(folder: str) -> Iterator[str]:
    for place, folders, names in os.walk(folder):
        is_environment = "pyvenv.cfg" in names
        folders[:] = sorted(x for x in folders if x.isidentifier() and x not in NO_MODULES)
        if is_environment:
            folders.clear()
        yield from (os.path.join(place, name) for name in sorted(names) if name.endswith(".py"))


def holds_python(folder: str) -> bool:
    return any(python_files(folder))


@functools.cache
def is_standard(top: str) -> bool:
    if sys.version_info >= (3, 10):
        return top in sys.stdlib_module_names
    folders = [STANDARD_FOLDER, os.path.join(STANDARD_FOLDER, "lib-dynload")]
    is_file = importlib.machinery.PathFinder.find_spec(top, folders) is not None
    return is_file or top in sys.builtin_module_names


def is_aside(module: str) -> bool:
    """Whether a module is a test or a migration, which does not run with the application."""
    return bool(ASIDE.search(module))
