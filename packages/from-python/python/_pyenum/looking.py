"""Looking without touching.

A lazy object may throw when it is asked anything, even its `__class__`, so nothing here calls
`isinstance` or `getattr` on an object of an unknown type.
"""

from __future__ import annotations

import enum
import sys
from typing import Any


def is_a(value: object, kind: type | tuple[type, ...]) -> bool:
    return issubclass(type(value), kind)


def namespace(holder: object) -> dict[str, Any]:
    try:
        return dict(vars(holder))
    except Exception:
        return {}


def loaded(module: str, name: str) -> Any:
    """A library's class if the code has imported it, and else a tuple that matches nothing."""
    return getattr(sys.modules.get(module), name, ())


def is_constants(value: object) -> bool:
    return is_a(value, type(loaded("aenum", "NamedConstant"))) and is_a(value, type)


def is_flag(cls: type) -> bool:
    return issubclass(cls, (enum.Flag, loaded("aenum", "Flag")))


def members_of(value: Any) -> dict[str, Any]:
    if is_a(value, enum.EnumMeta):
        return dict(value.__members__)
    return dict(namespace(value).get("_members_", {})) if is_constants(value) else {}


def reach(module: str, qualname: str) -> object:
    found: object = sys.modules.get(module)
    for name in qualname.split("."):
        found = namespace(found).get(name)
    return found


def home_of(cls: type) -> tuple[str, str]:
    return str(getattr(cls, "__module__", "")), cls.__qualname__
