"""From a target to its modules. A subclass says how one module is loaded."""

from __future__ import annotations

import importlib.machinery
import os
import re
from collections.abc import Callable
from typing import Any

from .errors import explain
from .exclusions import Exclusions
from .looking import is_a, namespace
from .protocol import Json, Send


def submodules(package: object) -> list[str]:
    """The names in a package. Unlike pkgutil, it counts folders that have no `__init__.py`."""
    names: set[str] = set()
    for folder in namespace(package).get("__path__", ()):
        if not os.path.isdir(folder):
            import pkgutil

            names.update(found.name for found in pkgutil.iter_modules([folder]))
            continue
        for entry in os.scandir(folder):
            stem, dot, rest = entry.name.partition(".")
            if entry.is_dir():
                if entry.name.isidentifier():
                    names.add(entry.name)
            elif dot + rest in importlib.machinery.all_suffixes() and re.fullmatch(r"\w+", stem):
                names.add(stem)
    return sorted(names - {"__init__", "__main__", "__pycache__", "node_modules"})


def is_same_file(found: object, wanted: str) -> bool:
    return isinstance(found, str) and os.path.realpath(found) == os.path.realpath(wanted)


class Loader:
    def __init__(self, request: Json, send: Send, exclusions: Exclusions) -> None:
        self.request = request
        self.send = send
        self.exclusions = exclusions
        self.modules: dict[str, object] = {}

    def start(self) -> None:
        """Prepares the process, before any module is loaded."""

    def load(self, name: str) -> object:
        raise NotImplementedError

    def complete(self, targets: list[Json], loaded: list[list[str]]) -> None:
        """Finishes the modules of each target, once all are loaded."""

    def report(self, name: str, error: BaseException) -> None:
        """Says that an enum cannot be described."""
        self.send("problem", cause="describe", name=name, error=explain(error))

    def attempt(self, action: Callable[[], Any]) -> Any:
        """Runs the application's code to read a value."""
        return action()

    def files(self) -> list[str]:
        """The files whose change could change the result."""
        targets = self.request["targets"]
        files = (namespace(self.modules.get(each["module"])).get("__file__") for each in targets)
        return [str(file) for file in files if is_a(file, str)]

    def load_target(self, target: Json) -> list[str]:
        """The modules of a target that load. It notes on the target whether all did."""
        names: list[str] = []
        waiting = [target["module"]]
        folders = set()
        complete = True
        while waiting:
            name = waiting.pop()
            if self.exclusions.match(name):
                continue
            if not self.load_module(name, target if name == target["module"] else None):
                complete = False
                continue
            names.append(name)
            # A link may lead back to a folder above it.
            places = tuple(map(os.path.realpath, namespace(self.modules[name]).get("__path__", ())))
            if target["deep"] and places not in folders:
                folders.add(places)
                waiting.extend(f"{name}.{each}" for each in submodules(self.modules[name])[::-1])
        target["complete"] = complete
        return names

    def load_module(self, name: str, target: Json) -> bool:
        if name in self.request["avoid"]:
            return False
        if name not in self.modules:
            self.send("step", verb="import", name=name)
            self.modules[name] = None
            try:
                self.modules[name] = self.load(name)
            except BaseException as error:
                facts = explain(error)
                if facts["missing"] in self.request["avoid"]:
                    facts.update(text=f"it needs {facts['missing']}", missing=None)
                is_missing = target and f"{name}.".startswith(f"{facts['missing']}.")
                cause = "no-module" if is_missing else "import"
                self.send("problem", cause=cause, name=name, error=facts)
        if self.modules[name] is None:
            return False
        file = namespace(self.modules[name]).get("__file__")
        if target and target.get("file") and not is_same_file(file, target["file"]):
            self.send("problem", cause="shadowed", name=target["text"], module=name, file=file)
            return False
        return True
