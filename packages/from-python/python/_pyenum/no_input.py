"""Standard input, as the application's code finds it."""

from __future__ import annotations

import io
from typing import NoReturn


class ReadsInput(BaseException):
    """Not an Exception, so that a prompt in a loop that catches those does not ask for ever."""


class Unreadable(io.RawIOBase):
    name = "<stdin>"

    def readable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 0

    def readinto(self, _: object) -> NoReturn:
        raise ReadsInput

    def close(self) -> None:
        """It stays open, as a module may wrap it anew and let the old wrapper go."""


class NoInput(io.TextIOWrapper):
    """Like the real one, until it is read. An empty one would give a module wrong data."""

    mode = "r"

    def __init__(self) -> None:
        super().__init__(io.BufferedReader(Unreadable()), encoding="utf-8")
