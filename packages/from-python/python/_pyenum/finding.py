"""Finds what a target names in its modules."""

from __future__ import annotations

import functools
import sys
from collections.abc import Iterator
from typing import Any

from .loader import Loader
from .looking import home_of, is_a, members_of, namespace, reach
from .protocol import Json


def enums_in(holder: object) -> list[str]:
    return [name for name, value in namespace(holder).items() if members_of(value)]


def classes_in(holder: object, module: str, prefix: str, seen: set[int]) -> Iterator[Any]:
    """The classes that `module` defines in `holder`, at any depth, each with its dotted name."""
    for name, value in namespace(holder).items():
        if not issubclass(type(value), type) or id(value) in seen or not is_a(name, str):
            continue
        home, qualname = home_of(value)
        at_home = reach(home, qualname) is value
        # A class that a factory or a C library made is not where it says, so it is its holder's.
        if not at_home and home != module:
            at_home = any(other is value for other in namespace(sys.modules.get(home)).values())
        if at_home and home != module:
            continue
        path = qualname if at_home else prefix + name
        seen.add(id(value))
        yield path, value
        yield from classes_in(value, module, path + ".", seen)


def find(loader: Loader, target: Json, modules: list[str]) -> list[tuple[Any, str, str]]:
    found: list[tuple[Any, str, str]] = []
    for module in modules:
        holder, path = loader.modules[module], target.get("path")
        if not path:
            found += [(c, module, p) for p, c in classes_in(holder, module, "", set())]
            continue
        try:
            cls = functools.reduce(getattr, path.split("."), holder)
        except Exception:
            loader.send("problem", cause="no-class", name=target["text"], enums=enums_in(holder))
            return []
        if is_a(cls, type):
            assert isinstance(cls, type)
            if reach(*home_of(cls)) is cls:
                module, path = home_of(cls)
            found.append((cls, module, path))
            found += [(c, module, p) for p, c in classes_in(cls, module, path + ".", {id(cls)})]
    found = [each for each in found if members_of(each[0])]
    kept = [each for each in found if not loader.exclusions.match(f"{each[1]}.{each[2]}")]
    if not kept and target["complete"]:
        holder = loader.modules.get(target["module"])
        loader.send(
            "problem",
            cause="no-enums",
            name=target["text"],
            excluded=bool(found) or not modules,
            file=namespace(holder).get("__file__"),
            enums=enums_in(holder),
        )
    return kept


def rank(cls: type, module: str, path: str) -> tuple[bool, str, str]:
    """Sorts the names that a class was found under, so that the order of targets does not count."""
    return home_of(cls)[0] != module, module, path
