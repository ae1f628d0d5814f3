"""Lists of values that are no classes: `Literal` aliases, and Django's choices."""

from __future__ import annotations

import contextlib
import types
import typing
from typing import Any, NamedTuple

from ..looking import is_a, loaded

TYPING = ("typing", "typing_extensions")
MAPPINGS = (dict, types.MappingProxyType)
MAX_DEPTH = 100


class Choice(NamedTuple):
    value: Any
    label: Any = None
    group: Any = None


class Listed:
    """Stands where a class would. Python shares equal aliases, so the place is the identity."""

    def __init__(self, module: str, path: str) -> None:
        self.__module__ = module
        self.__qualname__ = path
        self.choices: list[Choice] = []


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


def pairs_in(value: Any) -> list[Any] | None:
    if is_a(value, MAPPINGS):
        return list(value.items())
    if is_a(value, (list, tuple)) and all(is_a(x, (list, tuple)) and len(x) == 2 for x in value):
        return list(value)
    return None


def is_label(value: object) -> bool:
    return is_a(value, (str, int, float)) or is_lazy_text(value)


def django_choices(value: object) -> list[Choice]:
    """Pairs of a value and its label, or of a group's label and such pairs. A dict is pairs too."""
    choices = []
    for key, label in pairs_in(value) or ():
        grouped = pairs_in(label)
        if grouped is None:
            choices.append(Choice(key, label))
        else:
            choices += [Choice(item, text, key) for item, text in grouped]
    return choices if all(is_label(each.label) for each in choices) else []


def choices_of(value: object) -> list[Choice]:
    return literal_choices(value) or django_choices(value)


def source_text(label: object) -> str:
    """A label before it is translated, so that a name does not depend on the language."""
    override = loaded("django.utils.translation", "override")
    with override(None) if override and is_lazy_text(label) else contextlib.nullcontext():
        return str(label)
