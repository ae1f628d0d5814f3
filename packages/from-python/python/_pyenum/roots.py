"""Decides whether a folder is a package, or a source root whose packages are the targets."""

from __future__ import annotations

import importlib.machinery
import os
import re
import sys
from collections.abc import Iterator
from typing import Any

from .places import holds_python, is_standard, modules_in, python_files
from .protocol import Json

IMPORT = re.compile(r"^[ \t]*(?:from +(\.*)([\w.]*) +import[ (\s]+(\w*)|import +([\w.]+))", re.M)


def text_of(file: str) -> str:
    try:
        with open(file, encoding="utf-8", errors="replace") as stream:
            return stream.read()
    except OSError:
        return ""


def has_module(folder: str, dotted: str, name: str) -> bool:
    """Whether `from dotted import name` finds its name in this folder, and so is no library's."""
    place = os.path.join(folder, *dotted.split("."))
    if not (os.path.isdir(place) or os.path.isfile(f"{place}.py")):
        return False
    if "." in dotted or not name or (os.path.isdir(place) and name in modules_in(place)):
        return "." in dotted or bool(name) or not is_standard(dotted)
    text = text_of(f"{place}.py") or text_of(os.path.join(place, "__init__.py"))
    return bool(re.search(rf"^(?:class |def |from \.\S* import .*)?\b{name}\b", text, re.M))


def leaning(folder: str) -> int:
    """The imports that need the folder on `sys.path`, less those that need it to be a package."""
    above, own = os.path.split(folder)
    children, score = set(modules_in(folder)), 0
    for file in python_files(folder):
        parts = os.path.relpath(file, folder).split(os.sep)
        for dots, module, name, plain in IMPORT.findall(text_of(file)):
            top = (module or plain).partition(".")[0]
            if dots:
                score -= len(dots) >= len(parts)
            elif top in children and parts != [f"{top}.py"]:
                score += has_module(folder, module or plain, name)
            elif top == own:
                score -= has_module(above, module or plain, name)
        if abs(score) > 100:
            break
    return score


def is_source_root(folder: str, is_current: bool, paths: list[str]) -> bool:
    own = os.path.basename(folder)
    if "." in own:
        return True
    is_called_so = is_current or own == "src" or os.path.isfile(os.path.join(folder, "manage.py"))
    start = os.path.join(folder, "__init__.py")
    if os.path.isfile(start):
        return is_called_so and not text_of(start).strip() and leaning(folder) >= 0
    is_called_so = is_called_so or folder in paths
    return leaning(folder) >= (0 if is_called_so or os.path.isdir(os.path.join(folder, own)) else 1)


class Roots:
    """Gives each target its `modules`, and puts the source roots on `sys.path`."""

    def __init__(self, request: Json) -> None:
        self.paths: list[str] = request["paths"]
        # By top-level name: its folder, and its dotted name from the folder above the source root.
        self.places: dict[str, str] = {}
        self.longer_names: dict[str, str] = {}
        self.roots: list[str] = []
        # The folders that are called as a standard module is, and those that are no packages.
        self.winners: dict[str, str] = {}
        self.mere_folders: dict[str, str] = {}
        parents = []
        for target in request["targets"]:
            module, folder = target["module"], target.get("folder")
            target["modules"] = [module]
            if not folder or "." in module or not holds_python(folder):
                continue
            if is_source_root(folder, folder == os.getcwd(), request["added"]):
                target["modules"] = list(self.modules_of(folder, module))
                target.pop("file", None)
                parents.append(os.path.dirname(folder))
            elif is_standard(module):
                self.winners[module] = folder
        self.paths = [*self.roots, *(x for x in self.paths if x not in parents), *parents]
        self.paths = list(dict.fromkeys(self.paths))

    def modules_of(self, root: str, prefix: str) -> Iterator[str]:
        self.roots.append(root)
        for name in modules_in(root):
            place = os.path.join(root, name)
            is_package = os.path.isfile(os.path.join(place, "__init__.py"))
            is_folder = os.path.isdir(place) and not os.path.isfile(f"{place}.py")
            if is_folder and (os.path.isfile(f"{place}/pyvenv.cfg") or not holds_python(place)):
                continue
            is_taken = is_standard(name) or name == "django"
            if is_folder and not is_package and is_source_root(place, False, []):
                yield from self.modules_of(place, f"{prefix}.{name}")
            elif self.places.setdefault(name, place) != place or (is_taken and not is_package):
                # Python would import another module under this name.
                yield f"{prefix}.{name}"
            else:
                self.longer_names[name] = f"{prefix}.{name}"
                if is_standard(name):
                    self.winners[name] = place
                elif is_folder and not is_package:
                    self.mere_folders[name] = place
                yield name

    def install(self) -> None:
        sys.path[:0] = self.paths
        self.standard = {name: sys.modules.get(name) for name in self.winners}
        for name in [each for each in sys.modules if each.partition(".")[0] in self.winners]:
            del sys.modules[name]
        sys.meta_path[:0] = [self] if self.winners else []

    def find_spec(self, name: str, *_: object) -> Any:
        """A folder that is a target wins over a standard module of its name."""
        if name not in self.winners:
            return None
        return importlib.machinery.PathFinder.find_spec(name, [os.path.dirname(self.winners[name])])

    def keep_standard(self, name: str, module: Any) -> None:
        """The standard library may still ask the folder for the names that it had."""
        if self.standard.get(name):
            vars(module).setdefault("__getattr__", lambda key: getattr(self.standard[name], key))
