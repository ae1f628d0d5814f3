"""The classes to describe, each with a number by which values refer to it."""

from __future__ import annotations

from typing import Any


class Catalogue:
    def __init__(self) -> None:
        self.queue: list[tuple[Any, str, str]] = []
        self.numbers: dict[int, int] = {}

    def enlist(self, cls: type, module: str, path: str) -> int:
        if id(cls) not in self.numbers:
            self.numbers[id(cls)] = len(self.queue)
            self.queue.append((cls, module, path))
        return self.numbers[id(cls)]
