"""Loads a module by importing it."""

from __future__ import annotations

import importlib
import importlib.machinery
import os
import sys
from collections.abc import Callable
from typing import Any

from ..exclusions import Exclusions
from ..loader import Loader
from ..protocol import Json, Send
from .django_setup import Django


def cache_only_libraries() -> None:
    """Python takes a cache for fresh after an edit within a second that keeps a file's size."""
    loader: Any = importlib.machinery.SourceFileLoader
    write = loader.set_data

    def set_data(self: object, path: str, *args: object, **options: object) -> None:
        if "site-packages" in path.split(os.sep):
            write(self, path, *args, **options)

    loader.set_data = set_data


class Importer(Loader):
    def __init__(self, request: Json, send: Send, exclusions: Exclusions) -> None:
        super().__init__(request, send, exclusions)
        self.django = Django(request["paths"], send)

    def start(self) -> None:
        cache_only_libraries()
        sys.path[:0] = self.request["paths"]
        # What crashed or hung in an earlier attempt fails at once in this one.
        for name in self.request["avoid"]:
            sys.modules[name] = None  # type: ignore[assignment]
        if os.environ.get("DJANGO_SETTINGS_MODULE"):
            self.send("step", verb="set up", name="django")
            self.django.set_up()

    def load(self, name: str) -> object:
        return self.attempt(lambda: importlib.import_module(name))

    def attempt(self, action: Callable[[], Any]) -> Any:
        return self.django.attempt(action)
