"""The enums of Strawberry and Graphene. `compat/from-python` compares them with the libraries."""

from __future__ import annotations

import dataclasses
import enum
import functools
import types
from collections.abc import Iterator
from typing import Any

from ..needs import need_of
from ..placeholder import Absence, Placeholder
from ..spoiling import known


@dataclasses.dataclass
class EnumValueDefinition:
    """It has no hash, as Strawberry's has none."""

    value: Any
    options: Any

    def __int__(self) -> Any:
        return self.value


def enum_value(value: Any, *options: Any, **named: Any) -> EnumValueDefinition:
    return EnumValueDefinition(value, (options, named))


def strawberry_enum(cls: Any = None, **options: Any) -> Any:
    if cls is None:
        return functools.partial(strawberry_enum, **options)
    if isinstance(cls, Placeholder):
        return Placeholder(cls.__absence__._replace(lost=cls.__absence__.lost or ("",)))
    for member in cls:
        if isinstance(member._value_, EnumValueDefinition):
            member._value_ = member._value_.value
            cls._value2member_map_[member._value_] = member
    cls.__strawberry_definition__ = options
    return cls


class GrapheneType(type):
    """Such a class is no enum itself. It has the members of one, which it makes or is given."""

    def __new__(cls, name: str, bases: tuple[type, ...], body: dict[str, Any], **named: Any) -> Any:
        meta = body.pop("Meta", {})
        options = {**named, **(meta if isinstance(meta, dict) else vars(meta))}
        options = {key: value for key, value in options.items() if not key.startswith("__")}
        written = {key: value for key, value in body.items() if key != "__classcell__"}
        made: Any = super().__new__(cls, name, bases, body)
        made.__enum__ = make_enum("EnumMeta", written)
        if bases and not options.pop("abstract", False):
            base: Any = super(made, made)
            base.__init_subclass_with_meta__(**options)
        return made

    def __call__(cls, *args: Any, **named: Any) -> Any:
        if cls is not GrapheneEnum:
            return Placeholder(Absence(need_of("library", "graphene"), "graphene.Enum()"))
        for key in ("description", "deprecation_reason"):
            named.pop(key, None)
        return cls.from_enum(make_enum(*args, **named))

    def from_enum(cls, enum: Any, name: str | None = None, *_: Any, **__: Any) -> Any:
        body = {"Meta": {"enum": known(enum)}, "__module__": GrapheneEnum.__module__}
        return GrapheneType(name or enum.__name__, (GrapheneEnum,), body)

    def get(cls: Any, value: object) -> Any:
        return cls._meta.enum(value)

    def __getitem__(cls: Any, name: str) -> Any:
        return cls._meta.enum[name]

    def __iter__(cls: Any) -> Iterator[Any]:
        return iter(cls._meta.enum)


make_enum: Any = enum.Enum


class GrapheneEnum(metaclass=GrapheneType):
    __module__ = "graphene.types.enum"

    @classmethod
    def __init_subclass_with_meta__(cls: Any, enum: Any = None, **options: Any) -> None:
        enum = cls.__enum__ if enum is None else known(enum)
        cls._meta = types.SimpleNamespace(enum=enum, name=options.get("name") or cls.__name__)
        for name, member in enum.__members__.items():
            setattr(cls, name, member)
