"""From a target to its modules. A subclass says how one module is loaded."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from typing import Any

from .assumptions import Assumptions
from .errors import explain
from .exclusions import Exclusions
from .looking import is_a, namespace
from .places import is_aside, modules_in
from .protocol import Json, Send
from .roots import Roots


def submodules(package: object) -> list[str]:
    folders = namespace(package).get("__path__", ())
    return sorted({name for folder in folders for name in modules_in(folder)})


def is_same_file(found: object, wanted: str) -> bool:
    return isinstance(found, str) and os.path.realpath(found) == os.path.realpath(wanted)


class Loader:
    def __init__(self, request: Json, send: Send) -> None:
        self.request = request
        self.send = send
        self.targets: list[Json] = request["targets"]
        self.roots = Roots(request)
        self.exclusions = Exclusions(request["exclude"], self.roots.longer_names)
        self.assumptions = Assumptions(request["assume"])
        # The folders of Python and its libraries.
        self.installed = set(sys.path) - set(self.roots.paths)
        self.modules: dict[str, object] = {}

    def start(self) -> None:
        """Prepares the process, before any module is loaded."""
        self.send("roots", longerNames=self.roots.longer_names)
        self.roots.install()
        self.assumptions.set_environment()
        # What crashed or hung in an earlier attempt fails at once in this one.
        for name in self.request["avoid"]:
            sys.modules[name] = None  # type: ignore[assignment]

    def load(self, name: str) -> object:
        raise NotImplementedError

    def complete(self, loaded: list[list[str]]) -> None:
        """Looks over the modules of each target, once all are loaded."""

    def check(self, value: object) -> None:
        """Raises `Unknowable` if a value depends on something that is absent."""

    def is_absent(self, value: object) -> bool:
        """Whether the value itself could not be worked out."""
        return False

    def report(self, name: str, error: BaseException) -> None:
        """Says that an enum cannot be described."""
        self.send("problem", cause="describe", name=name, error=explain(error))

    def attempt(self, action: Callable[[], Any]) -> Any:
        """Runs the application's code to read a value."""
        return action()

    def files(self) -> list[str]:
        """The files whose change could change the result."""
        modules = (self.modules.get(each["module"]) for each in self.targets)
        files = (namespace(each).get("__file__") for each in modules)
        return [str(file) for file in files if is_a(file, str)]

    def load_target(self, target: Json) -> list[str]:
        """The modules of a target that load. It notes on the target whether all did."""
        names: list[str] = []
        waiting = target["modules"][::-1]
        folders = set()
        complete = True
        while waiting:
            name = waiting.pop()
            if self.exclusions.match(name):
                continue
            if not self.load_module(name, target):
                complete = False
                continue
            folder, own = self.roots.mere_folders.get(name), namespace(self.modules[name])
            if folder and own.get("__file__"):
                # Python has preferred a library of the folder's name, which is no target.
                vars(self.modules[name])["__path__"] = [*own.get("__path__", ()), folder]
                waiting.extend(f"{name}.{each}" for each in modules_in(folder)[::-1])
                continue
            names.append(name)
            # A link may lead back to a folder above it.
            places = tuple(map(os.path.realpath, namespace(self.modules[name]).get("__path__", ())))
            if target["deep"] and places not in folders:
                folders.add(places)
                waiting.extend(f"{name}.{each}" for each in submodules(self.modules[name])[::-1])
        target["complete"] = complete
        return names

    def load_module(self, name: str, within: Json) -> bool:
        target = within if [name] == within["modules"] == [within["module"]] else None
        if name in self.request["avoid"]:
            return False
        if name not in self.modules:
            # A test that the user has named as a target is wanted like any module.
            aside = is_aside(name) and not is_aside(within["module"])
            self.send("step", verb="import", name=name, isAside=aside)
            self.modules[name] = None
            try:
                self.modules[name] = self.load(name)
                self.roots.keep_standard(name, self.modules[name])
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
