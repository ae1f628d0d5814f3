"""Loads a module from its source, with nothing in it but its enums."""

from __future__ import annotations

import gc
import importlib
import sys
from collections.abc import Callable
from typing import Any

from ..exclusions import Exclusions
from ..loader import Loader
from ..protocol import Json, Send
from .analysing.resolver import Resolver
from .analysing.spotting import Spotter
from .analysing.survey import Survey
from .needs import Needs
from .publishing import Publisher
from .running.guard import keep_watch
from .running.lookup import Lookup
from .sources import Sources, is_standard


class Reader(Loader):
    def __init__(self, request: Json, send: Send, exclusions: Exclusions) -> None:
        super().__init__(request, send, exclusions)
        tops = {each["module"].partition(".")[0] for each in request["targets"]}
        self.sources = Sources(request["paths"], tops)
        self.lookup = Lookup(Spotter(Survey(Resolver(self.sources))))
        self.data_files: set[str] = set()
        self.refused: set[str] = set()

    def start(self) -> None:
        sys.dont_write_bytecode = True
        # Syntax trees are kept to the end. And each name that is read runs a statement within one.
        gc.disable()
        sys.setrecursionlimit(5000)
        finder: Any = self.lookup.modules
        sys.meta_path.insert(0, finder)
        if "django" not in self.sources.tops:
            self.lookup.libraries.install()
        keep_watch(self.lookup.runner.refuse, self.data_files)

    def load(self, name: str) -> object:
        if is_standard(name.partition(".")[0]) and not self.sources.find(name.partition(".")[0]):
            return importlib.import_module(name)
        try:
            return self.lookup.modules.get(name)
        except Needs:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name) from None

    def complete(self, targets: list[Json], loaded: list[list[str]]) -> None:
        resolver, survey = self.lookup.resolver, self.lookup.survey
        # All first, as one module may change another's enum.
        for module in filter(None, (resolver.module(name) for names in loaded for name in names)):
            self.send("step", verb="import", name=module.source.name)
            survey.cover(module)
        publisher = Publisher(self.lookup)
        # Where Django itself is read, `describing` must still know its lazy text.
        lazy_text = resolver.module("django.utils.functional")
        if lazy_text:
            publisher.publish(lazy_text, "Promise")
        unjudged: set[str] = set()
        for target, names in zip(targets, loaded):
            for module in filter(None, map(resolver.module, list(names))):
                name, path = module.source.name, target.get("path")
                self.send("step", verb="import", name=name)
                if module.source.failure:
                    refusals = [(name, module.source.failure)]
                elif path:
                    refusals = list(publisher.named(module, path))
                else:
                    refusals = list(publisher.everything(module, self.request["literals"]))
                    unjudged.update(self.lookup.spotter.unjudged(module))
                for origin, needs in refusals:
                    if not self.exclusions.match(origin):
                        target["complete"] = False
                        self.report(origin, needs)
                if path and any(origin in (name, f"{name}.{path}") for origin, _ in refusals):
                    names.remove(name)
        unjudged = {each for each in unjudged if not self.exclusions.match(each)}
        if unjudged:
            self.send("unjudged", names=sorted(unjudged))

    def report(self, name: str, error: BaseException) -> None:
        if not isinstance(error, Needs):
            super().report(name, error)
        elif name not in self.refused:
            self.refused.add(name)
            self.send("problem", cause="needs", name=name, needs=error.facts)

    def attempt(self, action: Callable[[], Any]) -> Any:
        return self.lookup.runner.attempt(action)

    def files(self) -> list[str]:
        return [*self.sources.files(), *sorted(self.data_files)]
