"""The names of `typing_extensions`: those of `typing`, and a few that an older Python lacks."""

from __future__ import annotations

import typing
from collections.abc import Callable
from typing import Any


class TypeAliasType:
    # By this name `describing` knows a type form.
    __module__ = "typing_extensions"

    def __init__(self, name: str, value: Any, *, type_params: Any = ()) -> None:
        self.__name__ = name
        self.__value__ = value

    def __or__(self, other: Any) -> Any:
        return typing.Union[self.__value__, other]

    def __ror__(self, other: Any) -> Any:
        return typing.Union[other, self.__value__]


def unchanged(decorated: Any) -> Any:
    return decorated


def deprecated(message: str, **options: Any) -> Callable[[Any], Any]:
    return unchanged


NAMES = {
    "TypeAliasType": TypeAliasType,
    "deprecated": deprecated,
    "override": unchanged,
    **{name: getattr(typing, name) for name in typing.__all__ if name in vars(typing)},
}
