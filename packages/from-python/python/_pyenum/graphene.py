"""Graphene's enums. Such a class is no Python enum, but has the members of one."""

from __future__ import annotations

import enum
import functools
import sys
from typing import Any

from .looking import home_of, is_a, loaded, namespace, reach

# The ids of the Python enums that a class of Graphene's stands for.
WRAPPED: set[int] = set()


def is_wrapper(value: object) -> bool:
    return is_a(value, type) and issubclass(value, loaded("graphene.types.enum", "Enum"))  # type: ignore[arg-type]


@functools.cache
def homes() -> dict[int, tuple[str, str]]:
    """Where each was first given a name. A module ends before those that import from it do."""
    found: dict[int, tuple[str, str]] = {}
    for module, holder in list(sys.modules.items()):
        for name, value in namespace(holder).items():
            if is_wrapper(value):
                found.setdefault(id(value), (module, name))
    return found


def unwrapped(cls: Any, module: str, path: str) -> list[tuple[Any, str, str]]:
    """The enum to describe for a class, if any. One that has a name of its own goes by that."""
    if not is_wrapper(cls):
        return [(cls, module, path)]
    members = (each for each in vars(cls).values() if is_a(type(each), enum.EnumMeta))
    inner: Any = next(map(type, members), None)
    if inner is None:
        return []
    WRAPPED.add(id(inner))
    # Graphene also keeps the enums that it makes among its own names.
    if reach(*home_of(inner)) is inner and not inner.__module__.startswith("graphene."):
        return []
    is_written = reach(*home_of(cls)) is cls
    inner.__name__, inner.__qualname__ = cls.__name__, cls.__qualname__
    inner.__doc__ = vars(cls).get("__doc__")
    for name in ("__eq__", "__hash__", "__enum__"):
        if name in vars(inner) and name not in vars(cls):
            delattr(inner, name)
    return [(inner, *((module, path) if is_written else homes().get(id(cls), (module, path))))]
