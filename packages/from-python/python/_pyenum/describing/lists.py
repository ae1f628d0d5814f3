"""Lists of values that are no classes: `Literal` aliases, and Django's choices."""

from __future__ import annotations

import contextlib
import functools
import re
import types
import typing
from typing import Any, NamedTuple

from ..looking import is_a, loaded, namespace
from ..protocol import Json
from .values import MAPPINGS, Encoder

TYPING = ("typing", "typing_extensions")
MAX_DEPTH = 100


class Choice(NamedTuple):
    value: Any
    label: Any = None
    group: Any = None
    row: Any = ()


class Listed:
    """Stands where a class would. Python shares equal aliases, so the place is the identity."""

    def __init__(self, module: str, path: str) -> None:
        self.__module__ = module
        self.__qualname__ = path
        self.choices: list[Choice] = []
        self.source: object = None
        self.is_called = False
        # Only of a list that `--choices` has found: its module or class, and its rows' constants.
        self.owner: Any = None
        self.written: dict[str, object] = {}


@functools.cache
def listed_at(module: str, path: str) -> Listed:
    """One object for one place, however many targets lead there."""
    return Listed(module, path)


def is_lazy_text(value: object) -> bool:
    return is_a(value, loaded("django.utils.functional", "Promise"))


def is_type_form(value: object) -> bool:
    home = type(value).__module__
    return home in TYPING or is_a(value, getattr(types, "UnionType", ()))


def literal_values(value: Any, depth: int = 0) -> list[Any] | None:
    """The values of a type that allows nothing else: a `Literal`, or a union of them."""
    if value is None or value is type(None):
        return [None]
    if not is_type_form(value) or depth > MAX_DEPTH:
        return None
    if is_a(value, tuple(loaded(module, "TypeAliasType") for module in TYPING)):
        return literal_values(value.__value__, depth + 1)
    origin, items = typing.get_origin(value), typing.get_args(value)
    if any(origin is loaded(module, "Literal") for module in TYPING):
        # Before 3.9.1, and for a `type` statement, a Literal in a Literal is not flattened.
        nested = [literal_values(each, depth + 1) or [each] for each in items]
        return [each for part in nested for each in part]
    if origin is typing.Annotated:
        return literal_values(items[0], depth + 1)
    if origin is not typing.Union and origin is not getattr(types, "UnionType", ()):
        return None
    parts = [literal_values(each, depth + 1) for each in items]
    return None if None in parts else [each for part in parts for each in part or ()]


def literal_choices(value: object) -> list[Choice]:
    values = literal_values(value) or []
    return [Choice(each) for each in values] if any(each is not None for each in values) else []


def rows_in(value: Any) -> list[Any] | None:
    if is_a(value, MAPPINGS):
        return list(value.items())
    if is_a(value, (list, tuple)) and all(is_a(x, (list, tuple)) and len(x) >= 2 for x in value):
        return list(value)
    return None


def is_label(value: object) -> bool:
    return is_a(value, (str, int, float)) or is_lazy_text(value)


def django_choices(value: object) -> list[Choice]:
    """Rows that start with a value and its label, or with a group's label and such rows."""
    choices = []
    for row in rows_in(value) or ():
        grouped = rows_in(row[1]) if len(row) == 2 else None
        if grouped is None:
            choices.append(Choice(row[0], row[1], None, row))
        else:
            choices += [Choice(each[0], each[1], row[0], each) for each in grouped]
    return choices if all(is_label(each.label) for each in choices) else []


def bare_choices(value: Any) -> list[Choice]:
    """Values with no labels, as Django REST framework and argparse take them."""
    is_bare = is_a(value, (list, tuple)) and all(is_a(each, (str, int, float)) for each in value)
    return [Choice(each) for each in value] if is_bare else []


def choices_of(value: object) -> list[Choice]:
    return literal_choices(value) or django_choices(value)


def source_text(label: object) -> str:
    """A label before it is translated, so that a name does not depend on the language."""
    override = loaded("django.utils.translation", "override")
    with override(None) if override and is_lazy_text(label) else contextlib.nullcontext():
        return str(label)


def describe_list(encoder: Encoder, listed: Listed, module: str, path: str) -> Json:
    def text(label: object) -> Json:
        return None if label is None else encoder.attempt(lambda: str(label))

    choices = [
        {
            "value": encoder.data(value),
            "label": text(label),
            "sourceLabel": None if label is None else source_text(label),
            "group": text(group),
            "extras": [encoder.data(each) for each in row[2:]],
            "extraNames": getattr(type(row), "_fields", ())[2:],
        }
        for value, label, group, row in listed.choices
    ]
    values = [each.value for each in listed.choices if each.value is not None]
    traits = [
        kind.__name__
        for kind in (int, str)
        if all(is_a(each, kind) and not is_a(each, bool) for each in values)
    ]
    kinds = {type(each) for each in values}
    holders = listed.owner.__mro__ if is_a(listed.owner, type) else [listed.owner]
    beside = {name: each for holder in holders[::-1] for name, each in namespace(holder).items()}
    constants = [
        {"name": name, "value": encoder.data(value)}
        for name, value in {**beside, **listed.written}.items()
        if type(value) in kinds and name.isupper()
    ]
    outer, _, name = path.rpartition(".")
    doc = namespace(listed.owner).get("__doc__") if outer and name == "CHOICES" else None
    return {
        **{"name": name, "module": module, "qualname": outer, "boundary": None},
        **{"entries": constants, "attributes": [], "shared": [], "methods": []},
        # Django and dataclasses give a class that has no docstring its signature for one.
        "doc": doc if is_a(doc, str) and not re.fullmatch(r"\w+\(.*\)", str(doc)) else None,
        "traits": traits,
        "choices": choices,
        "found": "called" if listed.is_called else None if listed.owner is None else "sought",
        "written": list(listed.written),
    }
