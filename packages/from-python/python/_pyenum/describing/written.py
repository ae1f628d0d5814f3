"""What an alias was written as. Python takes `YES = True` for `ONE = 1`, and forgets the `True`."""

from __future__ import annotations

import enum
from typing import Any

# By the id of a class: the class, which keeps its id from being used again, and its body.
BODIES: dict[int, tuple[type, dict[str, Any]]] = {}


def keep_bodies() -> None:
    metaclass: Any = enum.EnumMeta
    make = metaclass.__new__

    def make_and_keep(metacls: type, cls: str, bases: Any, classdict: Any, **options: Any) -> Any:
        body = dict(classdict)
        made = make(metacls, cls, bases, classdict, **options)
        BODIES[id(made)] = made, body
        return made

    metaclass.__new__ = staticmethod(make_and_keep)


def written_values(cls: type) -> dict[str, Any]:
    return BODIES.get(id(cls), (cls, {}))[1]
