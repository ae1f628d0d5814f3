"""How a statement fails when it needs something that is absent."""

from __future__ import annotations

import builtins
import math
import sys
import time
from collections.abc import Callable
from types import FrameType
from typing import Any, NoReturn

from ..errors import HERE, Unknowable
from ..protocol import Json

# What is absent, and where. `src/describe/source-messages.ts` words each kind.
Need = dict[str, Json]


class Needs(Unknowable):
    def __init__(self, need: Need) -> None:
        super().__init__(need["kind"])
        self.need = need


class Builtins(dict[str, Any]):
    """The builtins of the application's code, by which its frames are known."""

    def __missing__(self, name: str) -> Any:
        # `gettext.install` adds to the real ones. A star import of a library may bind any name.
        star = sys._getframe(1).f_globals.get(STAR)
        return vars(builtins)[name] if star is None or name in vars(builtins) else star[name]


BUILTINS = Builtins(vars(builtins))
# No source can spell this name, but `from module import *` passes it on.
STAR = "<star>"


class Statement:
    """The state of the statement that is running."""

    # Kept until the statement ends, so that catching the exception does not hide it.
    failure: Need | None = None
    # Infinite while the work is ours, which the clock must not interrupt.
    started = math.inf


def application_frame() -> FrameType | None:
    """The application's code on whose behalf this runs. An import, or work of ours, is nobody's."""
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_code.co_filename.startswith(HERE):
        frame = frame.f_back
    while frame and frame.f_builtins is not BUILTINS:
        if frame.f_code.co_filename.startswith(HERE) or frame.f_code.co_name == "<module>":
            return None
        frame = frame.f_back
    return frame


def need_of(kind: str, subject: str = "") -> Need:
    frame = application_frame()
    place = frame and [frame.f_code.co_filename, frame.f_lineno]
    return {"kind": kind, "subject": subject, "place": place}


def refuse(need: Need) -> NoReturn:
    Statement.failure = Statement.failure or need
    raise Needs(need)


def end_statement() -> None:
    if Statement.failure:
        raise Needs(Statement.failure)
    Statement.started = time.monotonic()


def as_statement(action: Callable[[], Any]) -> Any:
    """Runs the application's code outside any statement of its own, such as a property."""
    outer = Statement.failure, Statement.started
    Statement.failure, Statement.started = None, time.monotonic()
    try:
        return action()
    finally:
        failure = Statement.failure
        Statement.failure, Statement.started = outer
        if failure:
            raise Needs(failure)
