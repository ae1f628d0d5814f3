"""Tells the application's modules from libraries, and imports only the former."""

from __future__ import annotations

import builtins
import importlib.util
import os
import sys
import types
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from inspect import CO_OPTIMIZED
from typing import Any

from ..looking import is_a
from ..places import STANDARD_FOLDER, holds_python, is_standard
from .needs import (
    BUILTINS,
    STAR,
    Need,
    application_frame,
    need_of,
    refuse,
)
from .placeholder import Absence, Placeholder, is_tried
from .running import Loader, Runner
from .spoiling import Star, import_star
from .stand_ins.libraries import LIBRARY, PROVIDED, Libraries

# These give another result in each run, or write files in ways that the guard does not see.
WITHHELD = {"random": "chance", "dbm": "effect", "shelve": "effect"}


class Modules:
    """A finder, and the `import` statement of the application's code."""

    def __init__(self, tops: set[str], installed: set[str], libraries: Libraries) -> None:
        self.tops = tops
        self.libraries = libraries
        self.installed = installed
        # By module, why importing it might raise in the server: its libraries, and its errors.
        self.risks: dict[str, dict[str, Need]] = {}
        self.runner = Runner(self.risks, self.own_spec)

    def install(self) -> None:
        sys.meta_path.insert(0, self)
        BUILTINS["__import__"] = self.run_import
        self.runner.install()

    def own_spec(self, name: str, path: Sequence[str] | None = None) -> ModuleSpec | None:
        """The application is the targets, and all on the paths that the user or its code adds."""
        if path is not None:
            return PathFinder.find_spec(name, path) if name.split(".")[0] in self.risks else None
        if name in self.tops:
            others = (each for each in sys.meta_path if each is not self)
            spec = next(filter(None, (each.find_spec(name, None) for each in others)), None)
            place = os.path.join(STANDARD_FOLDER, name)
            is_python = (
                spec and spec.origin and (spec.origin.startswith(place) or not spec.has_location)
            )
            return None if is_python else spec
        if name in PROVIDED or name in sys.builtin_module_names:
            return None
        own = [each for each in sys.path if is_a(each, str) and each not in self.installed]
        spec = PathFinder.find_spec(name, own)
        if not spec or spec.origin:
            return spec
        has_python = any(map(holds_python, spec.submodule_search_locations or ()))
        return spec if has_python and not is_standard(name) else None

    def is_mere_folder(self, top: str) -> bool:
        """Whether it is no package, and so may share its name with a library, like `alembic/`."""
        package = sys.modules.get(top) or importlib.import_module(top)
        return top not in self.tops and getattr(package, "__file__", None) is None

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> Any:
        spec = self.own_spec(name, path)
        top = name.partition(".")[0]
        if not spec:
            # It is `importlib` that asks, as an `import` statement gives a placeholder before this.
            if application_frame() and self.is_library(top):
                refuse(need_of("library", top))
            return None
        self.risks.setdefault(name, {})
        if spec.origin:
            spec.loader = Loader(name, spec.origin, self.runner)
        return spec

    def is_library(self, name: str) -> bool:
        top, _, rest = name.partition(".")
        if top in self.libraries.tops:
            return True
        if top not in self.risks and top in sys.modules and is_standard(top):
            return top in WITHHELD
        if top in self.risks or self.own_spec(top):
            child = f"{top}.{rest.partition('.')[0]}"
            return bool(rest) and self.is_mere_folder(top) and not importlib.util.find_spec(child)
        if is_standard(top) or (top == "aenum" and PathFinder.find_spec(top)):
            return top in WITHHELD
        self.libraries.tops.add(top)
        return True

    def run_import(
        self, name: str, space: Any = None, _: Any = None, wanted: Any = (), level: int = 0
    ) -> Any:
        frame = sys._getframe(1)
        risks = self.risks.get(frame.f_globals.get("__name__", ""), {})
        if not level and self.is_library(name):
            return self.import_library(name, wanted or (), frame, risks)
        module = builtins.__import__(name, space, None, wanted, level)
        full = importlib.util.resolve_name("." * level + name, space and space.get("__package__"))
        if full not in self.risks:
            return module
        if "." not in full and self.is_mere_folder(full):
            self.open_folder(sys.modules[full], wanted or ())
        tried = is_tried()
        for each in (full, *(f"{full}.{part}" for part in wanted or ())):
            added = self.risks.get(each)
            # Its import may raise for want of a library, and the `except` would then run.
            if added and tried and added.keys() - risks.keys():
                refuse(added[min(added.keys() - risks.keys())])
            if added and not tried and not frame.f_code.co_flags & CO_OPTIMIZED:
                risks.update(added)
        return module

    def import_library(
        self, name: str, wanted: Sequence[str], frame: types.FrameType, risks: dict[str, Need]
    ) -> Any:
        top = name.partition(".")[0]
        kind = WITHHELD.get(top, "library")
        need = need_of(kind, "open a database" if kind == "effect" else top)
        if kind == "library" and top not in PROVIDED:
            if is_tried():
                refuse(need)
            if not frame.f_code.co_flags & CO_OPTIMIZED:
                risks.setdefault(top, need)
        module = self.libraries.module(name if wanted else top, need)
        if "*" not in wanted:
            return module
        if isinstance(module, Placeholder):
            import_star(frame.f_globals, module.__absence__)
            return types.SimpleNamespace()
        frame.f_globals[STAR] = Star(vars(module)[LIBRARY])
        return module

    def open_folder(self, package: types.ModuleType, wanted: Sequence[str]) -> None:
        """What a folder that is no package lacks is taken from a library of its name."""
        absence = Absence(need_of("library", package.__name__), package.__name__)

        def missing(name: str) -> Placeholder:
            if name.startswith("__") or self.own_spec(f"{absence.path}.{name}", package.__path__):
                raise AttributeError(name)
            return Star(absence)[name]

        vars(package).setdefault("__getattr__", missing)
        frame = application_frame()
        if wanted and frame and not all(x in vars(package) for x in wanted):
            if "*" in wanted:
                import_star(frame.f_globals, absence)
            elif is_tried():
                refuse(absence.need)
            else:
                self.risks.get(frame.f_globals["__name__"], {})[absence.path] = absence.need
