"""Standard input, as the application's code finds it."""

from __future__ import annotations

import io
from typing import NoReturn


class ReadsInput(BaseException):
    """Not an Exception, so that a prompt in a loop that catches those does not ask for ever."""


class NoInput(io.TextIOBase):
    """Standard input. An empty one would let a module go on with the wrong data."""

    encoding = "utf-8"

    @property
    def buffer(self) -> NoInput:
        return self

    def fileno(self) -> int:
        return 0

    def read(self, *_: object) -> NoReturn:
        raise ReadsInput

    readline = read
