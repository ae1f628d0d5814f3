"""Loads a module by importing it."""

from __future__ import annotations

import importlib
import importlib.machinery
import importlib.util  # Code often uses it without an import, as a server has always loaded it.
import os
import types
from collections.abc import Callable
from typing import Any

from ..loader import Loader
from ..looking import see_through_proxy
from ..protocol import Json, Send
from .django_setup import Django
from .own_files import is_own_file
from .settings_use import VARIABLE


def cache_only_libraries() -> None:
    """Python takes a cache for fresh after an edit within a second that keeps a file's size."""
    loader: Any = importlib.machinery.SourceFileLoader
    write = loader.set_data

    def set_data(self: object, path: str, *args: object, **options: object) -> None:
        if "site-packages" in path.split(os.sep):
            write(self, path, *args, **options)

    loader.set_data = set_data


def on_creation(tell: Callable[[Any, types.ModuleType], None]) -> None:
    """Shows each module, and its loader, before its code runs. It adds no frame to an import."""

    def create_module(self: object, spec: Any) -> types.ModuleType:
        module = types.ModuleType(spec.name)
        tell(self, module)
        return module

    loader: Any = importlib.machinery.SourceFileLoader
    loader.create_module = create_module


class Importer(Loader):
    def __init__(self, request: Json, send: Send) -> None:
        super().__init__(request, send)
        self.django = Django(self.roots.paths, send, self.assumptions)
        self.created: list[tuple[str, types.ModuleType]] = []
        self.imported: list[object] = []

    def start(self) -> None:
        cache_only_libraries()
        on_creation(self.note)
        super().start()
        if self.request.get("djangoSettings"):
            os.environ[VARIABLE] = self.request["djangoSettings"]
        if os.environ.get(VARIABLE):
            self.send("step", verb="set up", name="django")
            self.django.set_up()

    def note(self, loader: Any, module: types.ModuleType) -> None:
        self.created.append((module.__name__, module))
        self.imported.append(loader.path)
        watch = self.django.misses.watchers.get(module.__name__)
        if watch:
            run = loader.exec_module

            def run_and_watch(made: types.ModuleType) -> None:
                run(made)
                watch(made)

            loader.exec_module = run_and_watch

    def load(self, name: str) -> object:
        try:
            return self.attempt(lambda: importlib.import_module(name))
        finally:
            for each in self.created:
                see_through_proxy(*each)
            self.created.clear()

    def attempt(self, action: Callable[[], Any]) -> Any:
        return self.django.attempt(action)

    def files(self) -> list[str]:
        return super().files() + [str(file) for file in self.imported if is_own_file(file)]
