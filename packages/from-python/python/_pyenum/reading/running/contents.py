"""What can be changed in a live value, and so whether a statement's change matters to it."""

from __future__ import annotations

import collections
import contextlib
import enum
import functools
import gc
import sys
import types
from collections.abc import Iterable, Iterator
from typing import Any

from ...looking import is_a, namespace
from ..analysing.effects import ATTRIBUTE, CALL, GIVEN, ITEM, REGISTER
from ..analysing.references import WHOLE_KEPT
from ..analysing.survey import Change
from ..analysing.suspects import SUSPECTED
from ..stand_ins.lazy_text import Promise
from ..stand_ins.libraries import StandIn
from .guard import Names
from .views import ModuleView, Shell

ATOMS = {
    type(None),
    bool,
    int,
    float,
    complex,
    str,
    bytes,
    range,
    object,
    type(...),
    types.CodeType,
}
FIXED = (types.ModuleType, Promise, StandIn, Shell, types.GenericAlias)
FIXED_MODULES = {"typing", "types", "datetime", "decimal", "fractions", "uuid", "re", "pathlib"}
# What cannot be changed itself, though what it holds may be.
WRAPPERS = (
    tuple,
    frozenset,
    types.MappingProxyType,
    types.MethodType,
    types.BuiltinFunctionType,
    functools.partial,
    property,
    types.DynamicClassAttribute,
    classmethod,
    staticmethod,
)


def is_iterator(value: object) -> bool:
    return hasattr(type(value), "__next__")


def changes_when_read(value: object) -> bool:
    return is_iterator(value) or is_a(value, collections.defaultdict)


def is_member(value: object) -> bool:
    return is_a(type(value), enum.EnumMeta)


def is_applications(value: Any) -> bool:
    """Whether the application defines a class or a function."""
    if is_a(value, types.FunctionType):
        return isinstance(value.__globals__.get("__builtins__"), Names)
    return is_a(sys.modules.get(value.__module__), ModuleView) or is_a(value, enum.EnumMeta)


def is_fixed(value: object) -> bool:
    kind = type(value)
    if kind in ATOMS or is_a(value, FIXED):
        return True
    if is_a(value, (type, types.FunctionType)):
        # `singledispatch` gives a function of the standard library, with a registry.
        return not is_applications(value) and "registry" not in vars(value)
    is_open = kind is types.SimpleNamespace or is_iterator(value)
    return kind.__module__.partition(".")[0] in FIXED_MODULES and not is_open


def is_data(value: object) -> bool:
    """Whether its methods may change it. It is given what `contents` yields."""
    is_code = is_a(value, (type, types.FunctionType))
    return not is_code and (not is_member(value) or is_a(value, (list, dict, set)))


def children(value: Any) -> Iterable[object]:
    if is_a(value, types.FunctionType):
        found = [*(value.__defaults__ or ()), *vars(value).values()]
        for cell in value.__closure__ or ():
            with contextlib.suppress(ValueError):
                found.append(cell.cell_contents)
        return found
    if is_a(value, type) or is_member(value):
        names = namespace(value)
        kept = [each for name, each in names.items() if name[-1:] != "_" or name == "_value_"]
        if is_member(value):
            return [*kept, type(value)]
        members = value.__members__.values() if is_a(value, enum.EnumMeta) else ()
        return [*kept, *members, *value.__bases__]
    if is_a(value, functools.partial):
        return [value.func, *value.args, *value.keywords.values()]
    own = getattr(value, "__dict__", None) if type(value).__dictoffset__ else None
    return [*(each for each in gc.get_referents(value) if each is not own), *(own or {}).values()]


def contents(value: object) -> Iterator[object]:
    """All that can be changed in a value, at any depth. The value itself is first."""
    seen: dict[int, object] = {}
    waiting = [value]
    while waiting:
        each = waiting.pop()
        if id(each) in seen or is_fixed(each):
            continue
        seen[id(each)] = each
        if is_member(each) or not is_a(each, WRAPPERS):
            yield each
        if not is_iterator(each):
            waiting += children(each)


def shares(value: object, other: object) -> bool:
    mine = list(contents(value))
    ids = set(map(id, mine))
    # An iterator does not show what it will read.
    return any(map(is_iterator, mine)) or any(id(each) in ids for each in contents(other))


def matters(change: Change, value: Any) -> bool:
    how = change.how
    if is_fixed(value):
        return False
    if how == SUSPECTED:
        return True
    # Objects keep members and functions all the time, and hardly ever to change them.
    is_kept_whole = change.slack == WHOLE_KEPT and is_a(value, enum.EnumMeta)
    if change.slack and not is_kept_whole and not is_data(value):
        return False
    if how == CALL:
        if is_a(value, type):
            return False
        is_closure = is_a(value, types.FunctionType) and bool(value.__closure__)
        is_own = is_closure and not hasattr(value, "__wrapped__")
        return is_own or any(map(is_data, contents(value)))
    if change.down:
        found = [each for each in contents(value) if each is not value or changes_when_read(each)]
    else:
        found = [value] if is_member(value) or not is_a(value, WRAPPERS) else []
    if how in (ATTRIBUTE, REGISTER):
        return bool(found)
    if how == ITEM and not change.down:
        return any(True for _ in contents(value))
    if how == GIVEN and not change.down and is_a(value, enum.EnumMeta):
        return True
    return any(is_data(each) or has_method(each, how) for each in found)


def has_method(value: Any, name: str) -> bool:
    """Whether a class or a member has a method of the application that syntax did not lead to."""
    classes = (value if is_a(value, type) else type(value)).__mro__
    methods = (vars(each).get(name) for each in classes)
    functions = (getattr(each, "__func__", each) for each in methods)
    return any(is_a(each, types.FunctionType) and is_applications(each) for each in functions)
