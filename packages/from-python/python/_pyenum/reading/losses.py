"""Finds the places where a placeholder stands instead of an enum."""

from __future__ import annotations

import enum
import re
from collections.abc import Iterator
from typing import Any

from ..describing.written import BODIES
from ..looking import home_of, is_a, members_of, namespace
from ..source import read
from .failures import UNNAMED
from .needs import Need
from .placeholder import Placeholder
from .spoiling import names_for

ENUM_WORDS = r"\w*(?:Enum|Flag|Choices|NamedConstant)|enum"


def losses_in(holder: Any, name: str, seen: set[int]) -> Iterator[tuple[str, Need]]:
    """The dotted name of each enum that a module or a class has lost, with what it needs."""
    module = holder.__module__ if is_a(holder, type) else name
    for key, value in namespace(holder).items():
        if id(value) in seen:
            continue
        if is_a(value, type) and home_of(value)[0] == module:
            seen.add(id(value))
            yield from losses_in(value, f"{name}.{key}", seen)
        elif is_a(value, Placeholder):
            seen.add(id(value))
            need, _, holds, lost = value.__absence__
            # A library has taken an enum, and no name is left for it.
            taken = (x for x in holds if is_a(x, enum.EnumMeta) and members_of(x))
            if not lost and any(not names_for(x) and id(x) in BODIES for x in taken):
                lost = ("",)
            yield from ((name if key == UNNAMED else f"{name}.{key}{x}", need) for x in lost)


def may_hold_enums(file: str, also: str) -> bool:
    """Whether the text of a file that cannot be read mentions an enum, or a base for enums."""
    bases = [re.escape(cls.__name__) for cls, _ in BODIES.values() if not members_of(cls)]
    try:
        return bool(re.search(rf"\b(?:{'|'.join([ENUM_WORDS, *bases])})\b{also}", read(file)))
    except (OSError, ValueError, SyntaxError):
        return True
