"""What members have besides a name and a value: attributes, and methods."""

from __future__ import annotations

import enum
import re
import types
from collections.abc import Iterator
from typing import Any

from ..looking import is_a, is_dataclass
from ..protocol import Json
from .text_forms import text_of
from .values import Encoder

LIBRARIES = {"builtins", "enum", "typing", "collections", "django.db.models.enums"}
# What every enum has, and so need not be looked at.
BOOKKEEPING = {name for name in vars(enum.Enum("Sample", "A")) if re.fullmatch("_[a-z].*_", name)}
DATACLASS_METHODS = {
    f"__{name}__"
    for name in ("eq", "hash", "repr", "setattr", "delattr", "replace", "getstate", "setstate")
}


def is_hook(name: str) -> bool:
    """Whether a private method changes what members do, and not only how they are made."""
    making = ("__new__", "__init__", "__new_member__", "__init_subclass__", "__post_init__")
    is_dunder = name.startswith("__") and name.endswith("__")
    return name.startswith("_missing_") or (
        is_dunder and name not in making and not name.startswith("__annotate")
    )


def is_library(module: object) -> bool:
    return isinstance(module, str) and (module in LIBRARIES or module.partition(".")[0] == "aenum")


def is_made_by_dataclass(base: type, name: str, value: object) -> bool:
    if name not in DATACLASS_METHODS or not is_dataclass(base):
        return False
    function = getattr(value, "__wrapped__", value)
    file = function.__code__.co_filename if isinstance(function, types.FunctionType) else ""
    return file.startswith("<") or file.endswith("dataclasses.py")


def own_definitions(cls: type, members: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """What a class and its bases define, less all that they have for being enums."""
    nearer: list[Any] = []
    # Like `int` and `str`, a data type such as `date` brings nothing that is the enum's own.
    value = next(iter(members.values()))._value_
    data_types = () if text_of(value) is None else type(value).__mro__
    for base in cls.__mro__:
        names = vars(base)
        if base is cls:
            own = [name for name in names if name not in members and name not in BOOKKEEPING]
        elif base in data_types:
            own = []
        elif is_library(base.__module__):
            own = ["label"] if "label" in names else []
        else:
            own = list(names)
        for name in own:
            if base is not cls and any(name in each for each in nearer):
                continue
            # The metaclass copies some of Enum's methods into each class.
            value = names[name]
            function = value.__func__ if is_a(value, (classmethod, staticmethod)) else value
            if is_made_by_dataclass(base, name, value):
                continue
            if not (is_a(function, types.FunctionType) and is_library(function.__module__)):
                yield name, value
        nearer.append(set(own) if base is cls else names)


def behaviour(
    encoder: Encoder, cls: type, origin: str, named: dict[str, Any], members: dict[str, Any]
) -> Json:
    stored = {key: None for member in members.values() for key in vars(member)}
    computed, shared, empty = [], [], {}
    methods = ["name"] if any(key != each._name_ for key, each in members.items()) else []
    for name, value in own_definitions(cls, named):
        is_public = not name.startswith("_")
        if is_a(value, (types.FunctionType, classmethod, staticmethod)):
            if is_public or is_hook(name):
                methods.append(name)
        elif name == "name":
            methods.append(name)
        elif name == "__empty__":
            if not encoder.is_excluded(f"{origin}.{name}"):
                empty["emptyLabel"] = encoder.data(value)
        elif not is_public or name == "value" or name in stored or is_a(value, type):
            continue
        elif hasattr(type(value), "__get__"):
            computed.append(name)
        else:
            shared.append(name)
    names = [key for key in stored if is_a(key, str) and not key.startswith("_")]
    attributes = []
    for name in dict.fromkeys(names + computed):
        if name in ("name", "value") or encoder.is_excluded(f"{origin}.{name}"):
            continue
        values = {key: encoder.attribute(member, name) for key, member in members.items()}
        # What a clock or chance decides would be drift in every run.
        if name in computed and values != {
            key: encoder.attribute(member, name) for key, member in members.items()
        }:
            values = {key: {"opaque": "different at each reading"} for key in values}
        attributes.append({"name": name, "values": list(values.items())})
    return {
        "attributes": attributes,
        "shared": [
            [name, encoder.attribute(cls, name)]
            for name in shared
            if not encoder.is_excluded(f"{origin}.{name}")
        ],
        "methods": list(dict.fromkeys(methods)),
        **empty,
    }
