"""Marks the objects that something which did not run could have changed."""

from __future__ import annotations

import contextlib
import enum
import sys
import types
from collections import deque
from collections.abc import Iterator, MutableMapping, Sequence
from typing import Any

from ..looking import home_of, is_a, namespace
from ..places import is_aside
from .needs import BUILTINS, STAR, Need, refuse
from .placeholder import Absence, Placeholder

CONTAINERS = (list, dict, set, deque, bytearray)
# By the id of a spoiled container or enum: the object, which keeps its id in use, and the cause.
SPOILED: dict[int, tuple[object, Need]] = {}
# By the id of a container, an iterator or an enum: the modules and classes with a name for it.
NAMED: dict[int, list[tuple[Any, str]]] = {}
# By the id of a dict or a set: the instances and dicts in which a failed statement has found it.
PLACES: dict[int, dict[tuple[int, int], tuple[Any, Any]]] = {}
# The modules that are being imported, outermost first.
RUNNING: list[types.ModuleType] = []


class Filling(Placeholder):
    """All that is left in a spoiled container. It can be a key."""

    __slots__ = ()

    def __hash__(self) -> int:
        return 0


class Star:
    """The names that `from library import *` may have bound."""

    def __init__(self, absence: Absence) -> None:
        self.absence = absence

    def __getitem__(self, name: str) -> Placeholder:
        return Placeholder(self.absence._replace(path=f"{self.absence.path}.{name}"))


def enum_of(value: object) -> Any:
    """The enum that this is, or is a member of."""
    cls = value if issubclass(type(value), type) else type(value)
    return cls if issubclass(type(cls), enum.EnumMeta) else None


def is_iterator(value: object) -> bool:
    return hasattr(type(value), "__next__") and not is_a(value, Placeholder)


def is_changeable(value: object) -> bool:
    return is_a(value, CONTAINERS) or is_iterator(value)


def note_names(holder: object) -> None:
    """Remembers what a finished module or class has names for, so that aliases can be found."""
    for name, value in vars(holder).items():
        kind = type(value)
        if kind is not str and (issubclass(kind, enum.EnumMeta) or is_changeable(value)):
            NAMED.setdefault(id(value), []).append((holder, name))


def names_for(value: object) -> list[tuple[Any, str]]:
    return [each for each in NAMED.get(id(value), ()) if vars(each[0]).get(each[1]) is value]


def note_place(holder: object, key: object, value: object) -> None:
    """A spoiled dict or set would still say that it lacks a key, so it must leave its holder."""
    if is_a(value, (dict, set)):
        PLACES.setdefault(id(value), {})[id(holder), id(key)] = holder, key


def open_namespaces() -> Iterator[MutableMapping[str, Any]]:
    """The modules and class bodies that are still running."""
    yield from map(vars, RUNNING)
    frame: Any = sys._getframe()
    while frame and frame.f_code.co_name != "<module>":
        if frame.f_builtins is BUILTINS and "__qualname__" in frame.f_code.co_names[:3]:
            yield frame.f_locals
        frame = frame.f_back


def is_in_application(holder: Any) -> bool:
    """Whether this is a module or a class of the application."""
    home = sys.modules.get(home_of(holder)[0]) if is_a(holder, type) else holder
    return is_a(home, types.ModuleType) and vars(home).get("__builtins__") is BUILTINS


def is_out_of_reach(holder: Any) -> bool:
    """Tests and migrations do not run with the application, so they spoil nothing of it."""
    module = holder.__name__ if is_a(holder, types.ModuleType) else home_of(holder)[0]
    return bool(RUNNING) and is_aside(RUNNING[-1].__name__) and not is_aside(module)


