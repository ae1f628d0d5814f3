"""The settings and environment variables that `--assume` gives."""

from __future__ import annotations

import json
import os
from typing import Any

from .protocol import Json


class Assumptions:
    """A value of None says that the setting or the variable is not set."""

    def __init__(self, given: Json) -> None:
        self.settings: dict[str, str | None] = given["settings"]
        self.environment: dict[str, str | None] = given["env"]
        self.unused = [f"{kind}.{name}" for kind in given for name in given[kind]]

    def note_use(self, name: str) -> None:
        if name in self.unused:
            self.unused.remove(name)

    def setting(self, name: str) -> Any:
        self.note_use(f"settings.{name}")
        text = self.settings[name]
        if text is None:
            raise AttributeError(f"'Settings' object has no attribute {name!r}")
        return json.loads(text)

    def set_environment(self) -> None:
        for name, value in self.environment.items():
            os.environ.pop(name, None)
            os.environ.update({} if value is None else {name: value})
        kind: Any = type(os.environ)
        read = kind.__getitem__

        def read_and_note(environment: object, name: Any) -> Any:
            self.note_use(f"env.{os.fsdecode(name)}")
            return read(environment, name)

        if self.environment:
            kind.__getitem__ = read_and_note
