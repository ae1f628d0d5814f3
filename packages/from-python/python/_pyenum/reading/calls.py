"""What calling a placeholder does."""

from __future__ import annotations

import dis
import enum
import sys
from types import FrameType
from typing import Any

from ..looking import is_a
from .needs import Need
from .placeholder import Absence, Placeholder, check_untried
from .reach import Scope, is_ours
from .spoiling import CONTAINERS, RUNNING, hand_over
from .walk import Walk

# The modules in which a placeholder may have taken an enum's place.
LOSING: set[str] = set()


def is_statement(frame: FrameType) -> bool:
    """Whether the call that a frame is making is a statement of its own."""
    code, at = frame.f_code.co_code, frame.f_lasti + 2
    while code[at] == dis.opmap.get("CACHE"):
        at += 2
    return code[at] == dis.opmap["POP_TOP"]


def changed_at(need: Need, frame: FrameType, line: int = 0) -> Need:
    """The need, with the place of the statement that may have changed something."""
    return {**need, "through": [frame.f_code.co_filename, line or frame.f_lineno]}


def noted(placeholder: Placeholder) -> Placeholder:
    _, _, holds, lost = placeholder.__absence__
    if RUNNING and (lost or any(is_a(each, enum.EnumMeta) for each in holds)):
        LOSING.add(RUNNING[-1].__name__)
    return placeholder


def result_of(
    callee: Absence, args: tuple[Any, ...], named: dict[str, Any], frame: FrameType
) -> Placeholder:
    need, path, holds, _ = check_untried(callee)
    given = [*args, *(named[key] for key in named if key != "choices")]
    if any(is_a(each, (*CONTAINERS, enum.EnumMeta)) for each in given):
        hand_over(callee, given, changed_at(need, frame), is_statement(frame))
    first = args[0] if args else None
    result = Absence(need, f"{path}()")
    if holds:
        # It is code of the application that does not run.
        walk = Walk(changed_at(need, frame), Scope({}, frame.f_globals))
        objects = [walk.opened([each]) for each in args]
        found = walk.call(walk.opened(holds), objects, {x: [named[x]] for x in named})
        result = walk.placeholder(found).__absence__._replace(need=need, path=result.path)
    if callee.is_enum_base and callee.is_class and "()" not in path and is_a(first, str):
        result = result._replace(lost=("",) if len(args) + ("names" in named) > 1 else ())
    elif is_ours(first) or (is_a(first, enum.EnumMeta) and not callee.is_class):
        result = result._replace(holds=(*result.holds, first))
    elif is_a(first, Placeholder) and not callee.is_class:
        inner = first.__absence__  # type: ignore[union-attr]
        result = result._replace(holds=result.holds + inner.holds, lost=inner.lost)
    return noted(Placeholder(result))


def call(placeholder: Placeholder, /, *args: Any, **named: Any) -> Placeholder:
    return result_of(placeholder.__absence__, args, named, sys._getframe(1))


Placeholder.__call__ = call  # type: ignore[method-assign]
