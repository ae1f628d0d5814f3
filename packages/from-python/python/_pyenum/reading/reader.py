"""Loads the targets without their libraries, and names the enums that this loses."""

from __future__ import annotations

import functools
import gc
import importlib
import sys
from collections.abc import Callable
from typing import Any

from ..describing.values import MAPPINGS
from ..loader import Loader
from ..looking import home_of, is_a
from ..protocol import Json
from .calls import LOSING
from .classes import DOUBTFUL
from .guard import hide_environment, limit_statements, stop_effects
from .losses import losses_in, may_hold_enums
from .modules import Modules
from .needs import Needs, as_statement
from .placeholder import Placeholder, absence_of
from .spoiling import SPOILED
from .stand_ins.libraries import Libraries

HOLDERS = (list, tuple, set, frozenset, *MAPPINGS)


class Reader(Loader):
    def start(self) -> None:
        super().start()
        sys.dont_write_bytecode = True
        # Nearly all that is made is kept to the end.
        gc.disable()
        # Each import that is under way takes a dozen frames.
        sys.setrecursionlimit(5000)
        tops = {name.partition(".")[0] for each in self.targets for name in each["modules"]}
        tops -= self.roots.mere_folders.keys()
        self.finder = Modules(tops, self.installed, Libraries(self.assumptions, tops))
        self.finder.install()
        self.data_files: set[str] = set()
        self.refused: set[str] = set()
        limit_statements(self.request["statementSeconds"])
        hide_environment(self.assumptions.environment)
        stop_effects(self.data_files)
        for name in self.request["first"]:
            self.send("step", verb="import", name=name)
            self.load(name)

    def load(self, name: str) -> object:
        if self.finder.is_library(name):
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)
        return importlib.import_module(name)

    def complete(self, loaded: list[list[str]]) -> None:
        # A placeholder that several modules import is named once, where it was made.
        order = {name: at for at, name in enumerate(sys.modules)}
        seen: set[int] = set()
        for target, names in zip(self.targets, loaded):
            for name in sorted(names, key=lambda each: order.get(each, 0)):
                if not self.tell_losses(name, target, seen):
                    names.remove(name)
        whole = {
            x for each, names in zip(self.targets, loaded) if "path" not in each for x in names
        }
        doubtful = {".".join(home) for home in map(home_of, DOUBTFUL) if home[0] in whole}
        doubtful = {x for x in doubtful if "<locals>" not in x and not self.exclusions.match(x)}
        if doubtful:
            self.send("unjudged", names=sorted(doubtful))

    def tell_losses(self, module: str, target: Json, seen: set[int]) -> bool:
        """Reports what a target has lost in one module. False if nothing is left to look for."""
        holder, name, path = self.modules[module], module, target.get("path")
        need = self.finder.runner.unreadable.get(module)
        if need:
            options = {"literals": "|Literal", "choices": "|CHOICES"}
            also = "".join(word for option, word in options.items() if self.request[option])
            is_lost = module == target["module"] or may_hold_enums(str(holder.__file__), also)  # type: ignore[attr-defined]
            target["complete"] &= not is_lost
            self.send("problem", cause="needs", name=module, needs=need, isHarmless=not is_lost)
            return False
        try:
            if path:
                name = f"{module}.{path}"
                holder = self.attempt(lambda: functools.reduce(getattr, path.split("."), holder))
                if is_a(holder, Placeholder):
                    self.check(holder)
        except Needs as needs:
            target["complete"] = False
            self.report(name, needs)
            return False
        except Exception:
            return True
        for origin, need in losses_in(holder, name, seen) if path or module in LOSING else ():
            if not self.exclusions.match(origin):
                target["complete"] = False
                self.report(origin, Needs(need))
        return True

    def check(self, value: Any, depth: int = 0) -> None:
        absence = absence_of(value)
        if absence or id(value) in SPOILED:
            raise Needs(absence.need if absence else SPOILED[id(value)][1])
        if is_a(value, HOLDERS) and depth < 4:
            for each in [*value, *value.values()] if hasattr(value, "values") else value:
                self.check(each, depth + 1)

    def is_absent(self, value: object) -> bool:
        return is_a(value, Placeholder)

    def report(self, name: str, error: BaseException) -> None:
        if not isinstance(error, Needs):
            super().report(name, error)
        elif name not in self.refused:
            self.refused.add(name)
            attribute = error.attribute
            self.send("problem", cause="needs", name=name, needs=error.need, attribute=attribute)

    def attempt(self, action: Callable[[], Any]) -> Any:
        return as_statement(action)

    def files(self) -> list[str]:
        return [*self.finder.runner.files, *sorted(self.data_files)]
