"""What kind of enum a class is."""

from __future__ import annotations

from typing import Any

from ..graphene import WRAPPED
from ..looking import is_a, is_flag, loaded


def traits_of(cls: Any, members: list[Any]) -> list[str]:
    traits = ["flag"] if is_flag(cls) else []
    plain: Any
    for name, kind, plain in (
        ("int", int, int.__index__),
        ("str", str, str.__str__),
        ("float", float, float.__float__),
    ):
        # `__new__` may have made a member from something other than its value.
        if issubclass(cls, kind) and all(
            is_a(each._value_, kind) and repr(plain(each)) == repr(plain(each._value_))
            if kind is float
            else is_a(each._value_, kind) and plain(each) == plain(each._value_)
            for each in members
        ):
            traits.append(name)
    if issubclass(cls, (int, str, float, tuple, list, dict, set, frozenset)):
        traits.append("equals-data")
    for name in ("OrderedEnum", "AutoNumberEnum", "UpperStrEnum", "LowerStrEnum"):
        if issubclass(cls, loaded("aenum", name)):
            traits.append(name)
    if id(cls) in WRAPPED or {"__strawberry_definition__", "_enum_definition"} & vars(cls).keys():
        traits.append("graphql")
    if issubclass(cls, loaded("aenum", "Enum")):
        settings = {
            "multivalue": "MultiValueEnum",
            "noalias": "NoAliasEnum",
            "unique": "UniqueEnum",
        }
        traits += [name for key, name in settings.items() if getattr(cls, f"_{key}_", False)]
    return traits
