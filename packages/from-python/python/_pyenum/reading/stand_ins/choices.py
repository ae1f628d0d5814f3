"""`Choices`, as Django 6.0 has it. `compat/from-python` compares the two."""

from __future__ import annotations

import enum
import sys
import types
from typing import Any

from .lazy_text import Promise

# By this name `describing` knows what an enum has only for being Django's.
__name__ = "django.db.models.enums"


def split_label(name: str, written: Any) -> tuple[Any, Any]:
    is_several = isinstance(written, (tuple, list)) and len(written) >= 2
    if is_several and isinstance(written[-1], (str, Promise)):
        return tuple(written[:-1]), written[-1]
    return written, name.replace("_", " ").title()


class ChoicesType(enum.EnumMeta):
    def __new__(cls, name: str, bases: tuple[type, ...], body: Any, **options: Any) -> Any:
        names = body.member_names if sys.version_info >= (3, 13) else body._member_names
        split = {each: split_label(each, body[each]) for each in names}
        # Past the body's own check, which allows each name one assignment.
        dict.update(body, {each: value for each, (value, _) in split.items()})
        made: Any = super().__new__(cls, name, bases, body, **options)
        for each, member in made.__members__.items():
            member._label_ = split[each][1]
        return enum.unique(made)

    def __contains__(cls: Any, item: object) -> bool:
        return isinstance(item, cls) or item in [member.value for member in cls]

    @property
    def choices(cls: Any) -> list[tuple[Any, Any]]:
        pairs = [(member.value, member.label) for member in cls]
        return [(None, cls.__empty__), *pairs] if hasattr(cls, "__empty__") else pairs

    @property
    def names(cls: Any) -> list[str]:
        return ["__empty__"] * hasattr(cls, "__empty__") + [member.name for member in cls]

    @property
    def values(cls: Any) -> list[Any]:
        return [pair[0] for pair in cls.choices]

    @property
    def labels(cls: Any) -> list[Any]:
        return [pair[1] for pair in cls.choices]


class Choices(enum.Enum, metaclass=ChoicesType):
    @types.DynamicClassAttribute
    def label(self) -> Any:
        return vars(self)["_label_"]

    def __repr__(self) -> str:
        return f"{type(self).__qualname__}.{self._name_}"

    # Django 5 dropped this for a plain `Choices`. An older Python can only have an older Django.
    if sys.version_info < (3, 10):

        def __str__(self) -> str:
            return str(self.value)


if sys.version_info >= (3, 11):
    from enum import IntEnum, StrEnum
else:

    class IntEnum(int, enum.Enum):
        __str__ = int.__repr__

    class StrEnum(str, enum.Enum):
        __str__ = str.__str__


class IntegerChoices(Choices, IntEnum):
    pass


class TextChoices(Choices, StrEnum):
    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list[Any]) -> str:
        return name
