"""Looking without touching.

A lazy object may throw when it is asked anything, even its `__class__`, so nothing here calls
`isinstance` or `getattr` on an object of an unknown type.
"""

from __future__ import annotations

import enum
import sys
from typing import Any

# By the id of a proxy in `sys.modules`: the proxy, and the module that it has replaced.
PROXIED: dict[int, tuple[object, object]] = {}


def is_a(value: object, kind: type | tuple[type, ...]) -> bool:
    return issubclass(type(value), kind)


def namespace(holder: object) -> dict[str, Any]:
    behind = vars(PROXIED[id(holder)][1]) if id(holder) in PROXIED else {}
    try:
        return {**behind, **vars(holder)}
    except Exception:
        return dict(behind)


def see_through_proxy(name: str, module: object) -> None:
    """If a module has put a proxy in its place, `namespace` of that gives its names too."""
    proxy = sys.modules.get(name)
    if proxy is not None and proxy is not module:
        home = namespace(proxy).get("__name__", name)
        # It may just be another name for a module that has its own place.
        if home == name or sys.modules.get(home) is not proxy:
            PROXIED[id(proxy)] = proxy, module


def loaded(module: str, name: str) -> Any:
    """A library's class if the code has imported it, and else a tuple that matches nothing."""
    return getattr(sys.modules.get(module), name, ())


def is_constants(value: object) -> bool:
    return is_a(value, type(loaded("aenum", "NamedConstant"))) and is_a(value, type)


def is_flag(cls: type) -> bool:
    return issubclass(cls, (enum.Flag, loaded("aenum", "Flag")))


def is_dataclass(cls: type) -> bool:
    return any("__dataclass_fields__" in vars(base) for base in cls.__mro__)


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
    module = getattr(cls, "__module__", "")
    return module if is_a(module, str) else "", cls.__qualname__