def spoil(value: Any, need: Need) -> None:
    """Spoils a container, an iterator or an enum. Its names and its content then give nothing."""
    cls = enum_of(value)
    if cls is not None:
        if cls.__module__ != "enum" and not is_out_of_reach(cls):
            SPOILED.setdefault(id(cls), (cls, need))
        return
    # Without `sys.path` and its like, nothing more could be imported.
    if not is_changeable(value) or id(value) in SPOILED or id(value) in map(id, vars(sys).values()):
        return
    names = names_for(value)
    holders = [*RUNNING, *(holder for holder, _ in names)]
    is_path = any(vars(each).get("__path__") is value for each in holders)
    if is_path or (names and is_out_of_reach(names[0][0])):
        return
    SPOILED[id(value)] = value, need
    filling = Filling(Absence(need))
    for holder, name in names:
        rebind(holder, name, filling)
    for holder, key in PLACES.pop(id(value), {}).values():
        if is_a(holder, dict) and dict.get(holder, key) is value:
            dict.__setitem__(holder, key, filling)
        elif namespace(holder).get(key) is value:
            rebind(holder, key, filling)
    for space in open_namespaces():
        if id(value) in map(id, space.values()):
            for name in [name for name, each in space.items() if each is value]:
                bind(space, name, filling)
    # For an alias that has no name, such as an item of another container.
    with contextlib.suppress(Exception):
        if is_a(value, dict):
            dict.update(value, dict.fromkeys([*dict.keys(value), filling], filling))
        elif is_a(value, set):
            value.add(filling)
        elif is_a(value, (list, deque)):
            size = min(len(value), 1000) + 1
            value.clear()
            value.extend([filling] * size)


def bind(space: MutableMapping[str, Any], name: str, value: object) -> None:
    """The body of an enum refuses some names, and any name twice."""
    try:
        space[name] = value
    except Exception:
        if isinstance(space, dict):
            dict.__setitem__(space, name, value)


def rebind(holder: Any, name: str, placeholder: Placeholder) -> None:
    """Spoils one attribute of an object of the application. An enum is spoiled as a whole."""
    if enum_of(holder) is not None:
        spoil(holder, placeholder.__absence__.need)
        return
    owner = holder if is_a(holder, (type, types.ModuleType)) else type(holder)
    is_ours = (
        is_in_application(owner) and not is_out_of_reach(owner)
    ) or owner is types.SimpleNamespace
    # Python's own machinery reads the other special names.
    if is_ours and (name in ("__all__", "__doc__") or not name.endswith("__")):
        with contextlib.suppress(Exception):
            (type if is_a(holder, type) else object).__setattr__(holder, name, placeholder)


def spoil_all(holder: object, need: Need) -> None:
    """For a change under a name that is not known, as by `setattr` or through `vars`."""
    spoil(holder, need)
    kept = (type, types.ModuleType, types.FunctionType, classmethod, staticmethod, Placeholder)
    for name, value in () if enum_of(holder) is not None else namespace(holder).items():
        if is_a(name, str) and not name.startswith(("__", "<")) and not is_a(value, kept):
            rebind(holder, name, Placeholder(Absence(need)))


def import_star(space: dict[str, Any], absence: Absence) -> None:
    """After `from library import *`, any public name may be the library's. Enums are left."""
    star = Star(absence)
    for name, value in list(space.items()):
        is_own_enum = is_a(value, enum.EnumMeta) and value.__members__
        if not name.startswith("_") and not is_own_enum and not is_a(value, types.ModuleType):
            space[name] = value if is_a(value, Placeholder) else star[name]
    space[STAR] = star


def hand_over(callee: Absence, given: Sequence[object], need: Need, is_statement: bool) -> None:
    """Spoils the arguments that a library's function may change.

    A call whose result is not used is made for its effect. Any other is taken to leave an enum as
    it is, and a container too if it only makes an instance, as `Column(Status, info=INFO)` does.
    """
    if callee.path.startswith("django."):
        return
    kinds = () if callee.is_class and not is_statement else CONTAINERS
    changes_enums = is_statement or callee.path.endswith(".extend_enum")
    for value in given:
        if is_a(value, kinds) or (changes_enums and is_a(value, enum.EnumMeta)):
            spoil(value, need)


def known(value: Any) -> Any:
    """The value itself, where Python would judge a placeholder without asking it anything."""
    if issubclass(type(value), Placeholder):
        refuse(value.__absence__.need)
    if id(value) in SPOILED and not is_a(value, type):
        refuse(SPOILED[id(value)][1])
    return value
